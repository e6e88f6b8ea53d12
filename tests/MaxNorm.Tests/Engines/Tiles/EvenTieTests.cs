using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

public partial class EvenTieTests
{
    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 3)]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    public void RandomTopologiesOnTinyTilesEqualThePlainRule(bool hasManyLabels, int threads)
    {
        var random = new Random(threads + (hasManyLabels ? 10 : 0));
        for (int round = 0; round < 200; round++)
        {
            var canvas = Canvas.Draw(random, hasManyLabels ? [0, 1, -9, 1 << 30] : null, longestSide: 40, hasEvenTies: true);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, threads, random);
            canvas.AssertSolves(workspace);
        }
    }

    [Fact]
    public void TheLargestCostIsStillTheLeastOfAllLabelings()
    {
        var random = new Random(1);
        int[] palette = [0, -5, 77];
        for (int round = 0; round < 200; round++)
        {
            var canvas = Canvas.Draw(random, palette, longestSide: 3, hasEvenTies: true);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, 1, random);
            int[] labels = new int[canvas.Size.CellCount];
            PlainRegions problem = canvas.ListRegions();

            int cost = canvas.Solve(workspace, labels).Cost;

            Assert.Equal(problem.LeastCostByBruteForce(palette), cost);
            Assert.Equal(problem.Terms.Select(term => term.Cost(labels)).DefaultIfEmpty().Max(), cost);
        }
    }

    [Fact]
    public void TwoRoomsWithAGapInTheirWallAreSharedAtTheWall()
    {
        var ground = new Ground(new GridSize(41, 21), p => p.X == 20 && p.Y != 8 ? 9 : 0);
        ground.Mark(10, 10, 1);
        ground.Mark(30, 10, 2);

        Assert.All(ground.Solve().Where(cell => cell.At.X != 20), cell => Assert.Equal(cell.At.X < 20 ? 1 : 2, cell.Label));
    }

    [Fact]
    public void AThickFlatWallIsCutAlongItsMiddle()
    {
        var ground = new Ground(new GridSize(300, 150), p => p.X is >= 100 and < 160 ? 9 : 0);
        ground.Mark(2, 3, 1);
        ground.Mark(165, 140, 2);

        Assert.All(ground.Solve(), cell => Assert.Equal(cell.At.X < 130 ? 1 : 2, cell.Label));
    }

    [Fact]
    public void BeyondTheMostStepsTheNearerSeedWins()
    {
        var ground = new Ground(new GridSize(1201, 5), _ => 0);
        ground.Mark(1200, 2, 1);
        ground.Mark(1, 2, 2);

        Assert.All(ground.Solve(), cell => Assert.Equal(cell.At.X > 600 ? 1 : 2, cell.Label));
    }

    // The paths are far longer than the most steps, and the line is longer than twice the most distance.
    [Theory]
    [InlineData(270, 140, "flat")]
    [InlineData(270, 140, "a snake")]
    [InlineData(140, 140, "rings")]
    [InlineData(70_000, 1, "flat")]
    [InlineData(1, 70_000, "flat")]
    public void SeedsComeAndGoOnLongPlateausInFullTiles(int width, int height, string pattern)
    {
        var ground = new Ground(new GridSize(width, height), p => pattern switch
        {
            "a snake" => p.Y % 2 == 1 && p.X != (p.Y % 4 == 1 ? width - 1 : 0) ? 9 : 0,
            "rings" => Math.Max(Math.Abs(p.X - 70), Math.Abs(p.Y - 70)) % 2 == 1 && p.X != 70 ? 9 : 0,
            _ => 0,
        });
        using GridWorkspace workspace = Flooding.CreateWorkspace(ground.Size, threads: 2);
        int[] labels = new int[ground.Size.CellCount];
        (int X, int Y, int Label)[] edits = [(0, 0, 1), (width - 1, height - 1, 2), (width / 3, height / 3, 3), (0, 0, 0)];
        foreach (var (x, y, label) in edits)
        {
            ground.Mark(x, y, label);
            var expected = ground.SolvePlainly();

            Assert.Equal(expected.Result, ground.Labeler.Solve(workspace, labels, new GridBox(x, y, 1, 1)));
            Assert.True(labels.AsSpan().SequenceEqual(expected.Labels), $"Wrong labels after marking {x}, {y} with {label}.");
        }
    }

    [Fact]
    public void ANewSeedAmongManyAsksOnlyAroundItself()
    {
        int calls = 0;
        var ground = new Ground(new GridSize(1024, 1024), p =>
        {
            calls++;
            return RandomCosts.Below(4, p.Index);
        });
        foreach (int index in Enumerable.Range(0, 32 * 32))
            ground.Mark(16 + (index % 32 * 32), 16 + (index / 32 * 32), 1 + index);
        using GridWorkspace workspace = Flooding.CreateWorkspace(ground.Size);
        int[] labels = new int[ground.Size.CellCount];
        ground.Labeler.Solve(workspace, labels);
        (int all, calls) = (calls, 0);

        ground.Mark(448, 448, -1);
        ground.Labeler.Solve(workspace, labels, new GridBox(448, 448, 1, 1));

        Assert.InRange(calls, 1, all / 15);
        Assert.Equal(ground.Solve().Select(cell => cell.Label), labels);
    }

    [Theory]
    [InlineData(255, 1, 1)]
    [InlineData(255, 8, 1)]
    [InlineData(256, 1, 2)]
    public void CostsThatFitAByteAreAskedForOnce(int levels, int spacing, int rounds)
    {
        int calls = 0;
        var ground = new Ground(new GridSize(250, 120), p =>
        {
            calls++;
            return -spacing * RandomCosts.Below(levels, p.X / 2, p.Y / 2);
        });
        ground.Mark(3, 3, 1);
        ground.Mark(200, 100, 2);
        int[] expected = ground.SolvePlainly().Labels;
        calls = 0;

        Assert.Equal(expected, ground.Solve().Select(cell => cell.Label));

        // Each cell has two terms, which read two heights each.
        Assert.Equal(rounds, calls / (4.0 * expected.Length), tolerance: 0.05);
    }

    [Fact]
    public void ATileKnowsItsOwnBottleneckBesideADearerOne()
    {
        var size = new GridSize(256, 128);
        int[] tolls = new int[size.CellCount];
        (tolls[127], tolls[200]) = (9, 5);
        var labeler = new Tolled(tolls);
        using GridWorkspace workspace = Tolled.CreateWorkspace(size);
        bool[] labels = new bool[tolls.Length];
        Assert.Equal(9, labeler.Solve(workspace, labels).Cost);

        tolls[127] = 0;

        Assert.Equal(5, labeler.Solve(workspace, labels, new GridBox(127, 0, 1, 1)).Cost);
    }

    [Fact]
    public void ASolveAndAnEditAllocateNothingAndTakeTwelveBytesACell()
    {
        var ground = new Ground(new GridSize(300, 200), p => p.X / 50 % 2);
        int[] labels = new int[ground.Size.CellCount];
        using GridWorkspace workspace = Flooding.CreateWorkspace(ground.Size);
        ground.Labeler.Solve(workspace, labels);

        long before = GC.GetAllocatedBytesForCurrentThread();
        ground.Labeler.Solve(workspace, labels);
        ground.Mark(100, 100, 1);
        ground.Labeler.Solve(workspace, labels, new GridBox(100, 100, 1, 1));

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(Flooding.WorkspaceBytes(new GridSize(4096, 4096)), 1, 12 * 4096 * 4096);
    }

    [Fact]
    public void ProgressRisesThroughBothPassesToOne()
    {
        var ground = new Ground(new GridSize(300, 200), _ => 0);
        List<double> shares = [];

        ground.Labeler.Solve(ground.Size, new int[ground.Size.CellCount], new Listener(shares.Add));

        Assert.Equal(shares.Order(), shares);
        Assert.All(shares.Prepend(0).Zip(shares), pair => Assert.InRange(pair.Second - pair.First, 0, 0.15));
        Assert.Equal(1, shares[^1]);
    }

    /// <summary>A relief with markers.</summary>
    private sealed class Ground
    {
        private readonly Func<Cell, int> height;
        private readonly int[] markers;

        public Ground(GridSize size, Func<Cell, int> height)
        {
            (Size, this.height, markers) = (size, height, new int[size.CellCount]);
            Labeler = new Flooding(height, markers);
        }

        public GridSize Size { get; }

        public Flooding Labeler { get; }

        public void Mark(int x, int y, int label) => markers[x + (Size.Width * y)] = label;

        public IEnumerable<(Cell At, int Label)> Solve()
        {
            int[] labels = new int[markers.Length];
            Labeler.Solve(Size, labels);
            return labels.Select((label, index) => (Size.CellAt(index), label));
        }

        public (int[] Labels, LabelingResult<int> Result) SolvePlainly()
        {
            var costs = new GridCosts<int>((p, q, _, _) => 10 - Math.Max(height(p), height(q)));
            var terms = GridTerms.List(Size, Axes.None, costs, Step.Of(Neighborhood.Four).Select(step => (step, costs.Pair))).Terms;
            var problem = new PlainRegions(
                [.. markers.Select(marker => marker == 0 ? (int?)null : marker)],
                [.. terms.Select(term => new RegionTerm(term.First, term.Second, 0, term.Cost01))]);
            return new PlainEvenTies(Size, Axes.None, p => markers[p.Index] != 0).Solve(problem);
        }
    }

    /// <summary>The term below a cell pays its toll even if it is kept.</summary>
    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Tolled(int[] tolls)
    {
        [Seed] private static bool? Corner(Cell p) => p.Index == 0 ? true : null;

        [Pairwise] private int Cut(Cell p, Cell q, bool differ) => differ ? 20 : p.X == q.X ? tolls[p.Index] : 0;
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Flooding(Func<Cell, int> height, int[] markers)
    {
        [Seed] private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

        [Pairwise] private int Cut(Cell p, Cell q, bool differ) => differ ? 10 - Math.Max(height(p), height(q)) : 0;
    }
}
