namespace MaxNorm.Analyzers.Tests;

public class WrapTests
{
    private const string Helpers = """
        static int Contrast(Cell p, Cell q) => Math.Abs(g[p] - g[q]);
        static byte Gray(Cell cell) { return g[cell.Index]; }
        static byte Half(Cell p) => flag ? (byte)(g[p] / 2) : (byte)0;
        static byte Less(int x, int y) => (byte)(x - y);
        interface IPicture { (byte R, byte G) GetPixel(int x, int y); }
        static IPicture Picture => null!;
        static bool Rises(Cell p, Cell q) => u[q] > u[p] && g[q] > g[p];
        """;

    [Theory]
    [InlineData("{|MXN111:(byte)(256 - Math.Abs(g[p] - g[q]))|}")]
    [InlineData("{|MXN111:(byte)(g[p] - g[q])|}")]
    [InlineData("{|MXN111:(byte)(g[p] + h[q])|}")]
    [InlineData("{|MXN111:(sbyte)Math.Abs(g[p] - g[q])|}")]
    [InlineData("{|MXN111:(uint)(g[p] - g[q])|}")]
    [InlineData("{|MXN111:(ulong)(s[p] + 1)|}")]
    [InlineData("{|MXN111:(byte)Math.Abs(w[p] - w[q])|}")]
    [InlineData("{|MXN111:(ushort)(w[p] + w[q])|}")]
    [InlineData("{|MXN111:(byte)(g[p] << 1)|}")]
    [InlineData("{|MXN111:(byte)Math.Min(255, g[p] - g[q])|}")]
    [InlineData("{|MXN111:(byte)Math.Clamp(2 * g[p], 0, 256)|}")]
    [InlineData("{|MXN111:(byte)(256 * Math.Exp(-Math.Pow(g[p] - g[q], 2) / 50))|}")]
    [InlineData("{|MXN111:(byte)(g[p] * 1.5f)|}")]
    [InlineData("{|MXN111:(byte)(g[p] > 128 ? 256 : 1)|}")]
    [InlineData("{|MXN111:(byte)(256 - Contrast(p, q))|}")]
    [InlineData("{|MXN111:(byte)(Gray(p) + Gray(q))|}")]
    [InlineData("{|MXN111:Less(g[p], g[q])|}")]
    [InlineData("(g[p] < g[q] ? {|MXN111:(byte)(g[p] - g[q])|} : 1)")]
    [InlineData("(g[p] <= 128 ? {|MXN111:(byte)(2 * g[p])|} : 255)")]
    [InlineData("(flag ? {|MXN111:(byte)(256 - g[p])|} : g[p])")]
    [InlineData("{ byte sum = g[p]; {|MXN111:sum += g[q]|}; return sum; }")]
    [InlineData("{|MXN111:(byte)(w[p] / 2)|}")]
    [InlineData("{|MXN111:(byte)Math.Clamp(n[p], 0, 256)|}")]
    [InlineData("{|MXN111:(byte)(256 - Math.Abs(Picture.GetPixel(p.X, p.Y).R - Picture.GetPixel(q.X, q.Y).R))|}")]
    [InlineData("{|MXN112:u[p] - u[q]|}")]
    [InlineData("{|MXN112:ul[q] - ul[p]|}")]
    [InlineData("{|MXN112:(uint)g[p] - g[q]|}")]
    [InlineData("uint.MaxValue - ({|MXN112:u[p] - u[q]|})")]
    [InlineData("Math.Min(255, {|MXN112:u[p] - u[q]|})")]
    [InlineData("({|MXN112:u[p] - u[q]|} > 10 ? 1 : 5)")]
    [InlineData("(u[p] < u[q] ? {|MXN112:u[p] - u[q]|} : 1)")]
    [InlineData("(u[p] != u[q] ? {|MXN112:u[p] - u[q]|} : 1)")]
    [InlineData("{ uint one = u[p], two = u[q]; return {|MXN112:one - two|}; }")]
    public Task AValueThatWrapsIsReported(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("(byte)(255 - Math.Abs(g[p] - g[q]))")]
    [InlineData("(byte)((g[p] + g[q] + 1) / 2)")]
    [InlineData("(byte)(Math.Max(g[p], g[q]) - Math.Min(g[p], g[q]))")]
    [InlineData("(byte)(g[p] - g[p] / 4)")]
    [InlineData("(byte)(g[p] > g[q] ? g[p] - g[q] : g[q] - g[p])")]
    [InlineData("(g[p] < 128 ? (byte)(2 * g[p]) : 255)")]
    [InlineData("(g[p] < level ? (byte)(2 * g[p]) : 255)")]
    [InlineData("(Rises(p, q) ? (byte)(g[q] - g[p]) + (u[q] - u[p]) : 1)")]
    [InlineData("{ byte cost = (byte)(256 - Contrast(p, q)); if (g[p] == g[q]) cost = 255; return cost; }")]
    [InlineData("{ uint step = u[p] - u[q]; if (u[p] < u[q]) step = u[q] - u[p]; return step; }")]
    [InlineData("{ int most = Math.Max(g[p], g[q]); Console.Write(1); return (byte)(most - g[p]); }")]
    [InlineData("(u[p] > u[q] ? u[p] - u[q] : u[q] - u[p])")]
    [InlineData("Math.Max(u[p], u[q]) - Math.Min(u[p], u[q])")]
    [InlineData("(long)u[p] - u[q]")]
    [InlineData("(byte)Math.Clamp(n[p], 0, 255) + (byte)Math.Min(n[p], 255) + (byte)Math.Max(0, n[q])")]
    [InlineData("{ int percent = g[p]; System.Diagnostics.Debug.Assert(percent <= 100); return (byte)(2 * percent); }")]
    public Task AValueThatFitsOrIsGuardedIsLeftAlone(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("(byte)n[p]")]
    [InlineData("(byte)Math.Abs(n[p] - n[q])")]
    [InlineData("(byte)(g[p] * n[0])")]
    [InlineData("(byte)(g[p] / 2 + level)")]
    [InlineData("(byte)(255 * f[p])")]
    [InlineData("(byte)(p.X + g[p])")]
    [InlineData("(byte)(Half(p) + Half(q))")]
    [InlineData("(byte)(h[g[p]] + 1)")]
    [InlineData("(byte)(h[p] - g[p])")]
    [InlineData("(byte)(255 * g[p] / (h[p] + 1))")]
    [InlineData("(byte)(255 * g[p])")]
    [InlineData("(byte)(w[p] >> 4)")]
    [InlineData("(ushort)(4095 - Math.Abs(w[p] - w[q]))")]
    [InlineData("(flag ? (byte)w[p] : 1)")]
    [InlineData("{ int cost = 0; if (p.X == 0) cost += 200; if (p.X == n[0]) cost += 200; return (byte)cost; }")]
    [InlineData("u[p.Index + 1] - u[p]")]
    [InlineData("ul[p] - u[q]")]
    public Task AValueThatMayFitIsLeftAlone(string cost) => Costs.Check(cost, Helpers);

