using System.Numerics;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>Grids with more levels than a workspace holds at once, and costs that are hard to split into bands.</summary>
public class HardInputTests
{
    // Where nothing gets decided, 13 offsets take five full sweeps, their samples, and the pass that measures the cost.
    private const double MostCallsPerEntry = 7;

    private static readonly GridSize Medium = new(113, 97);

    public static TheoryData<string> Patterns => [.. HardCosts.Patterns.Keys];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void EveryCostWidthSolvesThePattern(string pattern)
    {
        Check(Kinds.Named("general"), Medium, pattern, int.MaxValue);
        Check(Kinds.Named("symmetric"), Medium, pattern, int.MaxValue);
        Check(Kinds.Bytes, Medium, pattern, byte.MaxValue);
        Check(Kinds.Longs, Medium, pattern, long.MaxValue);
        Check(Kinds.Floats, Medium, pattern, 1L << 40);
        Check(Kinds.Doubles, Medium, pattern, long.MaxValue);
    }

    [Theory]
    [InlineData("two values in every entry")]
    [InlineData("one huge outlier")]
    [InlineData("clusters at every scale")]
    [InlineData("dear equations that decide nothing")]
    public void ManyOffsetsSolveThePattern(string pattern)
    {
        Check(Kinds.Named("torus"), Medium, pattern, int.MaxValue);
        Check(Kinds.Named("dense"), new GridSize(23, 22, 21), pattern, int.MaxValue);
        Check(Kinds.DenseEquations, new GridSize(23, 22, 21), pattern, int.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACheapUnaryTermDecidesAClassThatEarlierBandsJoined(bool wanted)
    {
        long Unary(Cell p, bool label) => p.Index == 5000 && label != wanted ? 1 : 0;
        Check(Kinds.DenseEquations, new GridSize(23, 22, 21), RandomCosts.Uniform<long>(seed: 1) with { Unary = Unary });
    }

    [Fact]
    public void LargeGridsSolve()
    {
        Check(Kinds.Named("general"), new GridSize(601, 499), "clusters at every scale", int.MaxValue);
        Check(Kinds.Named("symmetric"), new GridSize(401, 399), "all equal", int.MaxValue);
        Check(Kinds.Longs, new GridSize(301, 299), "dear equations that decide nothing", long.MaxValue);
        Check(Kinds.Bytes, new GridSize(301, 299), "falling", byte.MaxValue);
    }

    [Fact]
    public void AChainDeeperThanAnyStackSolves()
    {
        Check(Kinds.Longs, new GridSize(150_000, 1), "a falling one-way snake", long.MaxValue);
        Check(Kinds.Bytes, new GridSize(1, 150_000), "a rising one-way snake", byte.MaxValue);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void CostsThatMisleadASampleSolve(bool dearWhereSampled)
    {
        var size = new GridSize(160, 150);
        Kind<int> general = Kinds.Named("general");
        Check(general, size, new HardCosts(size, int.MaxValue).Misleading(SampledCells(general, size), dearWhereSampled));
        HashSet<int> sampled = SampledCells(Kinds.Longs, size);
        Check(Kinds.Longs, size, new HardCosts(size, long.MaxValue).Misleading(sampled, dearWhereSampled));
    }

    // A sweep goes up through the cells, so those that are asked before the first step back are a sample.
    private static HashSet<int> SampledCells<T>(Kind<T> kind, GridSize size)
        where T : unmanaged, INumber<T>
    {
        List<int> asked = [];
        GridCosts<T> costs = RandomCosts.Uniform<T>(seed: 1);
        kind.Create(costs.Watched((p, q) => asked.AddRange(p == q ? [] : [p.Index]))).Solve(size, new bool[size.CellCount]);
        return [.. asked.TakeWhile((cell, call) => call == 0 || cell >= asked[call - 1])];
    }

    private static void Check<T>(Kind<T> kind, GridSize size, string pattern, long top)
        where T : unmanaged, INumber<T> => Check(kind, size, HardCosts.Patterns[pattern](new HardCosts(size, top)));

    private static void Check<T>(Kind<T> kind, GridSize size, GridCosts<long> wide)
        where T : unmanaged, INumber<T>
    {
        GridCosts<T> costs = wide.As<T>();
        long calls = 0;
        IGridLabeler<T> labeler = kind.Create(costs.Watched((_, _) => calls++));

        kind.Answer(size, costs).AssertGivenBy(labels => labeler.Solve(size, labels));

        long entries = size.CellCount * (1 + (kind.HasUnary ? 2 : 0) + (kind.Steps.Length * (kind.IsSymmetric ? 2 : 4)));
        double callsPerEntry = (double)calls / entries;
        Assert.True(callsPerEntry <= MostCallsPerEntry, $"{labeler.GetType().Name} asked {callsPerEntry:F1} times an entry.");
    }
}
