using MaxNorm.CodeFixes;
using static MaxNorm.Analyzers.Tests.Marked;

namespace MaxNorm.Analyzers.Tests;

public class SeedTests
{
    private const string OneLabel = "[Seed] bool? S(Cell p) => h[p] > 0 ? true : null;";

    [Theory]
    [InlineData("int? «122! S»(Cell p) => n[p];")]
    [InlineData("int? «122! S»(Cell p) => h[p];")]
    [InlineData("Tissue? «122! S»(Cell p) => (Tissue)h[p];")]
    [InlineData("bool? «122! S»(Cell p) => h[p] == 1;")]
    [InlineData("bool? «122! S»(Cell p) => h[p] == 1 ? true : default;")]
    [InlineData("int? «122! S»(Cell p) { if (n[p] > 0) return n[p]; return 0; }")]
    [InlineData("int? «122! S»(Cell p) => Label(n[p]); static int? Label(int mark) => mark > 0 ? mark : 0;")]
    [InlineData("bool? «122? S»(Cell p) => p.X == 0;")]
    [InlineData("int? «122? S»(Cell p) => n[p]; int Score(int[] labels) => Solve(default(GridSize), labels).Cost;")]
    [InlineData("int? «122! S»(Cell p) => n[p]; void Run(int[] labels) { Solve(default(GridSize), labels); }")]
    [InlineData("bool? S(Cell p) => seeds[p];")]
    [InlineData("int? S(Cell p) => n[p] == 0 ? default(int?) : n[p];")]
    [InlineData("int? S(Cell p) => n[p] is > 0 and var mark ? mark : null;")]
    [InlineData("int? S(Cell p) => Label(n[p]); static int? Label(int mark) { if (mark == 0) return null; return mark; }")]
    [InlineData("protected virtual int? S(Cell p) => n[p];")]
    public Task ASeedThatIsNeverNull(string seed) => Check(Labeler(Cut + "[Seed] " + seed));

    [Fact]
    public Task AnotherProjectMayScoreWithAPublicLabeler() =>
        Check(Labeler(Cut + "[Seed] int? «122? S»(Cell p) => n[p];").Replace("partial class", "public partial class", StringComparison.Ordinal));

    [Theory]
    [InlineData("[Seed] bool? «123! S»(Cell p) => h[p] > 0 ? true : null;" + Cut)]
    [InlineData("[Seed] int? «123! S»(Cell p) => h[p] > 0 ? 1 : null;" + Cut)]
    [InlineData("[Seed] int? «123! S»(Cell p) => h[p] > 0 ? width : null;" + Cut)]
    [InlineData("[Seed] bool? S(Cell p) => h[p] != 0 ? «124? h[p] > 0» : null;" + Cut)]
    [InlineData("[Seed] bool? «123! S»(Cell p) => h[p] > 0 ? false : null; [Mask] bool M(Cell p) => g[p] > 9;" + Cut)]
    [InlineData("[Seed] bool? «123? S»(Cell p) => p.X == 0 ? true : null;" + Cut)]
    [InlineData("[Seed] bool? «123? S»(Cell p) => h[p] > 0 ? true : null;"
        + "[Pairwise] float Cut(Cell p, Cell q, bool differ) => differ ? 1 - Math.Abs(f[p] - f[q]) : 0;")]
    [InlineData(OneLabel + Cut + "[Mask] bool Lit(Cell p) => g[p] > 9;")]
    [InlineData(OneLabel + Cut + "[Unary] int Data(Cell p, bool label) => label ? 99 : 0;")]
    [InlineData(OneLabel + Cut + "void Pin() => ToProblem(default).Pin(0, false);")]
    [InlineData(OneLabel + "[Pairwise] int Wand(Cell p, Cell q, bool differ) => differ && Math.Abs(g[p] - g[q]) < 9 ? 1 : 0;")]
    [InlineData(OneLabel + "[Pairwise] int Wand(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 9 - Math.Abs(g[p] - g[q])) : 0;")]
    [InlineData(OneLabel + "[Pairwise] float Align(Cell p, Cell q, bool differ) => differ ? f[p] * f[q] : -f[p] * f[q];")]
    [InlineData(OneLabel + "[Pairwise] static ReadOnlySpan<int> Alternate => [1, 0, 0, 1];")]
    public Task SeedsOfOneLabel(string members) => Check(Labeler(members));

    [Theory]
    [InlineData("«124! h[p] / 255f > 128» ? true : h[p] == 0 ? false : null;")]
    [InlineData("«124! Level(p) > 128» ? true : h[p] == 0 ? false : null; static float Level(Cell p) => h[p.Index] / 255f;")]
    [InlineData("(h[p] / 255f) switch { «124! > 128» => true, < 0.1f => false, _ => null };")]
    [InlineData("h[p] > 50 ? false : «124! h[p] > 200» ? true : null;")]
    [InlineData("h[p] < 10 && «124! h[p] > 20» ? false : h[p] > 200 ? true : null;")]
    [InlineData("h[p] > 255 ? true : seeds[p];")]
    [InlineData("«124? h[p] / 255f > 128» || g[p] > 9 ? true : h[p] == 0 ? false : null;")]
    [InlineData("h[p] < 0 ? null : h[p] == 0 ? null : h[p] <= 255 && h[p] > 128;")]
    [InlineData("h[p] < 50 ? false : h[p] >= 50 && h[p] < 200 ? null : true;")]
    [InlineData("h[p] switch { < 50 => false, >= 50 and < 200 => null, >= 200 => true };")]
    [InlineData("h[p] > Off ? true : seeds[p]; const int Off = 255;")]
    [InlineData("«124? h[p] / 255f > Bright» ? true : h[p] == 0 ? false : null; const int Bright = 128;")]
    [InlineData("f[p] > 128 ? true : f[p] < 0.1 ? false : null;")]
    public Task ATestThatItsRangesSettle(string body) => Check(Labeler(Cut + "[Seed] bool? S(Cell p) => " + body));

