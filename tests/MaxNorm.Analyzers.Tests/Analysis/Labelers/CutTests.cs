using MaxNorm.CodeFixes;
using static MaxNorm.Analyzers.Tests.Marked;

namespace MaxNorm.Analyzers.Tests;

public class CutTests
{
    private const string Colours = """
        static int Distance(Rgb one, Rgb two)
        {
            int red = Math.Abs(one.R - two.R), green = Math.Abs(one.G - two.G);
            return red + green + (one.B > two.B ? one.B - two.B : two.B - one.B);
        }
        """;

    [Theory]
    [InlineData("126?", "Math.Abs(g[p] - g[q])")]
    [InlineData("126?", "1 + Math.Max(g[p], g[q]) - Math.Min(g[p], g[q])")]
    [InlineData("126?", "1 - Math.Exp(-Math.Pow(f[p] - f[q], 2) / sigma)")]
    [InlineData("126?", "Math.Exp(sigma * Math.Pow(f[p] - f[q], 2))")]
    [InlineData("126?", "Distance(pixels[p], pixels[q])")]
    [InlineData("205?", "1024 - Math.Abs(pixels[p].R - pixels[q].R) - (pixels[p].G - pixels[q].G)")]
    [InlineData("127?", "256 - Math.Abs(w[p] - w[q])")]
    [InlineData("127?", "256 - Distance(pixels[p], pixels[q])")]
    [InlineData("127?", "1 - Math.Abs(g[p] - g[q]) / 100.0")]
    [InlineData("204?", "-Math.Abs(g[p] - g[q])")]
    [InlineData("204?", "-Math.Abs(f[p] - f[q]) - 1")]
    [InlineData(null, "256 - Math.Abs(g[p] - g[q])")]
    [InlineData(null, "4096 - Math.Abs(w[p] - w[q])")]
    [InlineData(null, "766 - Distance(pixels[p], pixels[q])")]
    [InlineData(null, "Math.Max(0, 70 - Math.Abs(g[p] - g[q]))")]
    [InlineData(null, "Math.Exp(-Math.Pow(f[p] - f[q], 2) / (2 * sigma * sigma))")]
    [InlineData(null, "1 / Math.Exp(Math.Pow(f[p] - f[q], 2))")]
    [InlineData(null, "level - Math.Abs(g[p] - g[q])")]
    [InlineData(null, "1 + g[p] + g[q]")]
    [InlineData(null, "1 + Math.Max(g[p], g[q])")]
    [InlineData(null, "1 + Math.Abs(g[p] - h[p]) + Math.Abs(g[q] - h[q])")]
    [InlineData(null, "p.Y == q.Y ? 256 : 256 - (g[p] - g[q])")]
    [InlineData(null, "1 + (p.Y == q.Y ? g : h)[p]")]
    public Task ACutBetweenSeeds(string? verdict, string cost) => Check(Labeler(Seeds + Colours + Method(verdict, cost)));

    [Theory]
    [InlineData("127!", "256 - Distance(pixels[p], pixels[q])")]
    [InlineData("127?", "256 - Math.Abs(w[p] - w[q])")]
    [InlineData("127?", "100 - Math.Abs(g[p] - g[q])")]
    [InlineData("127?", "256 - 2 * Math.Abs(g[p] - g[q])")]
    [InlineData("127?", "256 - 255 * Math.Abs(g[p] - g[q])")]
    [InlineData("127?", "256 - (Math.Abs(g[p] - g[q]) << 2)")]
    [InlineData("127?", "256 - Math.Abs(g[p] - g[q]) / 0.4")]
    [InlineData("127?", "256 - Math.Max(h[p], h[q]) * Math.Abs(g[p] - g[q])")]
    [InlineData(null, "4096 - Math.Abs(w[p] - w[q])")]
    [InlineData("127?", "4096 - 16 * Math.Abs(w[p] - w[q])")]
    [InlineData("204?", "-Math.Max(f[p], f[q])")]
    [InlineData("121!", "-Math.Max(g[p], g[q])")]
    public Task WithManyLabelsANegativeCutThrows(string? verdict, string cost) =>
        Check(Labeler(Markers + Colours + Method(verdict, cost)));

    [Theory]
    [InlineData("127?", "g[p] <= 100 && h[p] <= 100;")]
    [InlineData("127?", "Fits(p); static Func<Cell, bool> Fits = p => g[p] + h[p] <= 100;")]
    [InlineData("127!", "w[p] > 0;")]
    public Task AMaskMayKeepTheBytesSmall(string verdict, string mask) => Check(Labeler(
        Markers + Method(verdict, "256 - Math.Abs(g[p] - g[q]) - Math.Abs(h[p] - h[q])")
        + "[Mask] bool Keep(Cell p) => " + mask));

    [Theory]
    [InlineData("30 - Math.Abs(g[p] - g[q])")]
    [InlineData("-Math.Abs(g[p] - g[q])")]
    public Task APartitionMayRepel(string cost) => Check(Labeler(Markers + Method(null, cost), "Neighborhood.Four, Partition = true"));

