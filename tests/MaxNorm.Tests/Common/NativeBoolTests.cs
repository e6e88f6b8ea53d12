using System.Runtime.CompilerServices;

namespace MaxNorm.Tests.Common;

/// <summary>Any byte but zero is true, wherever a caller hands in a <see cref="bool"/>.</summary>
public class NativeBoolTests
{
    public static TheoryData<byte> TrueBytes => [1, 2, 128, 255];

    [Theory]
    [MemberData(nameof(TrueBytes))]
    public void APinHoldsAndIsNotOverwritten(byte bits)
    {
        LabelingProblem<int> problem = Pair();
        problem.Pin(0, AsBool(bits));
        problem.Pin(0, true);
        problem.Pin(0, AsBool(bits));
        Assert.Throws<ArgumentException>(() => problem.Pin(0, false));

        bool[] fast = new bool[2], reference = new bool[2];
        IncrementalSolver.Solve(problem, fast);
        AspvallSolver.Solve(problem, reference);
        Assert.Equal([1, 1, 1, 1], fast.Concat(reference).Select(Unsafe.BitCast<bool, byte>));

        problem.Pin(1, false);
        Assert.Throws<ArgumentException>(() => problem.Pin(1, AsBool(bits)));
    }

    [Theory]
    [MemberData(nameof(TrueBytes))]
    public void ACertificateReadsPinsAndLabelsAlike(byte bits)
    {
        bool yes = AsBool(bits);
        LabelingProblem<int> pinnedTrue = Pair(), pinnedFalse = Pair();
        pinnedTrue.Pin(0, yes);
        pinnedFalse.Pin(0, false);
        Assert.Equal(new Literal(0, true), Certificate.For(pinnedTrue, [false, false]).BrokenPin);
        Assert.Equal(new Literal(0, false), Certificate.For(pinnedFalse, [yes, false]).BrokenPin);
        Assert.Equal(Verdict.Optimal, Certificate.For(pinnedTrue, [yes, true]).Verdict);
        Assert.Equal([true, true], Certificate.For(pinnedTrue, [yes, false]).BetterLabels);
    }

    [Theory]
    [MemberData(nameof(TrueBytes))]
    public void ALabelPicksItsEntry(byte bits)
    {
        bool yes = AsBool(bits);
        var table = new PairTable<int>(1, 7, 8, 2);
        Assert.Equal((7, 8, 2), (Pair().Evaluate([false, yes]), Pair().Evaluate([yes, false]), Pair().Evaluate([yes, yes])));
        Assert.Equal((7, 8, 2), (table[false, yes], table[yes, false], table[yes, yes]));
        Assert.Equal(5, new UnaryTable<int>(4, 5)[yes]);
    }

    [Theory]
    [MemberData(nameof(TrueBytes))]
    public void ValuesAreEqualWhateverTheByte(byte bits)
    {
        Assert.Equal(new Literal(3, true), new Literal(3, AsBool(bits)));
        Assert.Equal(new Term(3, 3, true), new Term(3, 3, AsBool(bits)));
    }

    private static bool AsBool(byte bits) => Unsafe.BitCast<byte, bool>(bits);

    private static LabelingProblem<int> Pair()
    {
        var problem = new LabelingProblem<int>(2);
        problem.AddPairwise(0, 1, 1, 7, 8, 2);
        return problem;
    }
}
