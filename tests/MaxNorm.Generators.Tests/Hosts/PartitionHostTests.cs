namespace MaxNorm.Generators.Tests.Hosts;

/// <summary>A partition has an emitter of its own, which must serve every kind of type too.</summary>
public class PartitionHostTests
{
    [Theory]
    [InlineData("public partial class Host", "Host")]
    [InlineData("partial struct Host", "Host")]
    [InlineData("readonly partial record struct Host", "Host")]
    [InlineData("ref partial struct Host", "Host")]
    [InlineData("readonly ref partial struct Host", "Host")]
    [InlineData("partial class Host<Answers>", "Host<int>")]
    public async Task AnyKindOfTypeSolves(string header, string type)
    {
        string source = $$"""
            using MaxNorm;

            /// <summary>No region is three cells long.</summary>
            [GridLabeler(Neighborhood.Four, Partition = true)]
            {{header}}
            {
                [Seed] int? @if(in Cell p) => p.X == 4 ? 7 : null;
                [Pairwise] float Join(Cell p, Cell q, in bool differ) => differ ? 9 - p.X : 0;
                [Pairwise(2, 0)] static System.ReadOnlySpan<float> Part => [20, 0, 0, 20];
            }

            /// <summary>Runs the labeler.</summary>
            public static class Harness
            {
                /// <summary>Gives the labels of both kinds of solve.</summary>
                public static string Labels()
                {
                    int[] once = new int[5], shared = new int[5];
                    using GridWorkspace workspace = {{type}}.CreateWorkspace(new GridSize(5, 1), threads: 2);
                    new {{type}}().Solve(workspace.Size, once);
                    new {{type}}().Solve(workspace, shared, new GridBox(0, 0, 1, 1));
                    return string.Concat(once) + " " + string.Concat(shared);
                }
            }
            """;

        var assembly = (await new Project(source).Build()).Load();

        Assert.Equal("88997 88997", assembly.GetType("Harness")!.GetMethod("Labels")!.Invoke(null, null));
        Assert.DoesNotContain(
            assembly.GetTypes().SelectMany(found => found.GetMethods()),
            method => method.Name is "ToProblem" or "PlanBlocks" or "AnswerWindow");
    }
}
