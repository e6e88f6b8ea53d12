using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class PurityTests
{
    [Theory]
    [InlineData("cost = {|MXN107:random.Next(9)|};")]
    [InlineData("cost = {|MXN107:Random.Shared.NextDouble()|};")]
    [InlineData("var shared = Random.Shared; cost = {|MXN107:shared.Next()|};")]
    [InlineData("cost = {|MXN107:{|MXN109:new Random()|}.Next()|};")]
    [InlineData("cost = {|MXN107:DateTime.UtcNow|}.Ticks + {|MXN107:Environment.TickCount|};")]
    [InlineData("cost = {|MXN107:System.Diagnostics.Stopwatch.GetTimestamp()|};")]
    [InlineData("cost = {|MXN107:Guid.NewGuid()|}.GetHashCode();")]
    [InlineData("cost = {|MXN107:System.Security.Cryptography.RandomNumberGenerator.GetInt32(9)|};")]
    [InlineData("var seeded = {|MXN109:new Random(p.Index)|}; cost = seeded.Next();")]
    [InlineData("cost = new DateTime(2000, 1, 1).Ticks + nameof(DateTime.Now).Length;")]
    [InlineData("if (p.X < 0) throw new Exception($\"at {DateTime.Now}\");")]
    [InlineData("cost = random?{|MXN107:.Next()|} ?? 0;")]
    [InlineData("var mine = random; mine = Seeded(p); cost = mine.Next(); static Random Seeded(Cell p) => null!;")]
    public Task RandomNumbersAndClocksAreNotRepeatable(string statements) => CheckStatements(statements);

    [Theory]
    [InlineData("{|MXN108:calls|}++;")]
    [InlineData("{|MXN108:Total|} += cost;")]
    [InlineData("{|MXN108:gray[p.Index]|} = 0;")]
    [InlineData("{|MXN108:this.seen[0]|} = 1;")]
    [InlineData("({|MXN108:calls|}, cost) = (1, 2);")]
    [InlineData("int.TryParse(\"1\", out {|MXN108:calls|});")]
    [InlineData("{|MXN108:Interlocked.Increment(ref calls)|};")]
    [InlineData("{|MXN108:seen.Add(p.Index)|};")]
    [InlineData("cost = Volatile.Read(ref calls) + (seen.Contains(1) ? 1 : 0);")]
    [InlineData("var pair = (p.X, p.Y); pair = pair with { X = 1 }; cost += pair.X;")]
    [InlineData("var pair = new ValueTuple<int, int> { Item1 = 1 }; pair.Item2++;")]
    [InlineData("ref int first = ref gray[0]; first = ref gray[1]; cost = first;")]
    [InlineData("if (p.X < 0) { calls++; throw new Exception(); }")]
    [InlineData("{|MXN108:Array.Sort(gray)|};")]
    [InlineData("seen?{|MXN108:.Add(1)|};")]
    [InlineData("{|MXN108:gray.AsSpan()[p.Index]|} = 1;")]
    [InlineData("ref int mine = ref gray[p.Index]; {|MXN108:mine|}++;")]
    [InlineData("int own = 0; scoped ref int mine = ref gray[0]; mine = ref own; mine++;")]
    [InlineData("int copy = calls; copy++; Span<int> own = stackalloc int[2]; own.Sort();")]
    public Task StateIsOnlyRead(string statements) => CheckStatements(statements);

    [Theory]
    [InlineData("cost = {|MXN109:gray.Where(value => value > p.X).Sum()|};")]
    [InlineData("cost = {|MXN109:(from value in gray select value + 1).Max()|};")]
    [InlineData("cost = Array.FindIndex(gray, {|MXN109:value => value > p.X|});")]
    [InlineData("cost = Array.FindIndex(gray, {|MXN109:value => value > calls|});")]
    [InlineData("cost = Array.FindIndex(gray, {|MXN109:seen.Contains|});")]
    [InlineData("object boxed = {|MXN109:p.X|};")]
    [InlineData("cost = {|MXN109:new[] { p.X, p.Y }|}[0];")]
    [InlineData("int[] both = {|MXN109:[p.X, p.Y]|};")]
    [InlineData("List<int> both = {|MXN109:[p.X, p.Y]|};")]
    [InlineData("cost = {|MXN109:gray[1..3]|}.Length;")]
    [InlineData("cost = {|MXN109:gray.AsSpan().ToArray()|}.Length;")]
    [InlineData("cost = {|MXN109:Largest(1, 2)|} + Largest();")]
    [InlineData("cost = {|MXN109:new { p.X }|}.X;")]
    [InlineData("string text = {|MXN109:$\"{p.X},{p.Y}\"|};")]
    [InlineData("string text = {|MXN109:\"x\" + p.X + p.Y|};")]
    [InlineData("cost = {|MXN109:p.X.ToString()|}.Length;")]
    [InlineData("string text = {|MXN109:$\"{p.X}\"|}; if (p.X < 0) throw new Exception(text);")]
    [InlineData("cost = {|MXN109:\"text\"[p.X..]|}.Length + {|MXN109:p.ToString()|}.Length;")]
    [InlineData("cost = {|MXN109:BitConverter.GetBytes(p.X)|}[0];")]
    public Task TheCostPathStaysOffTheHeap(string statements) => CheckStatements(statements);

    [Theory]
    [InlineData("Span<int> both = stackalloc[] { p.X, p.Y }; cost = both[1] + gray.AsSpan()[1..].Length + gray[^1];")]
    [InlineData("ReadOnlySpan<int> both = [p.X, p.Y]; ReadOnlySpan<byte> steps = new byte[] { 1, 2 }; int[] none = [];")]
    [InlineData("var next = new Cell(1, 1, 0, 0); var (x, y) = (next.X, MathF.Exp(p.Y)); int? maybe = x;")]
    [InlineData("cost = Array.FindIndex(gray, value => value > 0) + Array.FindIndex(gray, int.IsEvenInteger);")]
    [InlineData("cost = Twice(); int Twice() => 2 * p.X;")]
    [InlineData("const string Name = $\"{nameof(p)}\" + \"!\"; cost = Name.Length + gray.Max();")]
    [InlineData("cost = Axes.X.HasFlag(Axes.Y) ? (int)(object)p.X : 0;")]
    [InlineData("if (p.X < 0) throw new ArgumentException($\"{p}\" + string.Join(',', gray.Select(value => value + p.X)));")]
    [InlineData("if (p.X < 0) { string text = $\"{p}\"; Console.WriteLine(text); throw new Exception(text); }")]
    [InlineData("if (p.X < 0) Fail($\"{p}\"); static void Fail(string text) => throw new Exception(text);")]
    [InlineData("cost = p.X >= 0 ? 1 : throw new Exception(p.X.ToString());")]
    [InlineData("ArgumentNullException.ThrowIfNull(gray); ArgumentOutOfRangeException.ThrowIfNegative(p.X);")]
    [InlineData("System.Diagnostics.Debug.Assert(p.X >= 0, \"at \" + p);")]
    [InlineData("foreach (int value in seen) cost += value;")]
    [InlineData("cost = gray.ElementAtOrDefault(p.X) + seen.FirstOrDefault() + (Axes.X.Equals(Axes.Y) ? \"text\"[^1] : 0);")]
    [InlineData("static bool IsSet<T>(T value) { object boxed = value; return boxed is int; } cost = IsSet(p.X) ? 1 : 0;")]
    public Task ValuesGuardsAndCachedDelegatesAreFree(string statements) => CheckStatements(statements);

    [Theory]
    [InlineData("seen ??= new List<int>();")]
    [InlineData("cost = (seen ?? (seen = new List<int>())).Count;")]
    [InlineData("if (seen is null) seen = new List<int>();")]
    [InlineData("if (gray == null) { gray = new int[9]; gray[0] = 1; }")]
    [InlineData("if (!ready) { seen.Add(1); ready = true; }")]
    [InlineData("LazyInitializer.EnsureInitialized(ref seen, () => new List<int>());")]
    [InlineData("if (seen is null) {|MXN108:calls|}++;")]
    [InlineData("if (seen is not null) {|MXN108:seen|} = null;")]
    [InlineData("int[] own = null; own ??= {|MXN109:new int[9]|};")]
    public Task AFieldMayBeFilledOnFirstUse(string statements) => CheckStatements(statements);

    [Theory]
    [InlineData("if (p.X < 0) throw new Exception(Describe()); string Describe() => $\"{p}\";")]
    [InlineData("cost = Describe().Length; string Describe() => {|MXN109:$\"{p}\"|};")]
    [InlineData("if (p.X < 0) { var next = gray.Select(value => value + 1); throw new Exception(string.Join(',', next)); }")]
    [InlineData("if (p.X < 0) { string text = $\"{p}\"; foreach (int value in gray) { if (value > 0) break; } throw new Exception(text); }")]
    [InlineData("if (p.X < 0) { string text = $\"{p}\"; if (p.Y < 0) throw new ArgumentException(text); else throw new Exception(text); }")]
    [InlineData("if (p.X < 0) Fail($\"{p}\"); static void Fail(string text) { Console.WriteLine(text); throw new Exception(text); }")]
    [InlineData("Check({|MXN109:$\"{p}\"|}); static void Check(string text) { if (text != null) return; throw new Exception(); }")]
    [InlineData("foreach (int value in gray) { string text = {|MXN109:$\"{p}\"|}; if (value > 0) continue; throw new Exception(text); }")]
    [InlineData("const bool Trace = false; if (Trace) Console.WriteLine($\"{p} {calls++}\");")]
    [InlineData("try { cost = gray[q.Index]; } catch (IndexOutOfRangeException) { Console.WriteLine($\"{q}\"); }")]
    [InlineData("if (p.X < 0) Environment.FailFast($\"{p}\");")]
    public Task CodeThatOnlyFailsOrNeverRunsIsOffTheCostPath(string statements) => CheckStatements(statements);

    [Fact]
    public Task OtherMembersMayDoAsTheyLike() => CheckMembers("""
        int calls;
        [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? gray[p.Index] : 0;
        int Noise(Cell p, Cell q, bool differ) => new int[++calls].Length + Random.Shared.Next();
        """);

    private static Task CheckStatements(string statements) => CheckMembers($$"""
        readonly Random random = new(1);
        List<int> seen = [];
        int calls;
        bool ready;
        static double Total { get; set; }
        static int Largest(params int[] values) => 0;

        [Pairwise]
        double M(Cell p, Cell q, bool differ)
        {
            double cost = gray[p.Index];
            {{statements}}
            return differ ? cost : -1;
        }
        """);
}
