namespace MaxNorm.Analyzers.Tests;

public class ArithmeticTests
{
    private const string Helpers = """
        const int Radius = 1, Off = 0;
        static int Contrast(Cell p, Cell q) => Math.Abs(g[p] - g[q]);
        static int Cached(Cell p, Cell q) => flag ? 1 : n[p];
        """;

    [Theory]
    [InlineData("{|MXN113:1 / 2|} * g[p]")]
    [InlineData("{|MXN113:Radius / 2|} * f[p]")]
    [InlineData("{|MXN113:g[p] / 256|}")]
    [InlineData("{|MXN113:(g[p] - g[q]) / 1000|} + 1")]
    [InlineData("{|MXN113:g[p] >> 8|}")]
    [InlineData("{|MXN113:1 / (2 + g[p])|}")]
    [InlineData("{|MXN113:1 / (1 + Contrast(p, q))|}")]
    [InlineData("1 - (float)({|MXN113:Contrast(p, q) / 255|})")]
    [InlineData("{ int cost = {|MXN113:Contrast(p, q) / 255|} * 100; return cost; }")]
    [InlineData("{ int cost = g[p]; {|MXN113:cost /= 256|}; return cost; }")]
    [InlineData("g[p] / 255 + (g[p] ^ g[q]) / 255")]
    [InlineData("{ var mask = g; return Math.Abs(mask[p] - mask[q]) / 255; }")]
    [InlineData("g[p] / 256f + w[p] / 256 + n[p] / 256 + 3 / 2")]
    [InlineData("(g[p] + g[q]) / 256")]
    [InlineData("g[p.Index + Radius / 2] + Off * g[q] / 4")]
    [InlineData("1 + (Contrast(p, q) >> 31)")]
    [InlineData("{ int sum = 0; for (int part = 256; part > 32; part /= 2) sum += g[p] / part; return sum; }")]
    public Task ADivisionIsZero(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("{|MXN120:(int)(g[p] / 256f)|}")]
    [InlineData("{|MXN120:(byte)(1 - Contrast(p, q) / 255.0)|} * 255")]
    [InlineData("{ double d = f[p] - f[q]; return {|MXN120:(int)Math.Exp(-d * d / 50)|}; }")]
    [InlineData("(int)(g[p] / 255f) + (int)(g[p] / 255f + 0.5f) + (int)Math.Round(g[p] / 255f) + (int)(1 - Math.Round(g[p] / 255f)) + (int)f[p]")]
    public Task ACastDropsAFraction(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("{|MXN117:Math.Max(255, Contrast(p, q))|}")]
    [InlineData("{|MXN117:Math.Min(Math.Abs(n[p]), 0)|}")]
    [InlineData("{|MXN117:Math.Clamp(g[p] + 300, 0, byte.MaxValue)|}")]
    [InlineData("Math.Max(254, Contrast(p, q)) + Math.Min(Off, Contrast(p, q))")]
    [InlineData("(n[p] < 0 ? Math.Max(0, n[p]) : 1)")]
    public Task AClampLeavesOneValue(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("255 - Math.Abs({|MXN114:g[p] - g[p]|})")]
    [InlineData("{|MXN114:f[q] - f[q]|}")]
    [InlineData("({|MXN114:g[p] == g[p]|} ? 9 : 1)")]
    [InlineData("({|MXN114:g[p].Equals(g[p])|} ? 9 : 1)")]
    [InlineData("{|MXN114:Math.Max(g[p], g[p])|}")]
    [InlineData("{|MXN114:Contrast(p, p)|}")]
    [InlineData("{|MXN114:g.ElementAt(p.Index) - g.ElementAt(p.Index)|}")]
    [InlineData("{|MXN114:Cached(q, q)|}")]
    [InlineData("{ int one = g[p], two = g[p]; return {|MXN114:one - two|}; }")]
    [InlineData("{ int sum = 0; for (int c = 0; c < level; c++) sum += {|MXN114:g[3 * p.Index + c] - g[3 * p.Index + c]|}; return sum; }")]
    [InlineData("g[p] * g[p] + (g[p] - h[p]) + (g[p] - g[p.Index + Off])")]
    [InlineData("(f[p] != f[p] ? 0 : f[p])")]
    [InlineData("Cached(p, q) - Cached(p, p)")]
    [InlineData("(g[p] > g[q] ? g[p] : g[q]) - g[p]")]
    [InlineData("{ int sum = 0; for (int i = 0; i < 2; i++) sum += g[p] - g[p.Index * (1 - i) + q.Index * i]; return sum; }")]
    [InlineData("{ int i = p.Index; return g[i++] - g[i++]; }")]
    public Task ACellIsComparedWithItself(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("{|MXN118:255 / Contrast(p, q)|}")]
    [InlineData("{|MXN118:Math.Sqrt(g[p] - g[q])|}")]
    [InlineData("1 + {|MXN118:Math.Log(w[p] - w[q])|}")]
    [InlineData("{|MXN118:(float)(g[p] - g[q]) / Contrast(p, q)|}")]
    [InlineData("255f / Contrast(p, q) + 255 / (1 + Contrast(p, q)) + 255 / g[p] + Math.Sqrt(g[p] - h[q])")]
    [InlineData("(g[p] == g[q] ? 999 : 255 / Contrast(p, q))")]
    [InlineData("{ double root = Math.Sqrt(g[p] - g[q]); return double.IsNaN(root) ? 0 : root; }")]
    [InlineData("double.MaxNumber(0, Math.Sqrt(g[p] - g[q]))")]
    public Task ACostFailsOnOrdinaryData(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("({|MXN119:(g[p] - g[q]) ^ 2|})")]
    [InlineData("{ int dx = p.X - q.X, dy = p.Y - q.Y; return {|MXN119:dx ^ 2 + dy|} ^ 2; }")]
    [InlineData("(g[p] ^ 2) + ((g[p] - g[q]) ^ g[q])")]
    public Task ACaretIsTakenForAPower(string cost) => Costs.Check(cost);

