namespace MaxNorm.Generators.Tests.Emit;

public class HeadingTests
{
    [Theory]
    [InlineData("", 1, false, false)]
    [InlineData("", 27, false, true)]
    [InlineData(", Width = 32, Height = 8", 1, true, false)]
    [InlineData(", Width = 32, Height = 8", 27, true, true)]
    public void ItNamesOnlyTheEnginesThatASymmetricLabelerHas(string size, int reach, bool onTheStack, bool onTheWholeGrid)
    {
        string text = Assert.Single(new Project($$"""
            using MaxNorm;

            [GridLabeler(Neighborhood.Four{{size}})]
            partial class Cuts
            {
                [Pairwise] int Near(Cell p, Cell q, bool differ) => differ ? p.X : 0;

                [Pairwise({{reach}}, 1)] int Far(Cell p, Cell q, bool differ) => differ ? 0 : p.Y;
            }
            """).Generate()).Value;

        Assert.Contains("a spanning forest in tiles", text, StringComparison.Ordinal);
        Assert.Equal(onTheStack, text.Contains("union-find on the stack", StringComparison.Ordinal));
        Assert.Equal(onTheWholeGrid, text.Contains("union-find on the whole grid", StringComparison.Ordinal));
    }
}
