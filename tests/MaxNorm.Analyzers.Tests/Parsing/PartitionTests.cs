using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class PartitionTests
{
    private const string Partition = "Neighborhood.Four, Partition = true";
    private const string Join = "[Pairwise] int Join(Cell p, Cell q, bool differ) => differ ? 1 + p.X : 0;";
    private const string Marker = "[Seed] int? Marker(Cell p) => p.X == 0 ? 1 + p.Y : null;";

    [Theory]
    [InlineData("")]
    [InlineData($"{Marker} [Mask] bool Inside(Cell p) => gray[p.Index] > 0;")]
    [InlineData($"{Marker} [Pairwise(2, 0)] static ReadOnlySpan<int> Far => [4, 0, 0, 4];")]
    [InlineData($"{Marker} [Pairwise(2, 0)] int Far(Cell p, Cell q, bool differ) => differ ? 0 : 5;")]
    [InlineData("public int ToProblem, PlanBlocks, AnswerWindow;")]
    public Task EveryFormIsAccepted(string members) => CheckMembers(Join + members, Partition);

    [Theory]
    [InlineData("[Pairwise(2, 0), Pairwise(3, 0)] PairTable<int> {|MXN048:Far|}(Cell p, Cell q) => new(0, p.X, q.X, 0);")]
    [InlineData("[Pairwise(2, 0)] static ReadOnlySpan<int> {|MXN048:Far|} => [0, 1, 1, 2];")]
    [InlineData("[Unary] Preference<int, int> {|MXN049:U|}(Cell p) => new(1, p.X);")]
    [InlineData($"{Marker} [Unary] static ReadOnlySpan<int> {{|MXN049:U|}} => [0, 1];")]
    [InlineData("[Seed] bool? {|MXN050:M|}(Cell p) => p.X == 0;")]
    [InlineData("[Seed] uint? {|MXN050:M|}(Cell p) => (uint)p.X;")]
    [InlineData("[Seed] long? {|MXN050:M|}(Cell p) => p.X;")]
    [InlineData("enum Kind { A } [Seed] Kind? {|MXN050:M|}(Cell p) => (Kind)p.X;")]
    [InlineData("[Seed] int {|MXN008:M|}(Cell p) => p.X;")]
    public Task AnUnfitMemberIsNamed(string members) => CheckMembers(Join + members, Partition);

    [Theory]
    [InlineData("{|MXN051:EvenTies = true|}")]
    [InlineData("EvenTies = false")]
    [InlineData("{|MXN052:Width = 4, Height = 4|}")]
    public Task AnUnfitSettingIsNamed(string setting) => CheckMembers(Join + Marker, $"{Partition}, {setting}");

    [Theory]
    [InlineData("[GridLabeler(Neighborhood.None, Partition = true)] partial class {|MXN053:Empty|};")]
    [InlineData("[GridLabeler({|MXN019:Neighborhood.Four|}, Partition = true)] partial class Empty;")]
    public Task OneWithoutTermsIsToldToAddAPairwiseMember(string source) => Check(source);

    [Theory]
    [InlineData("", "true", "")]
    [InlineData("", "false", "MXN116")]
    [InlineData(Marker, "true", "")]
    [InlineData(Marker, "false", "MXN203")]
    public async Task AdviceForOtherLabelersIsLeftOut(string seed, string isPartition, string expected)
    {
        const string Table = "[Pairwise] static ReadOnlySpan<int> Join => [0, 1, 1, 0];";
        var compilation = Compilations.Create(Labeler(seed + Table, $"Neighborhood.Four, Partition = {isPartition}"));

        var found = (await compilation.AnalyzeWithAnswers()).Concat(await compilation.AnalyzeWithAdvice());

        Assert.Equal(expected, string.Join(' ', found.Select(diagnostic => diagnostic.Id).Distinct()));
    }
}