    [Theory]
    [InlineData("{|MXN101:Math.Sqrt(g[p] - 256)|}")]
    [InlineData("{|MXN101:MathF.Log(-1 - g[p]) + 1|}")]
    [InlineData("{|MXN102:9 / (g[p] & 256 & 0)|}")]
    [InlineData("Math.Sqrt(g[p] - 255)")]
    [InlineData("{ float one = g[p], limit = MathF.Min(f[p], 5); return one > limit ? float.NaN : one < 9 ? float.NaN : 1; }")]
    public Task AnEntryIsBrokenByItsRange(string cost) => Costs.Check(cost);

    [Theory]
    [InlineData("0 * g[p]")]
    [InlineData("(g[p] > 255 ? 9 : 0)")]
    [InlineData("Math.Floor(g[p] * 0.001)")]
    public async Task ATableIsFlatByItsRanges(string cost) =>
        Assert.StartsWith("'M' gives 0 for all labels", await Costs.Message(cost), StringComparison.Ordinal);

    [Theory]
    [InlineData("g[p] / 256", "Dividing 0 to 255 by 256 in integers is always 0,")]
    [InlineData("1 / 2 * g[p]", "Dividing 1 by 2 in integers is always 0,")]
    [InlineData("Math.Min(0, g[p] + 1)", "'Min' turns every value from 1 to 256 into 0,")]
    [InlineData("g[p] - g[p]", "Both sides are the same value of the same cell, so this is always 0 ")]
    [InlineData("Math.Sqrt(g[p] - g[q])", "For cells with the values 100 and 101 this makes the cost NaN,")]
    public async Task TheMessageGivesTheValues(string cost, string start) => Assert.StartsWith(start, await Costs.Message(cost), StringComparison.Ordinal);

    [Theory]
    [InlineData("{|MXN115:same|} {|MXN115:areEqual|} {|MXN115:same_label|} {|MXN115:labelsAgree|} {|MXN115:notDifferent|} {|MXN115:noCut|}")]
    [InlineData("differ cut notSame unequal mismatch disagree d sameOrDifferent sesame")]
    public Task AParametersNameSaysTheOpposite(string names) => LabelerTest.CheckMembers(
        string.Concat(names.Split(' ').Select((name, number) =>
            $"[Pairwise({number + 1}, 0)] int M{number}(Cell p, Cell q, bool {name}) => {name.Split(':')[^1].TrimEnd('|', '}')} ? 1 : 0;\n")),
        "Neighborhood.None");
}
