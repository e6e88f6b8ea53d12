using MaxNorm.CodeFixes;
using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class DifferFormFixTests
{
    [Fact]
    public Task ComparisonsOfTheLabelsBecomeTheParameter() => CheckFix(
        """
        /// <param name="p">One cell.</param>
        /// <param name="q">The other.</param>
        /// <param name="a">One label.</param>
        /// <param name="b">The other.</param>
        [Pairwise] int {|MXN201:A|}(Cell p, Cell q, bool a, bool b) => a == b ? 0 : gray[p.Index];
        [Pairwise(2, 0)] int {|MXN201:B|}(Cell p, Cell q, bool x, bool y) { bool differ = y != x; return differ ? 1 : 0; }
        """,
        """
        /// <param name="p">One cell.</param>
        /// <param name="q">The other.</param>
        /// <param name="differ">Whether the two labels differ.</param>
        [Pairwise] int A(Cell p, Cell q, bool differ) => !differ ? 0 : gray[p.Index];
        [Pairwise(2, 0)] int B(Cell p, Cell q, bool differ2) { bool differ = differ2; return differ ? 1 : 0; }
        """);

    [Fact]
    public Task OtherUsesOfTheLabelsKeepThemAsLocals() => CheckFix(
        """
        [Pairwise]
        int {|MXN201:A|}(Cell p, Cell q, bool a, bool b) => (a, b) switch
        {
            (true, true) or (false, false) => 0,
            _ => 1,
        };

        [Pairwise(2, 0)]
        int {|MXN201:B|}(Cell p, Cell q, bool a, bool b)
        {
            a ^= b;
            return a ? 1 : 0;
        }
        """,
        """
        [Pairwise]
        int A(Cell p, Cell q, bool differ)
        {
            var (a, b) = (false, differ);
            return (a, b) switch
            {
                (true, true) or (false, false) => 0,
                _ => 1,
            };
        }

        [Pairwise(2, 0)]
        int B(Cell p, Cell q, bool differ)
        {
            var (a, b) = (false, differ);
            a ^= b;
            return a ? 1 : 0;
        }
        """);

    [Fact]
    public Task AWholeTableBecomesAChoice() => CheckFix(
        """
        [Pairwise]
        PairTable<byte> {|MXN201:A|}(Cell p, Cell q)
        {
            byte step = (byte)gray[p.Index];
            if (p.X == 0)
                return new PairTable<byte>(1, 2, 2, 1);
            return new(0, step, step, 0);
        }
        """,
        """
        [Pairwise]
        byte A(Cell p, Cell q, bool differ)
        {
            byte step = (byte)gray[p.Index];
            if (p.X == 0)
                return differ ? (byte)2 : (byte)1;
            return differ ? step : (byte)0;
        }
        """);

    [Fact]
    public Task AnEntryIsNotRoundedToTheOtherEntrysType() => CheckFix(
        "[Pairwise] PairTable<double> {|MXN201:A|}(Cell p, Cell q) => new(p.Index, p.X / 2f, p.X / 2f, p.Index);",
        "[Pairwise] double A(Cell p, Cell q, bool differ) => differ ? (double)(p.X / 2f) : p.Index;");

    [Theory]
    [InlineData("[Pairwise] int {|MXN201:A|}(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 1; int Caller() => A(default, default, true, true);")]
    [InlineData("[Pairwise] int {|MXN201:A|}(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 1; int A(Cell p, Cell q, bool c) => 0;")]
    [InlineData("[Pairwise] PairTable<int> {|MXN201:A|}(Cell p, Cell q) { PairTable<int> table = new(0, 1, 1, 0); return table; }")]
    [InlineData("[Pairwise] private partial int A(Cell p, Cell q, bool a, bool b); private partial int {|MXN201:A|}(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 1;")]
    public Task NoFixIsOfferedThatWouldBreakTheCode(string members) => CheckFix(members, members);

    private static Task CheckFix(string before, string after) => CheckFix<DifferFormFix>(Labeler(before), Labeler(after));
}
