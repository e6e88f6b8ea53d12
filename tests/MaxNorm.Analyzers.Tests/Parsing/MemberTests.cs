using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class MemberTests
{
    private const string Cost = "[Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;";

    [Theory]
    [InlineData("[GridLabeler(Neighborhood.Four)] partial class {|MXN007:A|} { }")]
    [InlineData("[GridLabeler(Neighborhood.None)] partial class {|MXN007:A|} { [Mask] bool M(Cell p) => true; }")]
    [InlineData($$"""partial class A { } [GridLabeler(Neighborhood.None)] partial class {|MXN007:A|} { {{Cost}} }""")]
    [InlineData("[GridLabeler(Neighborhood.None)] partial class A { [Unary] static ReadOnlySpan<int> M => [0, 1]; }")]
    public Task ALabelerNeedsATerm(string source) => Check(source);

    [Theory]
    [InlineData("[Unary] int M(in Cell p, ref readonly bool label) => label ? 1 : 0;")]
    [InlineData("[Unary] public static UnaryTable<int> M(Cell p) => new(p.X, p.Y);")]
    [InlineData("[Pairwise(2, 0)] protected PairTable<int> M(Cell p, Cell q) => new(0, 1, 2, 3);")]
    [InlineData("[Seed] bool? S(Cell p) => null; [Mask] static bool M(in Cell p) => true;")]
    [InlineData("[Unary] private partial int M(Cell p, bool label); private partial int M(Cell p, bool label) => label ? 1 : 0;")]
    public Task EveryFormIsAccepted(string member) => CheckMembers(Cost + member);

    [Theory]
    [InlineData("[Unary] int {|MXN008:M|}(Cell p) => 0;")]
    [InlineData("[Unary] int {|MXN008:M|}(bool label, Cell p) => 0;")]
    [InlineData("[Unary] int {|MXN008:M|}(int index, bool label) => 0;")]
    [InlineData("[Unary] void {|MXN008:M|}(Cell p, bool label) { }")]
    [InlineData("[Unary] int {|MXN008:M|}(ref Cell p, bool label) => 0;")]
    [InlineData("[Unary] int {|MXN008:M|}(Cell p, out bool label) { label = true; return 0; }")]
    [InlineData("[Unary] int {|MXN008:M|}<T>(Cell p, bool label) => 0;")]
    [InlineData("[Unary] int {|MXN008:M|}(Cell p, bool label, int scale = 1) => 0;")]
    [InlineData("[Unary] PairTable<int> {|MXN008:M|}(Cell p) => default;")]
    [InlineData("[Unary] ReadOnlySpan<int> {|MXN008:M|} => [0, 1];")]
    [InlineData("[Unary] static int[] {|MXN008:M|} => [0, 1];")]
    [InlineData("[Pairwise(2, 0), Pairwise(3, 0)] PairTable<int> {|MXN008:M|}(Cell p, Cell q, bool differ) => default;")]
    [InlineData("[Seed] bool {|MXN008:M|}(Cell p) => true;")]
    [InlineData("[Mask] bool? {|MXN008:M|}(Cell p) => true;")]
    public Task OtherSignaturesFitNoForm(string member) => CheckMembers(Cost + member);

    [Fact]
    public Task AnExplicitImplementationFitsNoForm() => Check($$"""
        interface IMask { bool M(Cell p); }
        [GridLabeler(Neighborhood.Four)] partial class A : IMask { {{Cost}} [Mask] bool IMask.{|MXN008:M|}(Cell p) => true; }
        """);

    [Fact]
    public async Task TheMessageListsTheForms()
    {
        var diagnostic = Assert.Single(await Compilations.Create(Labeler("[Pairwise] int M() => 0;")).Analyze());

        Assert.All(
            ["bool a, bool b", "bool differ", "PairTable<T>", "ReadOnlySpan<T>"],
            form => Assert.Contains(form, diagnostic.GetMessage(null), StringComparison.Ordinal));
    }

    [Fact]
    public Task EveryBuiltInNumberUpTo64BitsIsACost() => Check(string.Concat(
        from type in "sbyte byte short ushort int uint long ulong nint nuint float double".Split(' ')
        select $$"""[GridLabeler(Neighborhood.None)] partial class Of{{type}} { [Unary] UnaryTable<{{type}}> M(Cell p) => new(0, 1); }"""));

    [Theory]
    [InlineData("[Pairwise] {|MXN009:decimal|} M(Cell p, Cell q, bool differ) => 0;")]
    [InlineData("[Pairwise] {|MXN009:int?|} M(Cell p, Cell q, bool differ) => 0;")]
    [InlineData("[Pairwise] PairTable<{|MXN009:Half|}> M(Cell p, Cell q) => default;")]
    [InlineData("[Pairwise] static ReadOnlySpan<{|MXN009:char|}> M => ['a', 'b', 'c', 'd'];")]
    [InlineData(Cost + "[Unary] {|MXN010:long|} M(Cell p, bool label) => label ? 1 : 0;")]
    [InlineData(Cost + "[Unary] UnaryTable<{|MXN010:float|}> M(Cell p) => new(0, 1);")]
    [InlineData(Cost + "[Unary] Int32 M(Cell p, bool label) => label ? 1 : 0;")]
    public Task CostsHaveOneSupportedType(string members) => CheckMembers(members);

    [Theory]
    [InlineData("[{|MXN011:Pairwise|}] static ReadOnlySpan<int> M => [0, 1, 2, 3];")]
    [InlineData("[Unary] static ReadOnlySpan<int> M => [0, 1]; [{|MXN011:Unary|}] static ReadOnlySpan<int> N => [1, 0];")]
    [InlineData("[Seed] bool? M(Cell p) => null; [{|MXN011:Seed|}] bool? N(Cell p) => null;")]
    [InlineData("[Mask] bool M(Cell p) => true; [{|MXN011:Mask|}] bool N(Cell p) => true;")]
    [InlineData("[Pairwise(1, 0)] static ReadOnlySpan<int> M => [0, 1, 2, 3];")]
    public Task ATermHasOneMember(string members) => CheckMembers(Cost + members);

    [Theory]
    [InlineData("=> [0, 1, Big, float.PositiveInfinity]; const long Big = 1L << 40;")]
    [InlineData("=> new float[] { -0.0f, float.MinValue, 'a', default };")]
    [InlineData("{ get => (new[] { 0, 1f, 2 + 3, 4 }); }")]
    [InlineData("{ get { return [0, 1, 1, 0,]; } }")]
    [InlineData("=> {|MXN012:[0, 1, 1]|};")]
    [InlineData("=> {|MXN012:[]|};")]
    [InlineData("=> new float[] {|MXN012:{ 0, 1, 2, 3, 4 }|};")]
    [InlineData("=> new[] { 0, {|MXN013:Weight|}, {|MXN013:MathF.Sqrt(2)|}, 0 }; static readonly float Weight = 1;")]
    [InlineData("=> {|MXN013:Stored|}; static readonly float[] Stored = [0, 1, 1, 0];")]
    [InlineData("=> {|MXN013:new float[4]|};")]
    [InlineData("=> [0, 1, {|MXN014:float.NaN|}, {|MXN014:0f / 0|}];")]
    public Task AConstantTableIsFourConstants(string body) => CheckMembers("[Pairwise] static ReadOnlySpan<float> M " + body);

    [Theory]
    [InlineData("[Unary] static ReadOnlySpan<int> M => {|MXN012:[0, 1, 1, 0]|};")]
    [InlineData("[Unary] static ReadOnlySpan<int> M => [0, {|MXN013:1.5|}];")]
    [InlineData("[Unary] static ReadOnlySpan<uint> M => [0, {|MXN013:-1|}];")]
    [InlineData("[Unary] static ReadOnlySpan<int> M => [{|MXN013:.. new int[2]|}];")]
    [InlineData("[Unary] static ReadOnlySpan<int> {|MXN013:M|} { get { Console.WriteLine(); return [0, 1]; } }")]
    public Task AUnaryTableIsTwoConstantsOfItsType(string member) => CheckBroken(Labeler(member, "Neighborhood.None"));
}
