using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Generators.Tests.Emit;

public class CachingTests
{
    private const string Source = """
        using MaxNorm;

        [GridLabeler(Neighborhood.Four)]
        partial class Edited(int[] gray)
        {
            [Unary] int Data(Cell p, bool label) => label ? gray[p.Index] : 0;
            [Pairwise(2, 0)] static System.ReadOnlySpan<int> Far => [0, 5, 3, 0];
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;
        }

        [GridLabeler(Neighborhood.Six)]
        partial class Untouched
        {
            [Pairwise] static System.ReadOnlySpan<byte> Agree => [0, 1, 1, 0];
        }

        class Unrelated;
        """;

    [Theory]
    [InlineData("class Unrelated;", "class Renamed { int field; }")]
    [InlineData("using MaxNorm;", "// Moves every line.\nusing MaxNorm;")]
    [InlineData("differ ? 1 : 0", "differ ? gray[q.Index] : 0")]
    [InlineData("[Unary]", "int Helper() => 0; [Unary]")]
    public void AnUnrelatedEditLeavesTheOutputCached(string before, string after) =>
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], OutputsAfterEdit(before, after));

    [Theory]
    [InlineData("Neighborhood.Four", "Neighborhood.Eight")]
    [InlineData("Neighborhood.Four", "Neighborhood.Four, Wrap = Axes.Y")]
    [InlineData("(2, 0)", "(3, 0)")]
    [InlineData("[0, 5, 3, 0]", "[0, 5, 4, 0]")]
    [InlineData("int Cut", "static int Cut")]
    public void ARealEditRegeneratesThatLabelerAlone(string before, string after) =>
        Assert.Equal([IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], OutputsAfterEdit(before, after));

    private static IEnumerable<IncrementalStepRunReason> OutputsAfterEdit(string before, string after)
    {
        Assert.Contains(before, Source, StringComparison.Ordinal);
        var project = new Project(Source);
        CSharpCompilation compilation = project.Compilation();
        SyntaxTree edited = CSharpSyntaxTree.ParseText(Source.Replace(before, after, StringComparison.Ordinal), project.ParseOptions, compilation.SyntaxTrees[0].FilePath);

        GeneratorDriver driver = project.Driver().RunGenerators(compilation).RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], edited));
        return driver.GetRunResult().Results.Single().TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs).Select(output => output.Reason);
    }
}
