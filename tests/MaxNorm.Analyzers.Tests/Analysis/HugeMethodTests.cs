namespace MaxNorm.Analyzers.Tests;

/// <summary>Without its bounds the analysis of these would never end, or would overflow the stack. What is beside them is still read.</summary>
public class HugeMethodTests
{
    [Theory]
    [InlineData("x = x * x - g[p.Index + 1];", 2000)]
    [InlineData("if (g[x] > 9) x = (x + g[p]) / 2;", 50)]
    [InlineData("for (int i = 0; i < 100; i++) x = Math.Abs(x - Math.Min(x + x, g[p] - x));", 1)]
    [InlineData("x = Wide(Wide(x));", 100)]
    [InlineData("{ bool b = g[p] > x; for (int i = 0; i < 60; i++) b &= b; if (b) x++; }", 1)]
    public async Task AnalysisEnds(string statement, int copies)
    {
        string Sum(string term) => string.Join(" + ", Enumerable.Repeat(term, 30));
        string helpers = $"static int Wide(int x) => {Sum("Wider(x)")}; static int Wider(int x) => {Sum("Wide(x)")};";
        string huge = Costs.Method($"{{ int x = g[q]; {string.Concat(Enumerable.Repeat(statement, copies))} return x; }}", "Huge");

        var diagnostics = await Compilations.CreateWithoutSolvers(Costs.Labeler(huge + Costs.Method("g[p] / 256") + helpers)).AnalyzeCosts();

        Assert.Equal("MXN113", Assert.Single(diagnostics).Id);
    }
}
