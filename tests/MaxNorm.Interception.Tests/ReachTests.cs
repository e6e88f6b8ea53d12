using static MaxNorm.Interception.Tests.Projects;

namespace MaxNorm.Interception.Tests;

/// <summary>Which calls are intercepted.</summary>
public class ReachTests
{
    private const string Abs = Marker + "Math.Abs(step)";

    [Fact]
    public void EveryKindOfMemberAndNoOtherMethod() => Of("""
        using static System.Math;

        namespace Deep.Down;

        partial struct Outer<T>
        {
            [GridLabeler(Neighborhood.Four)]
            partial class Host(int[] gray)
            {
                [Unary] int Data(Cell p, bool label) => label ? /*twin*/Abs(gray[p.Index]) : 0;
                [Pairwise] int Cut(Cell p, Cell q, bool differ) { return differ ? /*twin*/int.Max(p.X, /*twin*/Abs(q.X)) : 0; }
                [Seed] bool? Sure(Cell p) => /*twin*/Math.Min(p.X, p.Y) == 0 ? true : null;
                [Mask] bool Inside(Cell p) => /*twin*/System.Math.Clamp(max: 9, min: 0, value: p.X) == p.X;
                public int Unrelated() => Abs(gray[0]);
            }
        }
        """).AssertInterceptsMarked();

    [Theory]
    [InlineData("A(step)", $"int A(int step) => step > 9 ? B(step) : {Abs}; int B(int step) => A({Abs} / 2);")]
    [InlineData("A(step)", $"int A(int step) => {Abs}; static long A(long step) => Math.Abs(step);")]
    [InlineData("A<byte>(step)", $"int A<T>(int step) => {Abs};")]
    [InlineData("A(step)", $"int A(int step) {{ return Local(); int Local() => {Abs}; }}")]
    [InlineData("A(step)", $"private partial int A(int step); private partial int A(int step) => {Abs};")]
    [InlineData($"gray.Sum(step => {Abs})", "")]
    [InlineData($"(from g in gray let a = {Abs} where {Abs} > a select {Abs}).Sum()", "")]
    [InlineData("gray.Sum(A)", $"static int A(int step) => {Abs};")]
    [InlineData("A", $"int step => 1; int A => {Abs};")]
    [InlineData("this[step]", $"int this[int step] {{ get {{ return {Abs}; }} }}")]
    [InlineData("this[step] = 1", $"int this[int step] {{ set => _ = {Abs}; }}")]
    [InlineData("A(step)", $"static readonly Func<int, int> A = step => {Abs};")]
    [InlineData("A(step)", $"Func<int, int> A {{ get; }} = step => {Abs};")]
    [InlineData("A[step]", "static readonly int[] A = [Math.Abs(-1)];")]
    public void HelpersOfTheLabeler(string cost, string members) => Of(Labeler(cost, members)).AssertInterceptsMarked();

    [Theory]
    [InlineData("step.A()", $"static class H {{ public static int A(this int step) => {Abs}; }}")]
    [InlineData("H<byte>.A(step)", $"static class H<T> {{ public static int A(int step) => {Abs}; }}")]
    [InlineData("new H(step).A", $"struct H {{ public int A; public H(int step) => A = {Abs}; }}")]
    [InlineData("new H(step).A", $"struct H(int step) {{ public int A = {Abs}; }}")]
    [InlineData("new H(step).A", $"record B(int A); record H(int step) : B({Abs});")]
    [InlineData("new H() - step", $"struct H {{ public static int operator -(H h, int step) => {Abs}; }}")]
    [InlineData("-new H()", $"struct H {{ const int step = 1; public static int operator -(H h) => {Abs}; }}")]
    [InlineData("new H()", $"struct H {{ const int step = 1; public static implicit operator int(H h) => {Abs}; }}")]
    public void HelpersInAnotherFile(string cost, string helper) => Of(Labeler(cost), helper).AssertInterceptsMarked();

