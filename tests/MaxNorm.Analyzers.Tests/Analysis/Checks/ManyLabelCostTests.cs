namespace MaxNorm.Analyzers.Tests;

public class ManyLabelCostTests
{
    private const string Markers = "[Seed] int? Marker(Cell p) => n[p] == 0 ? null : n[p];";
    private const string Smooth = "[Pairwise] static ReadOnlySpan<float> Smooth => [0, 1, 1, 0];";

    [Theory]
    [InlineData("differ ? 0 : 1")]
    [InlineData("differ ? 0 : 255 - Math.Abs(g[p] - g[q])")]
    [InlineData("differ ? -Math.Abs(f[p]) : 0")]
    [InlineData("differ ? g[p] : 300")]
    public async Task ACostThatRepelsIsReportedOnlyWithManyLabels(string cost)
    {
        string Method(string name) => $"[Pairwise] float {name}(Cell p, Cell q, bool differ) => {cost};";

        await Check(Markers + Method("{|MXN121:M|}"));
        await Check("[Unary] Preference<DayOfWeek, float> Guess(Cell p) => new((DayOfWeek)g[p], h[p]);" + Method("{|MXN121:M|}"));
        await Check("[Seed] bool? Sure(Cell p) => p.X == 0 ? true : null;" + Method("M"));
    }

    [Theory]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? 255 - Math.Abs(g[p] - g[q]) : 0;")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? n[p] : 0;")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? 0 : -g[p];")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? 100 - g[p] : 0;")]
    [InlineData("[Pairwise] int {|MXN104:M|}(Cell p, Cell q, bool differ) => 5;")]
    [InlineData("[Pairwise] protected virtual int M(Cell p, Cell q, bool differ) => differ ? 0 : 1;")]
    public Task ACostThatMayAttractIsNot(string member) => Check(Markers + member);

    [Theory]
    [InlineData("M(Cell p) => new(n[p], g[p]);")]
    [InlineData("M(Cell p) => new(0, 5);")]
    [InlineData("M(Cell p) => new(cost: 1, label: -1);")]
    [InlineData("M(Cell p) => n[p] == 0 ? default : new(n[p], f[p]);")]
    [InlineData("M(Cell p) => Other(p); Preference<int, float> Other(Cell p) => default;")]
    [InlineData("{|MXN104:M|}(Cell p) => new(n[p], 0);")]
    [InlineData("{|MXN121:M|}(Cell p) => new(n[p], g[p] - 255);")]
    [InlineData("M(Cell p) => new(n[p], {|MXN101:float.NaN|});")]
    [InlineData("M(Cell p) => {|MXN102:throw new NotImplementedException()|};")]
    [InlineData("M(Cell p) => new(n[p], {|MXN111:(byte)(2 * g[p])|});")]
    [InlineData("M(Cell p) => new(n[p], {|MXN113:g[p] / 256|});")]
    public Task APreferenceIsJudgedByItsCost(string member) => Check($"{Smooth} [Unary] Preference<int, float> {member}");

    [Fact]
    public async Task TheMessageGivesBothCosts()
    {
        string source = Costs.Labeler(Markers + "[Pairwise] int M(Cell p, Cell q, bool differ) => differ ? -g[p] : Math.Abs(n[p]);");

        var diagnostic = Assert.Single(await Compilations.Create(source).AnalyzeWithAnswers());

        Assert.StartsWith("'M' costs -255 to 0 for a different label and 0 or more for the same one", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    private static Task Check(string members) =>
        new LabelerTest(Costs.Labeler(members)) { Analyzers = Compilations.AllAnalyzers, DisabledDiagnostics = { "MXN203" } }.RunAsync();
}
