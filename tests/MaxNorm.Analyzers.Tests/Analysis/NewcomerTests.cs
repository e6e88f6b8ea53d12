namespace MaxNorm.Analyzers.Tests;

public class NewcomerTests
{
    public static TheoryData<string> SoundTasks => [.. NewcomerCosts.Sound.Keys];

    [Theory]
    [InlineData("A flower by the sum of its channels", "MXN111")]
    [InlineData("A lung by similarity from 0 to 1", "MXN113")]
    [InlineData("A road by inverse contrast", "MXN118")]
    [InlineData("A leaf by colour, with a pasted line", "MXN114")]
    [InlineData("Buildings in a height map", "MXN112")]
    [InlineData("Smoke by a smoothness term", "MXN115", "MXN204")]
    [InlineData("Coins with no markers", "MXN116")]
    [InlineData("Ink, with a cost that is kept from going negative", "MXN117", "MXN128")]
    [InlineData("Cells by the root of the contrast", "MXN118")]
    [InlineData("A person before a depth camera", "MXN111")]
    [InlineData("Sky above ground", "MXN106")]
    [InlineData("A seam between two photographs, squared with a caret", "MXN119")]
    [InlineData("Hot spots, with a cost for one label only", "MXN202")]
    [InlineData("Cracks, with the branches the wrong way round", "MXN204")]
    public async Task ASlipIsCaught(string task, params string[] rules) =>
        Assert.Equal(rules, (await RulesBrokenBy(NewcomerCosts.Slips[task])).Order());

    // A square picture may be stored by columns.
    [Theory]
    [InlineData("Water, with rows and columns swapped")]
    public async Task ASlipThatCouldBeMeantIsLeftAlone(string task) => Assert.Empty(await RulesBrokenBy(NewcomerCosts.Slips[task]));

    [Theory]
    [MemberData(nameof(SoundTasks))]
    public async Task ASoundCostRaisesNoAlarm(string task) => Assert.Empty(await RulesBrokenBy(NewcomerCosts.Sound[task]));

    private static async Task<IEnumerable<string>> RulesBrokenBy((string Parameters, string Members) labeler)
    {
        var compilation = Compilations.Create(
            $"record struct Rgb(byte R, byte G, byte B); [GridLabeler(Neighborhood.Four)] partial class Job({labeler.Parameters}) {{ {labeler.Members} }}");

        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.WarningLevel == 0);
        Assert.True(compilation.HasSolver());
        return (await compilation.AnalyzeWithAnswers()).Select(diagnostic => diagnostic.Id).Distinct();
    }
}
