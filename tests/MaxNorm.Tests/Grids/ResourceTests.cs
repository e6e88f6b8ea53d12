using System.Numerics;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>What a solve takes: heap, workspace memory and cost calls.</summary>
public partial class ResourceTests
{
    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void ASolveWithAWorkspaceAllocatesNothing(string name) => AssertAllocatesNothing(Kinds.Named(name));

    [Fact]
    public void NoCostTypeAllocates()
    {
        AssertAllocatesNothing(Kinds.Longs);
        AssertAllocatesNothing(Kinds.Floats);
        AssertAllocatesNothing(Kinds.Doubles);
    }

    [Fact]
    public void AFixedSizeAllocatesNothingFromItsFirstCall()
    {
        bool[] labels = new bool[16 * 16];
        LabelingResult<ushort> general = default, symmetric = default;

        Assert.Equal(0, BytesAllocatedBy(() => general = default(UnusedGeneralTile).Solve(labels)));
        Assert.Equal(0, BytesAllocatedBy(() => symmetric = default(UnusedSymmetricTile).Solve(labels)));
        Assert.Equal(AspvallSolver.Solve(default(UnusedGeneralTile).ToProblem(new GridSize(16, 16)), labels), general);
        Assert.Equal(AspvallSolver.Solve(default(UnusedSymmetricTile).ToProblem(new GridSize(16, 16)), labels), symmetric);
    }

    [Theory]
    [InlineData(512, 512)]
    [InlineData(1024, 1024)]
    [InlineData(1_000_003, 1)]
    [InlineData(4096, 4096)]
    [InlineData(16384, 16384)]
    public void FourNeighborsTakeAtMost48BytesACell(int width, int height)
    {
        var size = new GridSize(width, height);
        Assert.All(
            [GeneralLabeler.WorkspaceBytes(size), SymmetricLabeler.WorkspaceBytes(size), FloatLabeler.WorkspaceBytes(size)],
            bytes => Assert.InRange(bytes, size.CellCount, 48 * size.CellCount));
    }

    [Theory]
    [InlineData(64)]
    [InlineData(100)]
    [InlineData(256)]
    [InlineData(512)]
    public void TwentySixNeighborsTakeAtMost80BytesACell(int side)
    {
        var size = new GridSize(side, side, side);
        Assert.InRange(DenseLabeler.WorkspaceBytes(size), size.CellCount, 80 * size.CellCount);
    }

    // Compiled user assemblies reserve this much stack, so these figures may fall but never rise.
    [Theory]
    [InlineData(1, 4, 2, 7, true, 26304)]
    [InlineData(256, 1, 2, 2, false, 29696)]
    [InlineData(256, 4, 2, 7, true, 45248)]
    [InlineData(512, 8, 13, 40, true, 128064)]
    [InlineData(2048, 2, 4, 5, false, 131200)]
    [InlineData(4096, 4, 2, 7, true, 247680)]
    [InlineData(100, 8, 32, 97, true, 95104)]
    public void AFixedSizeNeverNeedsMoreThanItOnceDid(int cells, int costBytes, int offsets, int levelsPerCell, bool searches, long bytes) =>
        Assert.InRange(new MaxNorm.Engines.Bands.WorkspaceLayout(cells, costBytes, offsets, levelsPerCell, searches).Bytes, cells, bytes);

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void AnEntryIsAskedForAboutTwiceAtMost(string name)
    {
        Kind<int> kind = Kinds.Named(name);
        GridSize size = kind.Is3D ? new(30, 30, 30) : new(200, 200);
        using var rig = new Rig<int>(kind, size);
        int once = 0;
        rig.Counting(call => once = call).ToProblem(size);

        Assert.InRange((double)rig.CallsOfASolve() / once, 1, 2.5);
    }

    private static void AssertAllocatesNothing<T>(Kind<T> kind)
        where T : unmanaged, INumber<T>
    {
        var size = new GridSize(110, 100);
        using var rig = new Rig<T>(kind, size);
        using var source = new CancellationTokenSource();
        var listener = new Listener(_ => { });
        IGridLabeler<T> labeler = rig.Labeler;
        bool[] labels = new bool[size.CellCount];
        void SolveBothWays()
        {
            labeler.Solve(rig.Workspace, labels);
            labeler.Solve(rig.Workspace, labels, listener, source.Token);
        }

        SolveBothWays();
        Assert.Equal(0, BytesAllocatedBy(SolveBothWays));
    }

    private static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    // No other test may use these two, or their cost type, or the first call would not be the first.
    [GridLabeler(Neighborhood.Eight, Width = 16, Height = 16)]
    private readonly partial struct UnusedGeneralTile
    {
        [Unary] private static ReadOnlySpan<ushort> Bias => [300, 0];

        [Pairwise] private static ushort Pair(Cell p, Cell q, bool a, bool b) => (ushort)RandomCosts.Below(1000, p.Index, q.Index, a ? 1 : 0, b ? 1 : 0);
    }

    [GridLabeler(Neighborhood.Four, Wrap = Axes.X, Width = 16, Height = 16)]
    private partial struct UnusedSymmetricTile
    {
        [Pairwise] private static ushort Pair(Cell p, Cell q, bool differ) => (ushort)RandomCosts.Below(1000, p.Index, q.Index, differ ? 1 : 0);
    }
}
