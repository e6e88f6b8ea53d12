using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class TableTests
{
    [Theory]
    [InlineData("=> a && !b ? {|MXN101:float.NaN|} : 1;")]
    [InlineData("=> (a, b) switch { (true, _) => 1, (_, true) => 2, _ => {|MXN101:gray[p.Index] * float.NaN|} };")]
    [InlineData("{ float zero = 0; if (a) return b ? 1 : 2; return {|MXN101:zero / zero|}; }")]
    [InlineData("{ if (p.X < 0) throw new Exception(); float cost = 1; if (a & b) cost += float.NaN; return {|MXN101:cost|}; }")]
    [InlineData("=> a && !b && p.X > 9 ? float.NaN : 1;")]
    [InlineData("=> a ? (float.IsNaN(gray[0] + float.NaN) ? 1 : 2) : b ? 3 : 4;")]
    [InlineData("=> a && !a ? float.NaN : a ? 1 : b ? 2 : 3;")]
    [InlineData("=> a && !b ? {|MXN101:MathF.Sqrt(-1)|} : 0;")]
    [InlineData("=> a && !b ? {|MXN101:Math.Max(gray[0], float.NaN)|} : 0;")]
    [InlineData("=> a && !b ? MathF.Log(0) : MathF.Sqrt(gray[0]);")]
    public Task AnEntryIsAlwaysNaN(string body) => CheckPairwise(body);

    [Theory]
    [InlineData("=> {|MXN102:throw new NotImplementedException()|};")]
    [InlineData("{ if (a is true && b is not true) {|MXN102:throw new Exception();|} return 1; }")]
    [InlineData("{ if (p.X < 0) throw new Exception(); switch (a, b) { case (true, _): return 1; case (_, true): return 2; } {|MXN102:throw new Exception();|} }")]
    [InlineData("=> (a, b) == (true, true) ? {|MXN102:Fail()|} : 0; static float Fail() => throw new Exception();")]
    [InlineData("=> ((a ? 2 : 0) + (b ? 1 : 0)) switch { 0 => 5, 1 or 2 => p.X, > 2 and < 4 => 6, _ => throw new Exception() };")]
    [InlineData("{ if (a && gray[p.Index] < 0) throw new Exception(); return a ? 1 : b ? 2 : 3; }")]
    [InlineData("{ try { if (a) throw new Exception(); } catch (Exception) { return 1; } return b ? 2 : 3; }")]
    [InlineData("=> {|MXN102:gray[p.Index] / (a && !b ? 0 : 1)|};")]
    [InlineData("=> gray[p.Index] / (a && !b ? 0f : 1);")]
    [InlineData("{ int count = a && !b ? 0 : 2; return count == 0 ? 9 : gray[p.Index] / count; }")]
    public Task AnEntryAlwaysThrows(string body) => CheckPairwise(body);

    [Theory]
    [InlineData("=> (a, b) {|MXN103:switch|} { (false, false) => 0, (true, true) => 1, (true, false) => 2 };")]
    [InlineData("=> a {|MXN103:switch|} { true when b => 1, false => 2 };")]
    [InlineData("=> (a, b, p.X) {|MXN103:switch|} { (true, _, > 0) => 1, (_, true, _) => 2 };")]
    [InlineData("{ if (a == b) return 0; return (a, b) switch { (true, false) => 1, (false, true) => 2 }; }")]
    [InlineData("=> (a, b) switch { (true, _) when p.X >= 0 => 1, (false, var other) => other ? 2 : 3 };")]
    public Task AnEntryIsMissingFromASwitch(string body) => CheckPairwise(body);

    [Theory]
    [InlineData("MXN104", "=> 1;")]
    [InlineData("MXN104", "=> a == b ? gray[p.Index] : gray[p.Index];")]
    [InlineData("MXN104", "=> a || !a ? Weight(p) : b ? 1 : 0; float Weight(Cell p) => p.X;")]
    [InlineData("MXN104", "{ float sum = 0; foreach (int value in gray) sum += value; return sum; }")]
    [InlineData("MXN104", "{ var pair = (First: a, b); return pair.First == a && pair.Item2 == b ? 3 : 4; }")]
    [InlineData("MXN104", "=> Math.Max(a == b ? 1 : 0, 5);")]
    [InlineData("MXN105", "=> a == b ? float.PositiveInfinity : 1f / 0;")]
    [InlineData("MXN201", "=> a == b ? 0 : 255 - Math.Abs(gray[p.Index] - gray[q.Index]);")]
    [InlineData("MXN201", "=> a ^ b ? float.PositiveInfinity : -1;")]
    [InlineData("MXN201", "=> (a, b) switch { (true, false) => gray[p.Index], (false, true) => gray[p.Index], _ => 0 };")]
    [InlineData("MXN201", "=> Math.Abs(Convert.ToInt32(a) - Convert.ToInt32(b)) * gray[p.Index];")]
    [InlineData("MXN201", "{ bool same = a.Equals(b); if (p.X > 3) return same ? 1 : 2; return Weight(same); } float Weight(bool same) => 0;")]
    [InlineData("MXN201", "{ int count = 0; if (a) count++; if (b) count++; return count % 2; }")]
    public Task TheWholeTableIsJudged(string id, string body) =>
        CheckMembers($"[Pairwise] float {{|{id}:M|}}(Cell p, Cell q, bool a, bool b) {body}");

    [Theory]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool a, bool {|MXN106:b|}) => a ? 1 : 0;")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool {|MXN106:a|}, bool b) => a ? (b ? 1 : 2) : (b ? 1 : 2);")]
    [InlineData("[Pairwise] int M(Cell p, Cell q, bool a, bool _) => a ? 1 : 0;")]
    [InlineData("[Pairwise] PairTable<int> {|MXN106:M|}(Cell p, Cell q) { int w = gray[p.Index]; return new(0, 0, w, w); }")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> {|MXN106:M|} => [0, 0, 1, 1];")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> {|MXN106:M|} => [0, 1, 0, 1];")]
    [InlineData("[Pairwise] static ReadOnlySpan<int> M => [0, 0, 1, 2];")]
    [InlineData("[Pairwise] int {|MXN104:M|}(Cell p, Cell q, bool differ) => gray[p.Index];")]
    [InlineData("[Pairwise] PairTable<int> {|MXN104:M|}(Cell p, Cell q) => new(p.X, p.X, p.X, p.X);")]
    [InlineData("[Pairwise] PairTable<int> {|MXN104:M|}(Cell p, Cell q) => default;")]
    [InlineData("[Pairwise] PairTable<int> {|MXN201:M|}(Cell p, Cell q) => new(c01: p.X, c00: 0, c11: 0, c10: p.X);")]
    [InlineData("[Pairwise] PairTable<double> M(Cell p, Cell q) => new(0, p.X > 0 ? 1 : 2, {|MXN101:double.NaN|}, 0);")]
    [InlineData("[Pairwise] PairTable<int> M(Cell p, Cell q) => p.X > 0 ? new(0, 1, 2, 0) : default;")]
    [InlineData("[Pairwise] PairTable<int> M(Cell p, Cell q) => Other(p); PairTable<int> Other(Cell p) => default;")]
    [InlineData("[Pairwise] static ReadOnlySpan<float> {|MXN104:M|} => [0, -0f, 0, 0];")]
    [InlineData("[Pairwise] static ReadOnlySpan<float> {|MXN104:M|} => [16777216, 16777217, 16777216, 16777216];")]
    [InlineData("[Pairwise] static ReadOnlySpan<long> M => [1L << 53, (1L << 53) + 1, 1L << 53, 1L << 53];")]
    [InlineData("[Pairwise] static ReadOnlySpan<float> {|MXN105:M|} => [I, I, I, I]; const float I = float.PositiveInfinity;")]
    [InlineData("[Pairwise] protected virtual int M(Cell p, Cell q, bool a, bool b) => 0;")]
    [InlineData("[Pairwise] PairTable<int> M(Cell p, Cell q) => new(Next(9), Next(9), Next(9), Next(9)); int Next(int limit) => gray[0]++ % limit;")]
    [InlineData("[Pairwise] PairTable<int> {|MXN201:M|}(Cell p, Cell q) => new(0, Weight(p), Weight(p), 0); int Weight(Cell p) => p.X;")]
    public Task EveryPairwiseFormIsRead(string member) => CheckMembers(member);

    [Theory]
    [InlineData("[Unary] int {|MXN104:M|}(Cell p, bool label) => gray[p.Index];")]
    [InlineData("[Unary] UnaryTable<int> {|MXN104:M|}(Cell p) => new(gray[p.Index], gray[p.Index]);")]
    [InlineData("[Unary] UnaryTable<int> M(Cell p) => new(gray[p.Index], 255 - gray[p.Index]);")]
    [InlineData("[Unary] double M(Cell p, bool label) => label ? {|MXN101:float.NaN|} : 0;")]
    [InlineData("[Unary] double M(Cell p, bool label) => label ? double.PositiveInfinity : double.NegativeInfinity;")]
    [InlineData("[Unary] private partial int M(Cell p, bool label); private partial int {|MXN104:M|}(Cell p, bool label) => 0;")]
    public Task EveryUnaryFormIsRead(string member) => CheckMembers(member, "Neighborhood.None");

    [Theory]
    [InlineData("=> a == b ? (a ? 5 : 7) : -3;")]
    [InlineData("=> a == b ? 0 : a ? gray[p.Index] : gray[q.Index];")]
    [InlineData("=> a && !b ? float.PositiveInfinity : 0;")]
    [InlineData("=> Other(a, b); float Other(bool a, bool b) => 0;")]
    [InlineData("=> a == b ? 0 : Other(x: p.X, y: a ? 1 : 2); float Other(int y, int x) => 0;")]
    [InlineData("{ Span<int> table = stackalloc int[2]; table[0] = a ? 1 : 0; table[1] = b ? 2 : 0; return table[0] + table[1]; }")]
    [InlineData("{ Span<int> table = stackalloc int[1]; int before = table[0]; table[0]++; return a && b ? before : table[0]; }")]
    [InlineData("{ ReadOnlySpan<bool> labels = [a, b]; return labels[0] ? 1 : labels[1] ? 2 : 3; }")]
    [InlineData("{ int cost = 0; Add(ref cost, a); Add(ref cost, b); return cost; } static void Add(ref int sum, bool one) { }")]
    [InlineData("{ int cost = 0; ref int alias = ref cost; alias = a ? 1 : b ? 2 : 3; return cost; }")]
    [InlineData("{ int x = 0, y = 0; (a ? ref x : ref y) = b ? 1 : 2; return x; }")]
    [InlineData("{ Split(a, b, out int cost); return cost; } static void Split(bool a, bool b, out int cost) => cost = 0;")]
    [InlineData("{ return Pick(); float Pick() => a ? 1 : b ? 2 : 3; }")]
    [InlineData("{ float cost = float.NaN; Set(); return cost; void Set() => cost = a ? 1 : b ? 2 : 3; }")]
    [InlineData("{ var hash = new HashCode(); hash.Add(a); hash.Add(b); return hash.ToHashCode(); }")]
    [InlineData("{ var pair = (X: 0, Y: 0); pair.X = a ? 1 : 0; pair.Y += b ? 2 : 0; return pair.X + pair.Y; }")]
    [InlineData("{ if (p.X > q.X) (a, b) = (b, a); return a && !b ? 1 : 0; }")]
    [InlineData("=> gray[(a ? 2 : 0) + (b ? 1 : 0)] is > 0 and var cost ? cost : 0;")]
    [InlineData("=> ((p.X, p.Y) with { X = a ? 1 : 0, Y = b ? 1 : 0 }).GetHashCode();")]
    [InlineData("{ bool? label = a ? b : null; return label switch { null => 0, true => 1, false => 2 }; }")]
    [InlineData("{ float sum = 0; for (int i = 0; i < gray.Length; i++) sum += a ? i : b ? 1 : 0; return sum; }")]
    [InlineData("{ byte cost = 255; unchecked { cost += (byte)(a ? 1 : b ? 2 : 3); } return cost; }")]
    public Task ASoundTableIsLeftAlone(string body) => CheckPairwise(body);

    [Fact]
    public Task AnInheritedSignatureGetsNoSuggestion() => Check("""
        interface ICut { int Cut(Cell p, Cell q, bool a, bool b); }
        [GridLabeler(Neighborhood.Four)]
        partial class A : ICut { [Pairwise] public int Cut(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 1; }
        """);

    [Fact]
    public Task AnOverrideKeepsItsSignatureAndInAnAbstractTypeIsOnlyADefault() => Check("""
        abstract class Base { protected abstract int Cut(Cell p, Cell q, bool a, bool b); }
        [GridLabeler(Neighborhood.Four)]
        partial class A : Base { [Pairwise] protected override int Cut(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 1; }
        [GridLabeler(Neighborhood.Four)]
        abstract partial class B : Base { [Pairwise] protected override int Cut(Cell p, Cell q, bool a, bool b) => 0; }
        [GridLabeler(Neighborhood.Four)]
        partial class C : Base { [Pairwise] protected override int {|MXN104:Cut|}(Cell p, Cell q, bool a, bool b) => 0; }
        """);

    [Fact]
    public async Task TheMessageNamesTheLabels()
    {
        string source = Labeler("[Pairwise] float M(Cell p, Cell q, bool a, bool b) => a == b ? 0 : float.NaN;");

        var diagnostic = Assert.Single(await Compilations.Create(source).Analyze());

        Assert.Contains("(a: false, b: true) or (a: true, b: false)", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("static ReadOnlySpan<int> M => [0, 0, 1, 1];", "second")]
    [InlineData("static ReadOnlySpan<int> M => [0, 1, 0, 1];", "first")]
    [InlineData("PairTable<int> M(Cell p, Cell q) => new(0, 0, p.X, p.X);", "second")]
    [InlineData("PairTable<int> M(Cell p, Cell q) => new(0, p.X, 0, p.X);", "first")]
    public async Task TheMessageNamesTheCellThatATableIgnores(string member, string cell)
    {
        var diagnostic = Assert.Single(await Compilations.Create(Labeler("[Pairwise] " + member)).Analyze());

        Assert.Contains($"the {cell} cell's label", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    private static Task CheckPairwise(string body) => CheckMembers("[Pairwise] float M(Cell p, Cell q, bool a, bool b) " + body);
}
