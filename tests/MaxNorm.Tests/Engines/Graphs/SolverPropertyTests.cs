using System.Numerics;
using CsCheck;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Graphs;

public class SolverPropertyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(1_000_000)]
    public void BothSolversGiveTheDefinedAnswer(int largestCost) =>
        RandomProblems.Of(Gen.Int[0, largestCost], maxVertices: 20).ForAll(300, AssertDefinedAnswer);

    [Fact]
    public void BothSolversGiveTheDefinedAnswerWhenSearchesRunFar() => RandomProblems.Entangled(maxVertices: 24).ForAll(300, AssertDefinedAnswer);

    [Fact]
    public void TheSolversAgreeOnLargerGraphs()
    {
        RandomProblems.Entangled(maxVertices: 80).ForAll(600, problem => SolveWithBoth(problem));
        RandomProblems.Of(Gen.Int[-3000, 3000], maxVertices: 300).ForAll(20, problem => SolveWithBoth(problem));
    }

    [Fact]
    public void TheSolversAgreeWhenCostsClusterAtEveryScale()
    {
        Gen<long> clustered = Gen.Select(Gen.Int[0, 4], Gen.Long[-40, 40], (scale, cost) => cost << (14 * scale));
        RandomProblems.Of(clustered, maxVertices: 300).ForAll(20, problem => SolveWithBoth(problem));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void TheLargestCostIsAlwaysMinimal(int largestCost) =>
        RandomProblems.Of(Gen.Int[0, largestCost], maxVertices: 9).ForAll(300, problem =>
            Assert.Equal(BruteForce.LargestCost(problem), problem.LargestCost(SolveWithBoth(problem))));

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void TheSortedCostsAreMinimalWhenDifferentTermsDoNotTie(int largestCost) =>
        RandomProblems.Of(Gen.Int[0, largestCost], maxVertices: 9).Select(RandomProblems.WithoutTiesBetweenTerms).ForAll(300, problem =>
            Assert.Equal(BruteForce.SortedCosts(problem), problem.SortedCosts(SolveWithBoth(problem))));

    [Fact]
    public void EveryIntegerTypeWorksOverItsWholeRange()
    {
        CheckInteger<sbyte>();
        CheckInteger<byte>();
        CheckInteger<short>();
        CheckInteger<ushort>();
        CheckInteger<int>();
        CheckInteger<uint>();
        CheckInteger<long>();
        CheckInteger<ulong>();
        CheckInteger<nint>();
        CheckInteger<nuint>();
    }

    [Fact]
    public void LongsThatOneDoubleStandsForStayDistinct()
    {
        Check(Gen.Long[0, 9].Select(step => (1L << 60) + step));
        Check(Gen.ULong[0, 9].Select(step => ulong.MaxValue - step));
    }

    [Fact]
    public void NeighbouringFloatsZerosAndInfinitiesKeepTheirOrder()
    {
        CheckFloatingPoint<float>();
        CheckFloatingPoint<double>();
    }

    private static void CheckInteger<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> =>
        Check(Gen.OneOf(
            Gen.Int.Select(seed => T.CreateTruncating(unchecked(seed * 0x5851F42D4C957F2DL))),
            Gen.OneOfConst(T.MinValue, T.MinValue + T.One, T.Zero, T.One, T.MaxValue - T.One, T.MaxValue)));

    private static void CheckFloatingPoint<T>()
        where T : unmanaged, IFloatingPointIeee754<T>, IMinMaxValue<T>
    {
        T[] magnitudes = [T.Zero, T.Epsilon, T.BitDecrement(T.One), T.One, T.BitIncrement(T.One), T.MaxValue, T.PositiveInfinity];
        Check(Gen.Select(Gen.OneOfConst(magnitudes), Gen.Bool, (magnitude, negative) => negative ? -magnitude : magnitude));
        Check(Gen.OneOfConst(T.Zero, T.NegativeZero, -T.Epsilon));
    }

    private static void Check<T>(Gen<T> cost)
        where T : unmanaged, INumber<T> => RandomProblems.Of(cost, maxVertices: 20).ForAll(40, AssertDefinedAnswer);

    private static void AssertDefinedAnswer<T>(PlainProblem<T> problem)
        where T : unmanaged, INumber<T> => Assert.Equal(DefinedAnswer.Of(problem), SolveWithBoth(problem));

    private static bool[] SolveWithBoth<T>(PlainProblem<T> plain)
        where T : unmanaged, INumber<T>
    {
        LabelingProblem<T> problem = plain.ToLabelingProblem();
        bool[] incremental = new bool[plain.VertexCount];
        bool[] aspvall = [.. incremental.Select(_ => true)];
        LabelingResult<T> result = IncrementalSolver.Solve(problem, incremental);

        Assert.Equal(result, AspvallSolver.Solve(problem, aspvall));
        Assert.Equal(aspvall, incremental);
        Assert.True(plain.RespectsPins(incremental));
        Assert.Equal(result.Cost, problem.Evaluate(incremental));
        plain.AssertDescribes(result, incremental);
        return incremental;
    }
}
