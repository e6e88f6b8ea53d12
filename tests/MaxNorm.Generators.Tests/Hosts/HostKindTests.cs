using static MaxNorm.Generators.Tests.Hosts.Known;

namespace MaxNorm.Generators.Tests.Hosts;

/// <summary>Every kind of type, and any names in it, must compile without a warning and solve.</summary>
public class HostKindTests
{
    [Theory]
    [InlineData("partial class Host")]
    [InlineData("public sealed partial class Host")]
    [InlineData("partial struct Host")]
    [InlineData("readonly partial struct Host")]
    [InlineData("ref partial struct Host")]
    [InlineData("readonly ref partial struct Host")]
    [InlineData("partial record Host")]
    [InlineData("partial record class Host()")]
    [InlineData("partial record struct Host")]
    [InlineData("readonly partial record struct Host")]
    public Task AnyKindOfTypeSolves(string header) => Run([$"{Known.Attribute} {header} {{ {Members} }}"], "new Host()");

    [Theory]
    [InlineData("namespace A.B;", "", "new A.B.Host()")]
    [InlineData("namespace @class { namespace @int {", "} }", "new @class.@int.Host()")]
    [InlineData("static partial class Outer { public partial record struct Middle {", "} }", "new Outer.Middle.Host()")]
    [InlineData("partial class Outer<T> where T : struct {", "}", "new Outer<int>.Host()")]
    [InlineData("partial interface IOuter {", "}", "new IOuter.Host()")]
    [InlineData("ref partial struct @struct {", "}", "new @struct.Host()")]
    public Task ALabelerSolvesWhereverItIs(string before, string after, string labeler) =>
        Run([$"{before} {Known.Attribute} public partial class Host {{ {Members} }} {after}"], labeler);

    [Fact]
    public Task TypeParametersMayHaveTheEnginesNames() => Run(
        [$"{Known.Attribute} partial struct Host<Search, Topology, Rows, Scratch, Answers, Outcome, StepTable, Other, DeltaTable, MaxNormEngine, Api, Core> where Search : class, new() {{ {Members} }}"],
        "new Host<object, int, int, int, int, int, int, int, int, int, int, int>()");

    [Fact]
    public Task ALabelerMayBeSplitOverFiles() =>
        Run([$"{Known.Attribute} partial class Host;", .. Members.Split('\n').Select(member => $"partial class Host {{ {member} }}")], "new Host()");

    [Fact]
    public Task ARefStructReadsItsSpans() => Run(
        [$$"""
        using MaxNorm;
        {{Known.Attribute}}
        readonly ref partial struct Host(System.ReadOnlySpan<int> zeros)
        {
            readonly System.ReadOnlySpan<int> zeros = zeros;
            {{Members.Replace(".Unary(p, label)", ".Unary(p, label) + zeros[p.Index]", StringComparison.Ordinal)}}
        }
        """],
        "new Host(stackalloc int[35])");

    [Fact]
    public Task MembersMayBeKeywordsAndTakeInParameters() => Run(
        [$$"""
        using MaxNorm;
        {{Known.Attribute}}
        partial struct @event
        {
            [Seed] readonly bool? @if(in Cell @this) => {{Name}}.Seed(@this);
            [Mask] public static bool @true(in Cell p) => {{Name}}.Inside(p);
            [Unary] internal int @int(in Cell p, in bool @bool) => {{Name}}.Unary(p, @bool);
            [Pairwise] int @for(in Cell p, Cell q, bool a, in bool b) => {{Name}}.Pair(p, q, a, b);
        }
        """],
        "new @event()");

    [Fact]
    public Task UserNamesMayEqualOurs() => Run(
        [$$"""
        using MaxNorm;
        {{Known.Attribute}}
        partial class Topology(int size, int labels, int workspace)
        {
            public int MaxNormEngine => size + labels + workspace;
            public const int Offsets = 0, SlotBits = 0, Label = 0, Inline = 0, labeler = 0;
            public sealed class Search;
            public string Solve(string puzzle) => puzzle;
            [Seed] static bool? Mark(Cell p) => {{Name}}.Seed(p);
            [Mask] static bool Sweep(Cell p) => {{Name}}.Inside(p);
            [Unary] static int Shape(Cell p, bool label) => {{Name}}.Unary(p, label);
            [Pairwise] int Shape(Cell p, Cell q, bool a, bool b) => {{Name}}.Pair(p, q, a, b);
        }
        """],
        "new Topology(0, 0, 0)");

    [Fact]
    public Task UserTypesMayShadowSystemAndMaxNorm() => Run(
        [$$"""
        #pragma warning disable CS8981
        namespace Mine;
        class System; class MaxNorm; class Span<T>; class Cell; class GridSize; class CancellationToken; class IProgress<T>;
        class Api; class Core; class Sys; class Jit; class Lint; class MethodImpl; class InlineArrayAttribute; class Int32; class UInt128; class var; class _;
        {{Known.Attribute}} partial class Host { {{Members}} }
        """],
        "new Mine.Host()");

    [Fact]
    public Task GlobalNamesMayEqualOurAliases() => Run(
        ["global using Api = System.Text; global using Core = System.Int32; global using Api_ = System.IO; namespace Sys { class Span<T>; } class Jit;", $"{Known.Attribute} partial class Host {{ {Members} }}"],
        "new Host()");

    [Fact]
    public Task NamesMayDifferOnlyByNamespaceCaseOrArity() => Run(
        [
            .. "Host HOST Host<T> Host<T,U> A_Host".Split(' ').Select(name => $"{Known.Attribute} partial class {name} {{ {Members} }}"),
            $"namespace A; {Known.Attribute} partial class Host {{ {Members} }}",
            $"namespace B; {Known.Attribute} partial class Host {{ {Members} }}",
        ],
        "new Host()", "new HOST()", "new Host<int>()", "new Host<int, int>()", "new A_Host()", "new A.Host()", "new B.Host()");

    [Fact]
    public Task ALabelerMayDeriveFromAnother() => Run(
        [$"{Known.Attribute} partial class Base {{ {Members} }}", $"{Known.Attribute} partial class Derived : Base {{ {Members} }}"],
        "new Base()", "new Derived()");

    [Theory]
    [InlineData("[System.Obsolete]")]
    [InlineData("[System.Obsolete(\"Gone.\", error: true)]")]
    [InlineData("[System.Obsolete(\"Going.\", DiagnosticId = \"OLD001\")]")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"NEW001\")]")]
    public Task MembersMayBeObsoleteOrExperimental(string attribute) =>
        Run([$"{Known.Attribute} partial class Host {{ {string.Concat(Members.Split('\n').Select(member => attribute + member))} }}"], "new Host()");

    // The two engines get different code, so every host is tried with both.
    private static async Task Run(string[] sources, params string[] labelers)
    {
        (await new Project([.. sources, Harness(labelers)]).Build()).Run();
        (await new Project([.. sources.Select(MadeSymmetric), Harness(isSymmetric: true, labelers)]).Build()).Run();
    }
}