    [Theory]
    [InlineData("[Pairwise] int «204? M»(Cell p, Cell q, bool differ) => differ ? 0 : 256 - Math.Abs(g[p] - g[q]);")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> «204? M» => [1, 0, 0, 1];")]
    [InlineData(Cut + "[Pairwise(9, 0)] int Far(Cell p, Cell q, bool differ) => differ ? 0 : Math.Abs(g[p] - g[q]);")]
    [InlineData(Cut + "[Pairwise(0, 1)] int Horizon(Cell p, Cell q, bool differ) => differ ? 256 - (g[p] - g[q]) : 0;")]
    public Task OtherForms(string members) => Check(Labeler(Seeds + members));

    [Theory]
    [InlineData("Math.Exp(Math.Pow(g[p] - g[q], 2) / (2 * sigma * sigma))", "Math.Exp(-(Math.Pow(g[p] - g[q], 2) / (2 * sigma * sigma)))")]
    [InlineData("MathF.Exp((f[p] - f[q]) * (f[p] - f[q]))", "MathF.Exp(-((f[p] - f[q]) * (f[p] - f[q])))")]
    public Task AGaussianGetsItsMinus(string cost, string mended) =>
        CheckFix<GaussianFix>(Labeler(Seeds + Method(null, $"«126! {cost}»")), mended);

    [Theory]
    [InlineData("Math.Exp(Math.Sqrt(a * a + b * b) / 20)")]
    [InlineData("Math.Exp(Math.Pow(a * a + b * b, 0.5) / 20)")]
    [InlineData("Math.Exp(Math.Log(1 + a * a + b * b))")]
    [InlineData("Math.Exp(Math.Abs(a) * f[p] / 20)")]
    public Task AnExponentialThatIsNoGaussianMayBeASeam(string cost) =>
        CheckWithoutFix(Labeler(Seeds + Method("126?", $"{{ double a = g[p] - g[q], b = h[p] - h[q]; return {cost}; }}")));

    [Theory]
    [InlineData("256 + («205? g[p] - g[q]»)")]
    [InlineData("«205? 256 + g[p] - g[q]»")]
    [InlineData("512 - («205? 256 + g[p] - g[q]»)")]
    [InlineData("1 / (1 + Math.Abs(«205? g[p] - g[q]») / (g[p] + 1.0))")]
    [InlineData("512 - («205? g[p] - g[q]») - h[p]")]
    public Task ADifferenceIsLeftWhereItsAbsoluteValueIsNoCure(string cost) =>
        CheckWithoutFix(Labeler(Seeds + Method(null, cost)));

    [Theory]
    [InlineData("256 - («205? g[q] - g[p]»)", "int.Abs(g[q] - g[p])")]
    [InlineData("Math.Exp(-(«205? f[p] - f[q]») / sigma)", "float.Abs(f[p] - f[q])")]
    public Task ACutThatFallsWithItsDifferenceIsMended(string cost, string mended) =>
        CheckFix<SignedDifferenceFix>(Labeler(Seeds + Method(null, cost)), mended);

    [Fact]
    public Task ASignedDifferenceBecomesAbsolute() =>
        CheckFix<SignedDifferenceFix>(Labeler(Seeds + Method(null, "256 - («205? g[p] - g[q]»)")), "int.Abs(g[p] - g[q])");

    [Theory]
    [InlineData("«128! U»", "label ? 1 - g[p] / 255f : g[p] / 255f", "M", "256 - Math.Abs(g[p] - g[q])", "")]
    [InlineData("«128? U»", "label ? 1 - g[p] / 255f : g[p] / 255f", "M", "256 - Math.Abs(g[p] - g[q])", Seeds)]
    [InlineData("«128? U»", "label ? 1 - f[p] : f[p]", "M", "256 - Math.Abs(g[p] - g[q])", "")]
    [InlineData("«128? U»", "label ? 1 - f[p] : f[p]", "M", "255 - Math.Abs(g[p] - g[q])", "")]
    [InlineData("«128! U»", "label ? 255 - g[p] : g[p]", "M", "300", "")]
    [InlineData("U", "label ? 255 - g[p] : g[p]", "«128? M»", "10", "")]
    [InlineData("U", "Math.Max(0, label ? 99 - g[p] : g[p] - 99)", "«128? M»", "1 - Math.Abs(g[p] - g[q]) / 256f", "")]
    [InlineData("U", "label ? 255 - g[p] : g[p]", "M", "200", "")]
    [InlineData("U", "label ? 255 - g[p] : g[p]", "M", "256 - Math.Abs(g[p] - g[q])", "")]
    [InlineData("U", "Math.Max(0, label ? 99 - g[p] : g[p] - 99)", "M", "10", "")]
    [InlineData("U", "label ? 1 - f[p] : f[p]", "M", "1 - Math.Abs(g[p] - g[q]) / 256f", "")]
    [InlineData("U", "label ? 1 : 0", "M", "256 - Math.Abs(g[p] - g[q])", Seeds)]
    [InlineData("U", "label ? f[p] : 9", "M", "256 - Math.Abs(g[p] - g[q])", "")]
    public Task CostsOnTwoScales(string unary, string unaryCost, string pair, string cut, string rest) =>
        Check(Labeler($"[Unary] double {unary}(Cell p, bool label) => {unaryCost};" + Costs.Method(cut, pair) + rest));

    [Theory]
    [InlineData("UnaryTable<float> «207? U»(Cell p) => new(1 - probability[p], probability[p]);")]
    [InlineData("float «207? U»(Cell p, bool label) => MathF.Log(label ? probability[p] : 1 - probability[p]);")]
    [InlineData("Preference<int, float> «207? U»(Cell p) => new(n[p], 1 - probability[p]);")]
    [InlineData("UnaryTable<float> U(Cell p) => new(probability[p], 1 - probability[p]);")]
    [InlineData("UnaryTable<float> U(Cell p) => new(1 - f[p], f[p]);")]
    [InlineData("Preference<int, float> U(Cell p) => new(n[p], probability[p]);")]
    public Task AProbabilityAsACost(string unary) =>
        Check(Labeler("static float[] probability = []; [Unary] " + unary, "Neighborhood.None"));

    private static string Method(string? verdict, string cost) => Costs.Method(cost, verdict is null ? "M" : $"«{verdict} M»");
}
