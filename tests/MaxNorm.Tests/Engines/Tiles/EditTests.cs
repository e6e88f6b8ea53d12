using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

public partial class EditTests
{
    private static readonly GridSize Size = new(520, 390);
    private static readonly GridBox Corner = new(0, 0, 1, 1);

    [Theory]
    [InlineData(false, false, 1)]
    [InlineData(false, false, 3)]
    [InlineData(true, false, 1)]
    [InlineData(true, false, 2)]
    [InlineData(false, true, 1)]
    [InlineData(false, true, 3)]
    [InlineData(true, true, 1)]
    [InlineData(true, true, 2)]
    public void LongSequencesOfEditsAndMishapsEqualFreshSolves(bool hasManyLabels, bool hasEvenTies, int threads)
    {
        var random = new Random(threads + (hasManyLabels ? 10 : 0));
        for (int round = 0; round < 25; round++)
        {
            var canvas = Canvas.Draw(random, hasManyLabels ? [0, 1, -9, 1 << 30] : null, longestSide: 36, hasEvenTies);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, threads, random);
            for (int step = 0; step < 40; step++)
            {
                GridBox box = DrawBox(canvas.Size, random);
                canvas.Repaint(box, random);
                if (random.Next(6) == 0)
                    Fail(canvas, workspace, box, random);
                else
                    canvas.AssertSolves(workspace, box);
            }
        }
    }

    [Fact]
    public void AnEditAsksOnlyAroundItsBox()
    {
        using var rig = new Rig<int>(Kinds.Named("symmetric"), Size);
        int all = rig.CallsOfASolve();

        Assert.InRange(CallsOfAnEdit(rig, new GridBox(200, 150, 4, 4)), 1, all / 10);
        Assert.Equal(0, CallsOfAnEdit(rig, default));
        Assert.Equal(0, CallsOfAnEdit(rig, new GridBox(int.MaxValue, 0, int.MaxValue, 9)));
        Assert.Equal(0, CallsOfAnEdit(rig, new GridBox(0, 0, 1, 9, 9, 1)));
        Assert.Equal(all, CallsOfAnEdit(rig, new GridBox(-1, -1, -1, int.MaxValue, int.MaxValue, int.MaxValue)));
    }

    [Fact]
    public void AWorkspaceWithNothingToGoOnStartsAfresh()
    {
        var size = new GridSize(260, 140);
        using var rig = new Rig<int>(Kinds.Named("symmetric"), size);
        using GridWorkspace roomy = GeneralLabeler.CreateWorkspace(size);
        var (labeler, labels) = (new SymmetricLabeler(rig.Costs), new bool[size.CellCount]);
        GridCosts<int> other = RandomCosts.Uniform<int>(seed: 9);
        var stale = new SymmetricLabeler(other);
        Action[] lastSolves =
        [
            () => { },
            () => new GeneralLabeler(other).Solve(roomy, labels),
            () => new DoubleLabeler(RandomCosts.Uniform<double>(seed: 9)).Solve(roomy, labels),
            () => Assert.Throws<ArgumentException>(() => stale.Solve(roomy, new bool[3], Corner)),
            () => Assert.Throws<FormatException>(() => stale.Solve(roomy, labels, Corner, new Listener(done => _ = done < 1 ? 0 : throw new FormatException()))),
        ];

        foreach (Action lastSolve in lastSolves)
        {
            lastSolve();
            rig.Answer.AssertGivenBy(found => labeler.Solve(roomy, found, Corner));
            stale.Solve(roomy, labels);
        }
    }

    [Fact]
    public void AnEditByASubclassOrItsBaseStartsAfresh()
    {
        using GridWorkspace workspace = SeededFalse.CreateWorkspace(Size);
        bool[] labels = new bool[Size.CellCount];
        new SeededFalse().Solve(workspace, labels);

        new SeededTrue().Solve(workspace, labels, Corner);
        Assert.DoesNotContain(false, labels);

        new SeededFalse().Solve(workspace, labels, Corner);
        Assert.DoesNotContain(true, labels);
    }

    [Fact]
    public void GeneralTablesAlwaysStartAfresh()
    {
        using var rig = new Rig<int>(Kinds.Named("general"), Kinds.Tile);
        new GeneralLabeler(RandomCosts.Uniform<int>(seed: 9)).Solve(rig.Workspace, new bool[Kinds.Tile.CellCount]);

        rig.Answer.AssertGivenBy(labels => new GeneralLabeler(rig.Costs).Solve(rig.Workspace, labels, changed: default));
    }

    [Fact]
    public void ABrokenPromiseStillGivesLabelsOfThePalette()
    {
        var random = new Random(5);
        for (int round = 0; round < 150; round++)
        {
            var canvas = Canvas.Draw(random, round % 2 == 0 ? [0, 1] : null, longestSide: 36, hasEvenTies: round % 4 < 2);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, 1, random);
            int[] labels = new int[canvas.Size.CellCount];
            for (int step = 0; step < 5; step++)
            {
                canvas.Repaint(new GridBox(0, 0, 0, 99, 99, 99), random);
                canvas.Solve(workspace, labels, DrawBox(canvas.Size, random));
                Assert.False(labels.AsSpan().ContainsAnyExcept(0, 1));
            }
        }
    }

    [Theory]
    [InlineData(-1, 0, 0, "width")]
    [InlineData(0, -1, 0, "height")]
    [InlineData(0, 0, -1, "depth")]
    public void ANegativeExtentIsRefused(int width, int height, int depth, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new GridBox(0, 0, 0, width, height, depth));

    private static int CallsOfAnEdit(Rig<int> rig, GridBox box)
    {
        int calls = 0;
        rig.Answer.AssertGivenBy(labels => ((SymmetricLabeler)rig.Counting(call => calls = call)).Solve(rig.Workspace, labels, box));
        return calls;
    }

    // Tiles are so small that most boxes lie on a rim. A third of them start at a border.
    private static GridBox DrawBox(GridSize size, Random random)
    {
        int Start(int length) => random.Next(6) switch { 0 => -1, 1 => length - 1, _ => random.Next(length) };
        int Extent() => random.Next(8) == 0 ? random.Next(12) : random.Next(1, 3);
        return new(Start(size.Width), Start(size.Height), size.Depth == 1 ? 0 : Start(size.Depth), Extent(), Extent(), Extent());
    }

    private static void Fail(Canvas canvas, GridWorkspace workspace, GridBox box, Random random)
    {
        using var source = new CancellationTokenSource();
        int[] labels = [.. Enumerable.Repeat(1, (int)canvas.Size.CellCount)];
        int calls = random.Next(1, 60);
        bool cancels = random.Next(2) == 0;
        canvas.OnSeed = _ =>
        {
            if (Interlocked.Decrement(ref calls) != 0)
                return;
            if (!cancels)
                throw new FormatException();
            source.Cancel();
        };

        Exception? failure = Record.Exception(() => canvas.Solve(workspace, labels, box, source.Token));

        canvas.OnSeed = null;
        Assert.Equal(calls > 0 ? null : cancels ? typeof(OperationCanceledException) : typeof(FormatException), failure?.GetType());
        Assert.True(failure is null || !labels.AsSpan().ContainsAnyExcept(1), "The failed solve wrote labels.");
    }

    [GridLabeler(Neighborhood.Four)]
    private partial class SeededFalse
    {
        [Pairwise] private static ReadOnlySpan<int> Attract => [0, 1, 1, 0];

        [Seed] protected virtual bool? Marker(Cell p) => p.Index == Size.CellCount - 1 ? false : null;
    }

    private sealed class SeededTrue : SeededFalse
    {
        protected override bool? Marker(Cell p) => !base.Marker(p);
    }
}
