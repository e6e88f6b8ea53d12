using MaxNorm.CodeFixes;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Each fix must give this text, and the text must give the costs that the fix's title promises, for every pair of bytes.</summary>
public class SlipFixTests
{
    [Fact]
    public async Task AClampChangesOnlyWhatDidNotFit()
    {
        await Check<ClampCastFix>(
            "{|MXN111:(byte)(256 - Math.Abs(g[p] - g[q]))|}", "(byte)int.Clamp(256 - Math.Abs(g[p] - g[q]), 0, 255)", (x, y) => x == y ? 255 : 256 - Math.Abs(x - y));
        await Check<ClampCastFix>("{|MXN111:(uint)(g[p] - g[q])|}", "(uint)int.Clamp(g[p] - g[q], 0, 2147483647)", (x, y) => x < y ? 0 : x - y);
        await Check<ClampCastFix>("{|MXN111:(sbyte)(g[p] * 1.5f)|}", "(sbyte)float.Clamp(g[p] * 1.5f, -128, 127)", (x, _) => x > 84 ? 127 : 3 * x / 2);
        await Check<ClampCastFix>("{|MXN111:(byte)w[p]|}", "(byte)ushort.Clamp(w[p], 0, 255)", (x, _) => x > 127 ? 255 : 2 * x);
    }

    [Fact]
    public Task OfNestedCastsTheInnerIsClampedFirst()
    {
        string before = Costs.Labeler(Costs.Method("{|MXN111:(sbyte)({|MXN111:(byte)(2 * g[p])|} + 1)|}"));
        string after = Costs.Labeler(Costs.Method("(sbyte)int.Clamp((byte)int.Clamp(2 * g[p], 0, 255) + 1, -128, 127)"));
        return LabelerTest.CheckFix<ClampCastFix>(before, after, rounds: 2);
    }

    [Fact]
    public Task AnUnsignedDifferenceBecomesAbsolute() =>
        Check<AbsoluteDifferenceFix>("999 - ({|MXN112:u[p] - u[q]|})", "999 - (uint.Max(u[p], u[q]) - uint.Min(u[p], u[q]))", (x, y) => 999 - Math.Abs(x - y));

    [Fact]
    public async Task ADivisionKeepsItsFraction()
    {
        await Check<DivisionFix>("{|MXN113:1 / 2|} * g[p]", "1 / 2.0 * g[p]", (x, _) => 0.5 * x);
        await Check<DivisionFix>("1f - {|MXN113:g[p] / 256|}", "1f - g[p] / 256f", (x, _) => (256 - x) / 256.0);
        await Check<DivisionFix>("{|MXN113:1 / (1 + g[p])|}", "1 / (double)(1 + g[p])", (x, _) => 1.0 / (1 + x));
        await Check<DivisionFix>("{ int cost = {|MXN113:g[p] / 256|} * 100; return cost; }", "{ int cost = g[p] * 100 / 256; return cost; }", (x, _) =>
            Math.Floor(x / 2.56 + 1e-9));
    }

    [Fact]
    public async Task AComparisonReadsBothCells()
    {
        await Check<OtherCellFix>("{|MXN114:g[p] - g[p]|}", "g[p] - g[q]", (x, y) => x - y);
        await Check<OtherCellFix>("{|MXN114:g[q] - g[q]|}", "g[p] - g[q]", (x, y) => x - y);
        await Check<OtherCellFix>("{|MXN114:Math.Max(g[p], g[p])|}", "Math.Max(g[p], g[q])", (x, y) => Math.Max(x, y));
    }

    [Fact]
    public Task ACaretBecomesASquare() => Check<SquareFix>("({|MXN119:(g[p] - g[q]) ^ 2|})", "((g[p] - g[q]) * (g[p] - g[q]))", (x, y) => Math.Pow(x - y, 2));

    [Fact]
    public async Task ARenamedParameterExchangesTheTwoCosts()
    {
        const string Before = "[Pairwise] public static double M(Cell p, Cell q, bool {|MXN115:same|}) { if (!same && g[p] > 9) return 7; return same ? 0 : g[q]; }";
        const string After = "[Pairwise] public static double M(Cell p, Cell q, bool differ) { if (differ && g[p] > 9) return 7; return !differ ? 0 : g[q]; }";

        await LabelerTest.CheckFix<DifferNameFix>(Costs.Labeler(Before), Costs.Labeler(After));

        AssertCosts(After, (x, y) => x > 9 ? 7 : y);
    }

    [Fact]
    public async Task NoFixIsOfferedWhereNoneIsCertain()
    {
        await CheckNone<ClampCastFix>(Costs.Method("{ byte sum = g[p]; {|MXN111:sum += g[q]|}; return sum; }"));
        await CheckNone<ClampCastFix>(Costs.Method("{|MXN111:Sum(g[p], g[q])|}") + "static byte Sum(int x, int y) => (byte)(x + y);");
        await CheckNone<DivisionFix>(Costs.Method("{ int cost = {|MXN113:g[p] / 256|}; return cost; }"));
        await CheckNone<OtherCellFix>(Costs.Method("{ int one = g[p]; return {|MXN114:one - one|}; }"));
        await CheckNone<SquareFix>(Costs.Method("({|MXN119:g[p] - g[q] ^ 2|})"));
        await CheckNone<DifferNameFix>("[Pairwise] int M(Cell p, Cell q, bool {|MXN115:same|}) { same = !same; return same ? 0 : 1; }");
        await CheckNone<DifferNameFix>("[Pairwise] int M(Cell p, Cell q, bool {|MXN115:same|}) => same ? 0 : 1; int Other => M(default, default, true);");
    }

    private static Task CheckNone<TFix>(string members)
        where TFix : CodeFixProvider, new() => LabelerTest.CheckFix<TFix>(Costs.Labeler(members), Costs.Labeler(members));

    private static async Task Check<TFix>(string before, string after, Func<int, int, double> expected)
        where TFix : CodeFixProvider, new()
    {
        await LabelerTest.CheckFix<TFix>(Costs.Labeler(Costs.Method(before)), Costs.Labeler(Costs.Method(after)));
        AssertCosts(Costs.Method(after), expected);
    }

    private static void AssertCosts(string method, Func<int, int, double> ofCut)
    {
        var labeler = Costs.Load(Compilations.CreateWithoutSolvers(Costs.Labeler(method)));
        var (g, w, u, cost) = (labeler.Array<byte>("g"), labeler.Array<ushort>("w"), labeler.Array<uint>("u"), labeler.CostOf());
        for (int pair = 0; pair < 1 << 16; pair++)
        {
            (g[0], g[1]) = ((byte)pair, (byte)(pair >> 8));
            (u[0], u[1], w[0]) = (g[0], g[1], (ushort)(2 * g[0]));
            Assert.Equal(ofCut(g[0], g[1]), cost(Costs.P, Costs.Q, true));
            Assert.Equal(0, cost(Costs.P, Costs.Q, false));
        }
    }
}
