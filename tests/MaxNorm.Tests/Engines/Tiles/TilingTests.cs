using System.Numerics;
using MaxNorm.CompilerServices;
using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>However a grid is cut up, and among however many threads, the answer is the generic solver's.</summary>
public partial class TilingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void RandomTopologiesOnTinyTilesEqualIncrementalSolver(int threads)
    {
        var random = new Random(threads);
        for (int round = 0; round < 400; round++)
        {
            var canvas = Canvas.Draw(random, palette: null, longestSide: 44);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, threads, random);
            canvas.AssertSolves(workspace);
        }
    }

    [Theory]
    [InlineData("all equal")]
    [InlineData("two values")]
    [InlineData("rising")]
    [InlineData("falling")]
    [InlineData("dear equations that decide nothing")]
    [InlineData("a spiral of equations")]
    [InlineData("a rising one-way snake")]
    public void PathsThatCrossManyTilesSolve(string pattern)
    {
        var (size, random) = (new GridSize(91, 67), new Random(1));
        GridCosts<long> wide = HardCosts.Patterns[pattern](new HardCosts(size, int.MaxValue));
        foreach (Func<Cell, bool?> seed in (Func<Cell, bool?>[])[wide.Seed, _ => null])
        {
            Check(Kinds.Named("symmetric"), size, wide with { Seed = seed }, random);
            Check(Kinds.Doubles, size, wide with { Seed = seed }, random);
        }
    }

    [Fact]
    public void ASnakeThroughFullTilesHasItsKnownAnswer()
    {
        var size = new GridSize(700, 500);
        bool[] labels = new bool[size.CellCount];

        LabelingResult<int> result = new Snake(size.Width).Solve(size, labels);

        Assert.Equal(labels.Select((_, index) => ((index % size.Width) + (index / size.Width)) % 2 == 1), labels);
        Assert.Equal(new LabelingResult<int>(1, new Term(0, size.Width, isUnary: false)), result);
    }

    [Theory]
    [InlineData(4096, 4096, 1, 6)]
    [InlineData(1024, 1024, 1024, 12)]
    [InlineData(256, 256, 256, 14)]
    public void AWorkspaceTakesAFewBytesACell(int width, int height, int depth, int most)
    {
        var size = new GridSize(width, height, depth);
        long bytes = most == 6 ? SymmetricLabeler.WorkspaceBytes(size, 2) : most == 12 ? Faces.WorkspaceBytes(size, 2) : Corners.WorkspaceBytes(size, 2);
        Assert.InRange(bytes, size.CellCount, most * size.CellCount);
    }

    [Fact]
    public void ASymmetricLabelerTakesAsManyCellsAsAnArray()
    {
        Assert.InRange(Snake.WorkspaceBytes(new GridSize(Array.MaxLength, 1)), Array.MaxLength, 6L * Array.MaxLength);
        Assert.InRange(Snake.WorkspaceBytes(new GridSize(1, Array.MaxLength)), Array.MaxLength, 6L * Array.MaxLength);
        Assert.Throws<ArgumentOutOfRangeException>(() => Snake.WorkspaceBytes(new GridSize(Array.MaxLength + 1, 1))).AssertMentions($"{Array.MaxLength}");
        Assert.Throws<ArgumentOutOfRangeException>(() => GeneralLabeler.WorkspaceBytes(new GridSize(20_000, 20_000))).AssertMentions("differ");
    }

    [Theory]
    [InlineData(2, 1 << 23)]
    [InlineData(2, 1 << 29)]
    [InlineData(8, 1 << 21)]
    public void AShortPeriodicAxisIsPaidForOnce(int width, int height) => Assert.InRange(Tube.WorkspaceBytes(new GridSize(width, height)), 1, 64L * height);

    [Fact]
    public void OffsetsTooLongForTilesAreSolvedByBands()
    {
        Assert.InRange(Leaping.WorkspaceBytes(new GridSize(16384, 16384)), 1, 80L << 28);

        // Every term repels, and every step has an odd length.
        var size = new GridSize(1500, 1400);
        bool[] labels = new bool[size.CellCount];
        using GridWorkspace workspace = Leaping.CreateWorkspace(size, threads: 2);
        Assert.InRange(Leaping.WorkspaceBytes(size), 1, 80 * size.CellCount);

        Assert.Equal(0, new Leaping().Solve(workspace, labels, new GridBox(0, 0, 1, 1)).Cost);
        Assert.True(labels.Select((label, index) => label == (((index % size.Width) + (index / size.Width)) % 2 == 1)).All(isRight => isRight));
        Assert.Throws<ArgumentNullException>(() => new Leaping().Solve(default(GridWorkspace)!, labels));
    }

    [Theory]
    [InlineData(128)]
    [InlineData(200)]
    [InlineData(256)]
    [InlineData(512)]
    public void LongOffsetsNeverTakeMoreThanBandsDo(int side)
    {
        var size = new GridSize(side, side, side);
        var bands = new LabelerShape(1, offsets: 8, hasUnary: false, levelsPerCell: 8, rowsPerCell: 8, false, false, is3D: true);

        Assert.InRange(Affinities.WorkspaceBytes(size), 1, bands.WorkspaceBytes(size));
    }

    [Fact]
    public void AWorkspaceGrowsForALabelerThatItsReleasedSizeServed()
    {
        var size = new GridSize(400, 300);
        using var rig = new Rig<int>(Kinds.Named("torus"), size);
        using GridWorkspace borrowed = DenseEquationLabeler.CreateWorkspace(size);
        Assert.True(DenseEquationLabeler.WorkspaceBytes(size) < TorusLabeler.WorkspaceBytes(size));

        rig.Answer.AssertGivenBy(labels => rig.Labeler.Solve(borrowed, labels));
    }

    private static void Check<T>(Kind<T> kind, GridSize size, GridCosts<long> wide, Random random)
        where T : unmanaged, INumber<T>
    {
        var costs = new GridCosts<T>((p, q, a, b) => T.CreateChecked(wide.Pair(p, q, a, b) + wide.Pair(p, q, b, a) >> 1)) { Unary = (_, _) => T.Zero, Seed = wide.Seed };
        Answer<T> answer = kind.Answer(size, costs);
        foreach (int threads in (int[])[1, 3])
        {
            using GridWorkspace workspace = TinyTiles.Workspace(size, threads, random);
            answer.AssertGivenBy(labels => kind.Create(costs).Solve(workspace, labels));
        }
    }

    /// <summary>Ever dearer terms repel along a path through every cell, which nothing grounds. Cheap ones across it attract in vain.</summary>
    [GridLabeler(Neighborhood.Four)]
    private sealed partial class Snake(int width)
    {
        [Pairwise]
        private int Link(Cell p, Cell q, bool differ)
        {
            bool isOnPath = p.Y == q.Y || p.X == (p.Y % 2 == 0 ? width - 1 : 0);
            int along = (p.Y * width) + (p.Y % 2 == 0 ? p.X : width - q.X);
            return isOnPath ? (differ ? 0 : 2 + along) : (differ ? 1 : 0);
        }
    }

    [GridLabeler(Neighborhood.Four, Wrap = Axes.X)]
    private sealed partial class Tube
    {
        [Pairwise] private static ReadOnlySpan<byte> Repel => [1, 0, 0, 1];
    }

    [GridLabeler(Neighborhood.Four)]
    private sealed partial class Leaping
    {
        [Pairwise, Pairwise(701, 0), Pairwise(0, 701), Pairwise(4097, 0), Pairwise(0, 4097)]
        private static ReadOnlySpan<int> Repel => [1, 0, 0, 1];
    }

    [GridLabeler(Neighborhood.Six)]
    private sealed partial class Faces
    {
        [Pairwise] private static ReadOnlySpan<byte> Repel => [1, 0, 0, 1];
    }

    [GridLabeler(Neighborhood.Six)]
    private sealed partial class Affinities
    {
        [Pairwise, Pairwise(9, 0), Pairwise(27, 0), Pairwise(0, 9), Pairwise(0, 27), Pairwise(0, 0, 3)]
        private static ReadOnlySpan<byte> Repel => [1, 0, 0, 1];
    }

    [GridLabeler(Neighborhood.TwentySix)]
    private sealed partial class Corners
    {
        [Pairwise] private static ReadOnlySpan<float> Repel => [1, 0, 0, 1];
    }
}
