using System.Numerics;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>General tables on several threads give the generic solver's answer, on grids large enough to share.</summary>
public class SharedSolveTests
{
    private static readonly GridSize ForThree = new(233, 211);
    private static readonly GridSize Flat = new(191, 173);
    private static readonly GridSize Solid = new(35, 31, 32);

    public static TheoryData<string> Patterns => [.. HardCosts.Patterns.Keys];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void ThreadsSolveThePattern(string pattern) =>
        Check(Kinds.Named("general"), GeneralLabeler.CreateWorkspace, ForThree, Hard<int>(ForThree, pattern, int.MaxValue), 2, 3);

    [Theory]
    [InlineData("two values in every entry")]
    [InlineData("clusters at every scale")]
    [InlineData("dear equations that decide nothing")]
    public void EveryCostWidthSolvesThePattern(string pattern)
    {
        Check(Kinds.Bytes, ByteLabeler.CreateWorkspace, Flat, Hard<byte>(Flat, pattern, byte.MaxValue), 2);
        Check(Kinds.Longs, LongLabeler.CreateWorkspace, Flat, Hard<long>(Flat, pattern, long.MaxValue), 2);
        Check(Kinds.Floats, FloatLabeler.CreateWorkspace, Flat, Hard<float>(Flat, pattern, 1L << 40), 2);
    }

    [Theory]
    [InlineData("two values in every entry")]
    [InlineData("dear equations that decide nothing")]
    public void BandsThatOverflowSolve(string pattern)
    {
        Check(Kinds.Named("torus"), TorusLabeler.CreateWorkspace, Flat, Hard<int>(Flat, pattern, int.MaxValue), 2);
        Check(Kinds.Named("dense"), DenseLabeler.CreateWorkspace, Solid, Hard<int>(Solid, pattern, int.MaxValue), 2);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 1000)]
    [InlineData(3, 1000)]
    public void MasksSeedsAndWrapsSolve(int seed, int values)
    {
        GridCosts<int> costs = RandomCosts.Varied<int>(seed, [.. Enumerable.Range(0, values)]);
        costs = costs with { Inside = p => RandomCosts.Below(20, p.Index) != 0 };
        Check(Kinds.Named("torus"), TorusLabeler.CreateWorkspace, Flat, costs.Guarded(Flat), 2);
        Check(Kinds.Named("volume"), VolumeLabeler.CreateWorkspace, Solid, costs.Guarded(Solid), 2);
    }

    [Fact]
    public void ManyThreadsSolveALargeGridAndALongRow()
    {
        var (square, row) = (new GridSize(401, 399), new GridSize(150_000, 1));
        GridCosts<int> uniform = RandomCosts.Uniform<int>(seed: 1);
        Check(Kinds.Named("general"), GeneralLabeler.CreateWorkspace, square, uniform, 2, 5, 8, int.MaxValue);
        Check(Kinds.Longs, LongLabeler.CreateWorkspace, row, Hard<long>(row, "a falling one-way snake", long.MaxValue), 7);
    }

    [Fact]
    public void AWorkspaceMadeForTilesServesGeneralTablesOnItsThreads() =>
        Check(Kinds.Bytes, DoubleLabeler.CreateWorkspace, Flat, RandomCosts.Uniform<byte>(seed: 1, limit: 256), 2);

    [Fact]
    public void ASmallGridStaysOnTheCallingThreadAndTakesNoMoreMemory()
    {
        var size = new GridSize(100, 100);
        var company = new Company();
        using GridWorkspace workspace = GeneralLabeler.CreateWorkspace(size, threads: 8);

        GridCosts<int> costs = RandomCosts.Uniform<int>(seed: 1).Watched((_, _) => Assert.True(company.IsCaller));
        new GeneralLabeler(costs).Solve(workspace, new bool[size.CellCount]);
        Assert.Equal(GeneralLabeler.WorkspaceBytes(size), GeneralLabeler.WorkspaceBytes(size, threads: 8));
    }

    private static GridCosts<T> Hard<T>(GridSize size, string pattern, long top)
        where T : unmanaged, INumber<T> => HardCosts.Patterns[pattern](new HardCosts(size, top)).As<T>();

    private static void Check<T>(
        Kind<T> kind, Func<GridSize, int, GridWorkspace> create, GridSize size, GridCosts<T> costs, params int[] threadCounts)
        where T : unmanaged, INumber<T>
    {
        Answer<T> answer = kind.Answer(size, costs);
        foreach (int threads in threadCounts)
        {
            var company = new Company();
            using GridWorkspace workspace = create(size, threads);
            answer.AssertGivenBy(labels => kind.Create(company.Join(costs)).Solve(workspace, labels));
            Assert.True(company.HasCome, $"Of {threads} threads, only the caller worked.");
        }
    }
}
