using Microsoft.CodeAnalysis;

namespace MaxNorm.Analyzers.Tests;

/// <summary>The analyzers see what other generators write, and the generator does not.</summary>
public class GenerationTests
{
    private const string Body = "{ [Pairwise] static ReadOnlySpan<int> Cut => [0, 1, 2, 0]; }";

    [Theory]
    [InlineData("", $"[GridLabeler(Neighborhood.Four)] partial class Tile {Body}")]
    [InlineData("[GridLabeler(Neighborhood.Four)] partial class Tile;", $"partial class Tile {Body}")]
    [InlineData($"[GridLabeler(Neighborhood.Four, Width = Sizes.Side, Height = 2)] partial class Tile {Body}", "class Sizes { public const int Side = 2; }")]
    public async Task ALabelerThatNeedsAnotherGeneratorIsReportedAtItsName(string source, string generated)
    {
        var diagnostic = Assert.Single(await Compilations.Create(source).WithHiddenFromGenerator(generated).Analyze());

        Assert.Equal(("MXN023", "Tile"), (diagnostic.Id, TextAt(diagnostic.Location)));
    }

    [Fact]
    public async Task ACostsBodyMayUseAnotherGeneratorsOutput()
    {
        var compilation = Compilations.Create(LabelerTest.Labeler("[Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? Weights.Cut : 0;"))
            .WithHiddenFromGenerator("class Weights { public const int Cut = 2; }");

        Assert.Empty(await compilation.Analyze());
        Assert.True(compilation.HasSolver());
    }

    [Theory]
    [InlineData("Seed", "bool? Sure(Cell p) => true;")]
    [InlineData("Mask", "bool Inside(Cell p) => true;")]
    [InlineData("Unary", "static ReadOnlySpan<int> Bias => [1, 0];")]
    [InlineData("Pairwise(2, 0)", "static ReadOnlySpan<int> Far => [1, 0, 0, 1];")]
    [InlineData("Pairwise(1, 0)", "int Cut(Cell p, Cell q, bool a, bool b) => a && b ? 0 : 1;")]
    [InlineData("Pairwise(2, 0)", "private partial int Cut(Cell p, Cell q, bool differ);")]
    public async Task AMarkIsAnErrorOnlyIfTheGeneratorCouldNotSeeIt(string mark, string member)
    {
        string modifiers = member.Contains("partial", StringComparison.Ordinal) ? "private partial" : "";
        string labeler = $"[GridLabeler(Neighborhood.Four)] partial class Tile {{ [Pairwise] {modifiers} int Cut(Cell p, Cell q, bool differ) => differ ? 0 : 1; }}";
        string part = $"partial class Tile {{ [{mark}] {member} }}";

        var diagnostic = Assert.Single(await Compilations.Create(labeler).WithHiddenFromGenerator(part).Analyze());

        Assert.Equal(("MXN024", mark), (diagnostic.Id, TextAt(diagnostic.Location)));
        Assert.Empty(await Compilations.CreateWithoutSolvers(labeler).WithFile(part, "Other.g.cs").WithSolvers().Analyze());
    }

    [Fact]
    public async Task OnlyTheHiddenPartIsBlamedAndOnlyForItsMarks()
    {
        var compilation = Compilations.CreateWithoutSolvers("[GridLabeler(Neighborhood.Four)] partial class Tile; class Page { public int Solve => 0; }")
            .WithFile($"partial class Tile {Body}", "Costs.cs")
            .WithSolvers();

        Assert.Empty(await compilation.WithHiddenFromGenerator("partial class Tile : Page;").Analyze());
        var diagnostic = Assert.Single(await compilation.WithHiddenFromGenerator("partial class Tile { [Seed] bool? Sure(Cell p) => true; }").Analyze());
        Assert.Equal("Seed", TextAt(diagnostic.Location));
    }

    private static string TextAt(Location location) => location.SourceTree!.GetText().ToString(location.SourceSpan);
}