    [Theory]
    [InlineData("unchecked((byte)(g[p] - g[q]) + (u[p] - u[q]))")]
    [InlineData("(byte)unchecked(g[p] - g[q])")]
    [InlineData("checked((byte)(g[p] + g[q]))")]
    [InlineData("{ unchecked { return (byte)(g[p] * 31); } }")]
    [InlineData("(byte)((g[p] - g[q]) & 0xFF) + ((u[p] - u[q]) & 0xFF)")]
    [InlineData("unchecked(Less(g[p], g[q]))")]
    [InlineData("(byte)~g[p]")]
    [InlineData("(sbyte)g[p]")]
    [InlineData("Math.Abs((sbyte)(g[p] - g[q]))")]
    [InlineData("Math.Abs((int)(u[p] - u[q]))")]
    [InlineData("Math.Min(u[p] - u[q], u[q] - u[p])")]
    [InlineData("{ int turn = (byte)(g[p] - g[q]); return turn > 128 ? 256 - turn : turn; }")]
    [InlineData("{ uint step = u[p] - u[q]; return step * step; }")]
    [InlineData("u[p] - u[q] + 5000")]
    [InlineData("((uint)(g[p] - 10) < 20 ? 1 : 2)")]
    public Task AWrapThatIsMeantIsLeftAlone(string cost) => Costs.Check(cost, Helpers);

    [Fact]
    public Task AHelperThatMayBeOverriddenIsNotRead() => LabelerTest.Check(Costs.Labeler("""
        [Pairwise] byte M(Cell p, Cell q, bool differ) => (byte)(differ ? Weight(p) : 0);
        protected virtual int Weight(Cell p) => 2 * g[p];
        """));

    [Fact]
    public Task AChangeOfSignIsASlipOnlyInTheCostItself() =>
        LabelerTest.Check(Costs.Labeler("[Pairwise] sbyte M(Cell p, Cell q, bool differ) => differ ? {|MXN111:(sbyte)g[p]|} : (sbyte)((sbyte)g[q] / 2);"));

    [Theory]
    [InlineData("(byte)(256 - Math.Abs(g[p] - g[q]))", "A value of 1 to 256 does not fit in byte: 256 becomes 0,")]
    [InlineData("(ushort)(g[p] - g[q])", "A value of -255 to 255 does not fit in ushort: -255 becomes 65281,")]
    [InlineData("(byte)(g[p] * 1.5)", "A value of 0 to 382 does not fit in byte: 382 becomes an unrelated number,")]
    [InlineData("u[p] - u[q]", "Nothing orders these two uint values, and 100 - 101 gives 4294967295,")]
    public async Task TheMessageGivesTheValues(string cost, string start) => Assert.StartsWith(start, await Costs.Message(cost), StringComparison.Ordinal);
}