    [Fact]
    public void OverridesAndImplementations() => Of(
        Labeler("Metric!.Of(step) + Soften(step)", """
            public IMetric<int>? Metric { get; set; }
            protected virtual int Soften(int step) => step;
            """),
        $$"""
        interface IMetric<T> { int Of(T step); }
        struct Implicit : IMetric<int> { public int Of(int step) => {{Abs}}; }
        class Outer { class Explicit : IMetric<int> { int IMetric<int>.Of(int step) => {{Abs}}; } }
        class Namesake { public int Of(int step) => Math.Abs(step); }
        class Child() : Host([]) { protected override int Soften(int step) => {{Abs}}; }
        class Grandchild : Child { protected override int Soften(int step) => {{Abs}}; }
        """).AssertInterceptsMarked();

    [Theory]
    [InlineData($"Use(step => Math.Abs(step)) + {Abs}")]
    [InlineData("Use(step => gray.Sum(inner => Math.Abs(inner)))")]
    [InlineData("Use(step => Helper(step))")]
    [InlineData("gray.AsQueryable().Sum(step => Math.Abs(step))")]
    [InlineData("(from g in gray.AsQueryable() let a = Math.Abs(g) where Math.Abs(a) > 0 select Math.Abs(a)).Sum()")]
    [InlineData("((LambdaExpression)((int step) => Math.Abs(step))).Parameters.Count")]
    public void NothingInAnExpressionTree(string cost) => Of(Labeler(cost, """
        static int Use(Expression<Func<int, int>> tree) => tree.Compile()(1);
        static int Helper(int step) => Math.Abs(step);
        """)).AssertInterceptsMarked();

    [Theory]
    [InlineData("Math.Abs(step)", "static class Math { public static int Abs(int value) => 7; }")]
    [InlineData("(int)Math.Abs((decimal)step) + (int)Math.Abs((float)step) + Math.Sign(step)", "")]
    [InlineData("(int)float.Clamp(step, 0, 1) + int.MaxMagnitude(step, 1) + (int)Int128.Abs(step)", "")]
    [InlineData("Abs(step)", "static T Abs<T>(T value) where T : System.Numerics.INumber<T> => T.Abs(value);")]
    [InlineData("gray.Select(Math.Abs).Sum()", "")]
    public void NoMethodWithoutATwin(string cost, string members) => Of(Labeler(cost, members)).AssertInterceptsMarked();

    [Fact]
    public void AHelperOfTwoLabelersOnce() => Of(
        Labeler("Shared.A(step)"),
        Labeler("Shared.A(step)", name: "Second"),
        $"static class Shared {{ public static int A(int step) => {Abs}; }}").AssertInterceptsMarked();

    [Fact]
    public void NothingInAFileThatIsCompiledTwice()
    {
        const string Twice = "file class Metric : IMetric { public int Of(int step) => Math.Abs(step); }";
        string labeler = Labeler($"Metric!.Of({Abs})", "public IMetric? Metric { get; set; }");
        Of(labeler, "interface IMetric { int Of(int step); }", Twice, Twice).AssertInterceptsMarked();
    }

    // Without the generated class, each of these seems to call another overload than it does.
    [Theory]
    [InlineData("return (int)Math.Max(step, Generated.Wide);")]
    [InlineData("var wide = Pick(step, Generated.Wide); return (int)Math.Abs(wide);")]
    [InlineData("return (int)Math.Min((uint)step, Limit);")]
    public void NothingWhoseOverloadDependsOnGeneratedCode(string body) => Of(Labeler($"A({Abs})", $$"""
        const int Limit = Generated.Small;
        static T Pick<T>(T first, T second) => second;
        static int A(int step) { {{body}} }
        """)).AssertInterceptsMarked(
            OtherGenerator.Writing(_ => "static class Generated { public const long Wide = 1; public const int Small = 1; }"));

    [Fact]
    public void AVeryLongExpression() =>
        Of(Labeler(Abs + string.Concat(Enumerable.Repeat(" + step", 3000)))).AssertInterceptsMarked();
}
