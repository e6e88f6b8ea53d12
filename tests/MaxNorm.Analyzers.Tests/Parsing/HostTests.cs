using Microsoft.CodeAnalysis.CSharp;
using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class HostTests
{
    private const string Marked = "[GridLabeler(Neighborhood.Four)]";
    private const string Cost = "[Pairwise] static int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;";

    [Theory]
    [InlineData($$"""{{Marked}} class {|MXN001:A|} { {{Cost}} }""")]
    [InlineData($$"""{{Marked}} readonly record struct {|MXN001:A|} { {{Cost}} }""")]
    [InlineData($$"""class {|MXN001:Outer|} { partial struct Middle { {{Marked}} partial class A { {{Cost}} } } }""")]
    [InlineData($$"""class {|MXN001:Outer|} { {{Marked}} partial class A { {{Cost}} } {{Marked}} partial class B { {{Cost}} } }""")]
    [InlineData($$"""{{Marked}} class {|MXN001:Outer|} { {{Cost}} {{Marked}} class {|MXN001:A|} { {{Cost}} } }""")]
    [InlineData($$"""{{Marked}} partial class A { {{Cost}} class NotALabeler { } }""")]
    public Task EveryTypeAroundGeneratedCodeMustBePartial(string source) => Check(source);

    [Theory]
    [InlineData($$"""{{Marked}} static partial class {|MXN002:A|} { {{Cost}} }""")]
    [InlineData($$"""{{Marked}} file partial class {|MXN002:A|} { {{Cost}} }""")]
    [InlineData($$"""file partial class Outer { {{Marked}} partial class {|MXN002:A|} { {{Cost}} } }""")]
    [InlineData($$"""{{Marked}} partial interface {|MXN002:IA|} { {{Cost}} }""")]
    [InlineData($$"""{{Marked}} enum {|MXN002:A|} { }""")]
    [InlineData($$"""{{Marked}} partial class {|MXN002:A|} { {{Cost}} } partial struct A { }""")]
    public Task SomeTypesCannotHoldALabeler(string source) => CheckBroken(source);

    [Theory]
    [InlineData("int {|MXN003:Solve|};")]
    [InlineData("int {|MXN003:ToProblem|} => 0;")]
    [InlineData("class {|MXN003:CreateWorkspace|}<T> { }")]
    [InlineData("void {|MXN003:WorkspaceBytes|}(GridSize other) { }")]
    [InlineData("static void {|MXN003:Solve|}(GridSize s, Span<bool> l, CancellationToken c) { }")]
    [InlineData("void {|MXN003:Solve|}(GridSize s, Span<bool> l, IProgress<double> p, CancellationToken c) { }")]
    [InlineData("void Solve(GridSize s, Span<bool> l) { }")]
    [InlineData("void Solve(GridSize s, bool[] l, CancellationToken c) { }")]
    [InlineData("void Solve(Span<bool> l, CancellationToken c) { }")]
    [InlineData("void ToProblem(in GridSize s) { }")]
    [InlineData("void ToProblem<T>(GridSize s) { }")]
    [InlineData("int solve, MaxNormEngine;")]
    public Task OnlyWhatTheCompilerWouldRejectClashes(string member) => CheckMembers(Cost + member);

    [Fact]
    public Task AFixedSizeTakesOneMoreSignature() =>
        CheckMembers(Cost + "void {|MXN003:Solve|}(Span<bool> l, CancellationToken c) { }", "Neighborhood.Four, Width = 2, Height = 2");

    [Theory]
    [InlineData($$"""{{Marked}} partial class {|MXN003:Solve|} { {{Cost}} }""")]
    [InlineData($$"""{{Marked}} partial class A<{|MXN003:Solve|}> { {{Cost}} }""")]
    [InlineData($$"""{{Marked}} partial record A(int {|MXN003:ToProblem|}) { {{Cost}} }""")]
    [InlineData($$"""abstract class B { public abstract int Solve { get; } } {{Marked}} abstract partial class {|MXN003:A|} : B { {{Cost}} }""")]
    public Task TheTypesOwnHeaderCanClash(string source) => Check(source);

    [Theory]
    [InlineData("partial class A { [{|MXN004:Unary|}] int M(Cell p, bool label) => 0; }")]
    [InlineData("class A { [{|MXN004:Pairwise(1, 0)|}] static ReadOnlySpan<int> M => [0, 0, 0, 0]; }")]
    [InlineData("class A { [{|MXN004:Seed|}] bool? M(Cell p) => null; [{|MXN004:Mask|}] bool N(Cell p) => true; }")]
    [InlineData($$"""{{Marked}} partial class A { {{Cost}} class Inner { [{|MXN004:Mask|}] bool M(Cell p) => true; } }""")]
    [InlineData($$"""{{Marked}} partial class A { {{Cost}} void M() { [{|MXN004:Mask|}] bool Local(Cell p) => true; } }""")]
    [InlineData($$"""{{Marked}} partial class A { {{Cost}} Func<Cell, bool> mask = [{|MXN004:Mask|}] (Cell p) => true; }""")]
    [InlineData("namespace Mine { class MaskAttribute : Attribute { } class A { [Mask] bool M(Cell p) => true; } }")]
    public Task MarksBelongOnALabelersOwnMembers(string source) => Check(source);

    [Fact]
    public Task AnOldLanguageVersionIsNamed() =>
        new LabelerTest($$"""[{|MXN005:GridLabeler(Neighborhood.Four)|}] partial class A { {{Cost}} }""") { Version = LanguageVersion.CSharp11 }.RunAsync();

    [Fact]
    public async Task AFrameworkWithoutInlineArraysIsNamed()
    {
        var compilation = Compilations.CreateWithoutSolvers($$"""
            {{Marked}} partial class A { }
            namespace System { class Object; class Attribute; struct Void; struct Int32; class ValueType; class Enum; }
            namespace MaxNorm { enum Neighborhood { Four = 4 } class GridLabelerAttribute(Neighborhood n) : Attribute; }
            """).RemoveAllReferences();

        var diagnostic = Assert.Single(await compilation.Analyze(), found => found.Id == "MXN005");

        Assert.Contains(".NET 8", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public Task ErrorsShowInCodeThatAToolWrote() => Check($$"""
        // <auto-generated/>
        {{Marked}} class {|MXN001:A|} { {{Cost}} }
        """);
}
