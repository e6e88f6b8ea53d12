using MaxNorm.CodeFixes;
using MaxNorm.Generators.Analysis;

namespace MaxNorm.Analyzers.Tests;

public class TieTests
{
    private const string Seed = "[Seed] static bool? Side(Cell p) => p.X == 0 ? p.Y > 3 : null;";
    private const string Constant = "[Pairwise] static ReadOnlySpan<int> Cut => [0, 1, 1, 0];";
    private const string General = "[Pairwise] static int Cut(Cell p, Cell q, bool a, bool b) => a && !b ? p.X : 0;";

    [Theory]
    [InlineData("256 - Math.Abs(g[p] - g[q])", true)]
    [InlineData("Math.Exp(-Math.Abs(w[p] - w[q]) / 9.0)", true)]
    [InlineData("Math.Clamp(n[p] + n[q], 0, 99)", true)]
    [InlineData("f[p] > 0.5 || f[q] > 0.5 ? 1 : 2", true)]
    [InlineData("1 / (1 + Math.Abs(f[p] - f[q]))", false)]
    [InlineData("Math.Max(n[p], n[q])", false)]
    [InlineData("g[p] + g[q] + r[p] * r[q]", false)]
    public async Task ASeededLabelerGetsTheAdviceIfItsCostsHaveFewValues(string cost, bool isAdvised) =>
        Assert.Equal(isAdvised, await IsAdvised(Costs.Labeler(Seed + Costs.Method(cost))));

    [Theory]
    [InlineData(Seed + Constant, "", true)]
    [InlineData(Seed + "[Pairwise] byte Cut(Cell p, Cell q, bool differ) => differ ? (byte)gray[p.Index] : byte.MinValue;", "", true)]
    [InlineData(Constant, "", false)]
    [InlineData(Seed + General, "", false)]
    [InlineData(Seed + "[Pairwise] static ReadOnlySpan<int> Cut => [0, 1, 2, 0];", "", false)]
    [InlineData(Seed + Constant, ", EvenTies = true", false)]
    [InlineData(Seed + Constant, ", EvenTies = false", false)]
    [InlineData(Seed + Constant, ", Width = 4, Height = 4", false)]
    public async Task OnlyALabelerThatCanHaveEvenTiesAndHasNotChosenGetsIt(string members, string arguments, bool isAdvised) =>
        Assert.Equal(isAdvised, await IsAdvised(LabelerTest.Labeler(members, "Neighborhood.Four" + arguments)));

    [Fact]
    public Task TheFixTurnsThemOn()
    {
        static string Source(string attribute) => $"[{attribute}]\npartial class Labeler {{ {Seed} {Constant} }}";
        var test = new LabelerTest(Source("{|MXN203:GridLabeler(Neighborhood.Four, Wrap = Axes.X /* a tube */)|}"))
        {
            Analyzers = [new LabelerAnalyzer()],
            Fix = new EvenTiesFix(),
            FixedCode = Source("GridLabeler(Neighborhood.Four, Wrap = Axes.X, EvenTies = true /* a tube */)"),
        };
        test.FixedState.Sources.Add(("Usings.cs", Compilations.Usings));
        return test.RunAsync();
    }

    [Theory]
    [InlineData(General, "{|MXN046:EvenTies = true|}")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> Cut => [0, 1, 2, 0];", "{|MXN046:EvenTies = true|}")]
    [InlineData(Constant, "{|MXN047:EvenTies = true|}, Width = 4, Height = 4")]
    [InlineData(General, "EvenTies = false, Width = 4, Height = 4")]
    public Task AnUnfitLabelerIsToldWhy(string member, string arguments) =>
        LabelerTest.CheckMembers(Seed + member, "Neighborhood.Four, " + arguments);

    private static async Task<bool> IsAdvised(string source) =>
        (await Compilations.Create(source).AnalyzeWithAdvice()).Any(diagnostic => diagnostic.Id == "MXN203");
}
