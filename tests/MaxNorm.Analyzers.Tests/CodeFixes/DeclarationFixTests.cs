using MaxNorm.CodeFixes;
using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class DeclarationFixTests
{
    private const string Cut = "int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;";

    [Fact]
    public Task PartialGoesLastAmongTheModifiers() => CheckFix<AddPartialFix>(
        $$"""
        /// <summary>Holds labelers.</summary>
        class {|MXN001:Outer|}
        {
            [GridLabeler(Neighborhood.Four)] public readonly ref struct {|MXN001:A|} { [Pairwise] {{Cut}} }
            [GridLabeler(Neighborhood.Four)] record struct {|MXN001:B|} { [Pairwise] {{Cut}} }
        }
        """,
        $$"""
        /// <summary>Holds labelers.</summary>
        partial class Outer
        {
            [GridLabeler(Neighborhood.Four)] public readonly ref partial struct A { [Pairwise] {{Cut}} }
            [GridLabeler(Neighborhood.Four)] partial record struct B { [Pairwise] {{Cut}} }
        }
        """);

    [Fact]
    public Task ANewMemberHasTheLabelersCostTypeAndAFreeName() => CheckFix<AddCostMemberFix>(
        """
        [GridLabeler({|MXN019:Neighborhood.Four|})]
        partial class A
        {
            [Unary] static ReadOnlySpan<byte> PairwiseCost => [0, 1];
        }
        """,
        """
        [GridLabeler(Neighborhood.Four)]
        partial class A
        {
            [Unary] static ReadOnlySpan<byte> PairwiseCost => [0, 1];

            [Pairwise]
            private byte PairwiseCost2(Cell p, Cell q, bool differ) => differ ? (byte)1 : (byte)0;
        }
        """);

    [Fact]
    public Task ANewMemberFitsAnyShapeOfBody() => CheckFix<AddCostMemberFix>(
        """
        namespace Mine
        {
            [GridLabeler(Neighborhood.None)]
            partial class {|MXN007:A|};

            [GridLabeler(Neighborhood.Six)]
            partial class {|MXN007:B|}<Cell> {}
        }
        """,
        """
        namespace Mine
        {
            [GridLabeler(Neighborhood.None)]
            partial class A
            {
                [Unary]
                private int UnaryCost(Cell p, bool label) => label ? 1 : 0;
            }

            [GridLabeler(Neighborhood.Six)]
            partial class B<Cell> {
                [Pairwise]
                private int PairwiseCost(MaxNorm.Cell p, MaxNorm.Cell q, bool differ) => differ ? 1 : 0;
            }
        }
        """);

    [Fact]
    public Task ATableIsPaddedOrCut() => CheckFix<TableLengthFix>(
        Labeler("""
            [Unary] static ReadOnlySpan<int> A => {|MXN012:[1, 2, 3, 4]|};
            [Pairwise] static ReadOnlySpan<int> B => {|MXN012:[1, /* rare */ 2,]|};
            [Pairwise(2, 0)] static ReadOnlySpan<int> C => new int[3] {|MXN012:{ 1, 2, 3 }|};
            [Pairwise(3, 0)] static ReadOnlySpan<int> D => {|MXN012:[]|};
            """),
        Labeler("""
            [Unary] static ReadOnlySpan<int> A => [1, 2];
            [Pairwise] static ReadOnlySpan<int> B => [1, /* rare */ 2, 0, 0,];
            [Pairwise(2, 0)] static ReadOnlySpan<int> C => new int[] { 1, 2, 3, 0 };
            [Pairwise(3, 0)] static ReadOnlySpan<int> {|MXN104:D|} => [0, 0, 0, 0];
            """));

    [Fact]
    public Task AnOffsetGoesWithItsCommaOrItsLine() => CheckFix<RemoveOffsetFix>(
        Labeler($$"""
                /// <summary>Kept.</summary>
                [Pairwise({|MXN017:-1, 0|})]
                [Pairwise({|MXN017:0, -1|}), Pairwise(2, 0), Pairwise({|MXN016:2, 0|}), Pairwise({|MXN017:-2, 0|})]
                [Pairwise({|MXN016:2, 0|})] [Pairwise] {{Cut}}
            """),
        Labeler($$"""
                /// <summary>Kept.</summary>
                [Pairwise(2, 0)]
                [Pairwise] {{Cut}}
            """));
}
