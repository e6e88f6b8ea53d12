using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class TopologyTests
{
    private const string Cut = " int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;";
    private const string Data = "[Unary] static ReadOnlySpan<int> Data => [0, 1];";

    [Theory]
    [InlineData("{|MXN006:(Neighborhood)5|}", "[Pairwise]")]
    [InlineData("Neighborhood.Four, {|MXN006:Wrap = (Axes)8|}", "[Pairwise]")]
    [InlineData("Neighborhood.Four", "[{|MXN006:Pairwise(1)|}]")]
    [InlineData("Neighborhood.Four", "[{|MXN006:Pairwise(1, Unknown)|}]")]
    public Task ArgumentsMustBeDefinedConstants(string arguments, string marks) => CheckBroken(Labeler(marks + Cut, arguments));

    [Fact]
    public Task TheNeighborhoodMustBeGiven() => CheckBroken("[{|MXN006:GridLabeler|}] partial class A { }");

    [Fact]
    public Task TheAttributeGoesOnOnePart() =>
        CheckBroken(Labeler("[Pairwise]" + Cut) + "[{|MXN006:GridLabeler(Neighborhood.Six)|}] partial class Labeler { }");

    [Theory]
    [InlineData("None", "[Pairwise({|MXN015:0, 0|})]")]
    [InlineData("Six", "[Pairwise, Pairwise({|MXN015:0, 0, 0|})]")]
    [InlineData("None", "[Pairwise(2, 1), Pairwise({|MXN016:2, 1, 0|})]")]
    [InlineData("None", "[Pairwise(2, 1), Pairwise({|MXN016:dy: 1, dx: 2|})]")]
    [InlineData("None", "[Pairwise(2, 1), Pairwise({|MXN017:-2, -1|})]")]
    [InlineData("Eight", "[Pairwise, Pairwise({|MXN017:1, -1|})]")]
    [InlineData("None", "[Pairwise({|MXN018:int.MinValue, 0|})]")]
    [InlineData("None", "[Pairwise({|MXN018:0, 0, (1 << 28) + 1|})]")]
    [InlineData("None", "[Pairwise(-(1 << 28), 1 << 28)]")]
    [InlineData("None", "[Pairwise(-1, 0), Pairwise(2, 1), Pairwise(2, -1), Pairwise(1, 2)]")]
    [InlineData("Four", "[Pairwise, Pairwise(1, 0), Pairwise(1, -1)]")]
    public Task EachOffsetIsANewEdge(string neighborhood, string marks) => CheckMembers(marks + Cut, "Neighborhood." + neighborhood);

    [Theory]
    [InlineData("None", 32)]
    [InlineData("Four", 30)]
    [InlineData("Six", 29)]
    [InlineData("Eight", 28)]
    [InlineData("Eighteen", 23)]
    [InlineData("TwentySix", 19)]
    public Task TheNeighborhoodCountsTowardsThe32Offsets(string neighborhood, int room)
    {
        string marks = string.Concat(Enumerable.Range(2, room).Select(step => $"[Pairwise({step}, 0)]"));
        return CheckMembers("[Pairwise]" + marks + "[Pairwise({|MXN018:0, 9|})]" + Cut, "Neighborhood." + neighborhood);
    }

    [Theory]
    [InlineData("{|MXN019:Neighborhood.Four|}", Data)]
    [InlineData("{|MXN019:Neighborhood.Four|}", "[Pairwise(1, 0)]" + Cut)]
    [InlineData("Neighborhood.Four", "[Pairwise(1, 0), Pairwise(0, 1)]" + Cut)]
    [InlineData("Neighborhood.Four", "[Pairwise(1, 0), Pairwise(0, 1), {|MXN110:Pairwise|}]" + Cut)]
    [InlineData("Neighborhood.None", Data + "[{|MXN110:Pairwise|}]" + Cut)]
    public Task OffsetsAndMembersCoverEachOther(string arguments, string members) => CheckMembers(members, arguments);

    [Fact]
    public async Task TheMessageListsTheOffsetsWithoutACost()
    {
        var diagnostic = Assert.Single(await Compilations.Create(Labeler("[Pairwise(0, 1)]" + Cut, "Neighborhood.Eight")).Analyze());

        Assert.Contains("for (1, 0), (-1, 1), (1, 1);", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Neighborhood.Four, Wrap = Axes.X | {|MXN020:Axes.Z|}")]
    [InlineData("Neighborhood.Four, {|MXN020:Wrap = (Axes)4|}")]
    [InlineData("Neighborhood.Eight, Width = 2, Height = 2, {|MXN020:Depth = 2|}")]
    [InlineData("Neighborhood.Four, Wrap = Axes.X | Axes.Y")]
    [InlineData("Neighborhood.Six, Wrap = Axes.Z")]
    [InlineData("Neighborhood.Four, {|MXN021:Width = 4|}")]
    [InlineData("Neighborhood.Six, {|MXN021:Width = 4|}, Height = 4")]
    [InlineData("Neighborhood.Four, {|MXN021:Width = 0|}, {|MXN021:Height = -1|}")]
    [InlineData("Neighborhood.Four, {|MXN022:Width = 1000, Height = 1000|}")]
    [InlineData("Neighborhood.Six, {|MXN022:Width = int.MaxValue, Height = int.MaxValue, Depth = int.MaxValue|}")]
    [InlineData("Neighborhood.Four, Width = 1, Height = 1")]
    [InlineData("Neighborhood.Six, Width = 4, Height = 4, Depth = 4")]
    public Task WrapAndSizeFitTheTopology(string arguments) => CheckMembers("[Pairwise]" + Cut, arguments);

    [Fact]
    public Task AnOwnOffsetCanAddTheThirdAxis() => CheckMembers("[Pairwise, Pairwise(0, 0, -1)]" + Cut, "Neighborhood.Four, Wrap = Axes.Z");
}
