namespace MaxNorm.Analyzers.Tests;

public class ExtensionBlockTests
{
    // Each assignment compiles only if its call reaches the method that it should.
    [Fact]
    public async Task AMethodInAnExtensionBlockKeepsItsCalls()
    {
        const string Members = """
            {
                [Unary] int Lean(Cell p, bool label) => label ? p.X : 5;
                [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? p.Y : 0;
            }
            """;

        Assert.Empty(await SdkCompiler.Diagnose($$"""
            [GridLabeler(Neighborhood.Four)] partial class Extended {{Members}}
            [GridLabeler(Neighborhood.Four)] partial class Plain {{Members}}

            static class Extensions
            {
                public static string Own = new Extended().Inspect(new GridSize(2, 2));
                public static MaxNorm.Inspection.LabelerReport<bool> Generated = new Plain().Inspect(new GridSize(2, 2));

                extension(Extended labeler)
                {
                    public string Inspect(GridSize size) => "";
                }
            }
            """));
    }
}