    [Fact]
    public Task AFallbackAfterTheLastCaseGetsNoWarning() => Check(Labeler(
        Cut + "[Seed] int? S(Cell p) => (h[p] & 3) switch { 3 => 1, 2 => 2, 0 => null, «124? 1» => 3, _ => -1 };"));

    [Theory]
    [InlineData("«124! f[p] != float.NaN»")]
    [InlineData("«124! f[p] == double.NaN»")]
    [InlineData("«124! g[p] / 255f > 128»")]
    [InlineData("g[p] != 0 || «124? g[p] != 255»")]
    [InlineData("g[p] > 10 || «124! g[p] < 200»")]
    [InlineData("«124? w[p] >= 0»")]
    [InlineData("«124? f[p] != float.NaN» && f[p] > 0")]
    [InlineData("w[p] >= 0 && w[p] < 4000")]
    [InlineData("!float.IsNaN(f[p])")]
    [InlineData("true")]
    public Task AMaskThatDropsNothingOrAll(string test) => Check(Labeler(Seeds + Cut + $"[Mask] bool M(Cell p) => {test};"));

    [Theory]
    [InlineData("«125! float.IsNaN(f[p])»", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125! double.IsNaN(f[p])» && g[p] > 0", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125? float.IsNaN(f[p])»", "256 - Math.Abs(g[p] - g[q])")]
    [InlineData("«125? float.IsNaN(f[p])»", "float.IsNaN(f[p]) ? 1 : f[p]")]
    [InlineData("«125? float.IsNaN(f[p.Index + 1])»", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125? w[p] == 0»", "65536 - Math.Abs(w[p] - w[q])")]
    [InlineData("h[p] == 0", "256 - Math.Abs(g[p] - g[q])")]
    [InlineData("float.IsNaN(f[p]) || g[p] > 0", "256 - Math.Abs(g[p] - g[q])")]
    [InlineData("!float.IsNaN(f[p])", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125! float.IsNaN(f[p]) || float.IsInfinity(f[p])»", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125! !float.IsFinite(f[p])»", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125? !float.IsFinite(f[p])»", "256 - Math.Abs(g[p] - g[q])")]
    [InlineData("«125! float.IsNaN(f[p.Y * width + p.X])»", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("«125! float.IsNaN(f[p.Y * width + p.X])»", "1 / (1 + Math.Abs(f[p.Y * width + p.X] - f[q.Y * width + q.X]))")]
    [InlineData("«125! float.IsNaN(f[2 * p.Index + 1])»", "1 / (1 + Math.Abs(f[2 * p.Index + 1] - f[2 * q.Index + 1]))")]
    [InlineData("«125? float.IsNaN(f[2 * p.Index + 1])»", "1 / (1 + Math.Abs(f[2 * p.Index] - f[2 * q.Index]))")]
    [InlineData("float.IsFinite(f[p])", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("!(float.IsNaN(f[p]) || float.IsInfinity(f[p]))", "1 / (1 + Math.Abs(f[p] - f[q]))")]
    [InlineData("!float.IsFinite(f[p]) || g[p] > 0", "256 - Math.Abs(g[p] - g[q])")]
    public Task AMaskThatKeepsTheHoles(string test, string cost) =>
        Check(Labeler(Seeds + Costs.Method(cost) + $"[Mask] bool Keep(Cell p) => {test};"));

    [Theory]
    [InlineData("«124! f[p] != float.NaN»", "!float.IsNaN(f[p])")]
    [InlineData("g[p] > 9 && «124? double.NaN != r[p]»", "!double.IsNaN(r[p])")]
    public Task ATestForNaNIsMended(string test, string mended) =>
        CheckFix<NaNTestFix>(Labeler(Seeds + Cut + $"[Mask] bool M(Cell p) => {test};"), mended);

    [Theory]
    [InlineData("float.IsNaN(f[p])", "!float.IsNaN(f[p])")]
    [InlineData("!float.IsFinite(f[p])", "float.IsFinite(f[p])")]
    [InlineData("float.IsNaN(f[p]) || float.IsInfinity(f[p])", "!(float.IsNaN(f[p]) || float.IsInfinity(f[p]))")]
    public Task AMaskIsTurnedRound(string test, string mended) => CheckFix<NegateMaskFix>(
        Labeler(Seeds + Costs.Method("1 / (1 + Math.Abs(f[p] - f[q]))") + $"[Mask] bool Keep(Cell p) => «125! {test}»;"), mended);
}
