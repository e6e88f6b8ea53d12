using MaxNorm.Blocks;
using MaxNorm.Engines.Blocks;
using MaxNorm.Tests.Engines.Tiles;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Blocks;

public partial class BlockExactnessTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void RandomTopologiesInTinyBlocksEqualThePlainAnswerWhateverTheOrderOfSteps(bool hasManyLabels, bool hasEvenTies)
    {
        var random = new Random((hasManyLabels ? 1 : 0) + (hasEvenTies ? 2 : 0));
        HashSet<(long, long, long)> narrowedJoins = [];
        for (int round = 0; round < 120; round++)
        {
            var canvas = Canvas.Draw(random, hasManyLabels ? [0, 1, -9, 1 << 30] : null, longestSide: 30, hasEvenTies, mayWrap: false);
            canvas.TieSteps = random.GetItems([1, 2, 5, 255], 1)[0];
            var block = new GridSize(random.Next(1, 20), random.Next(2, 12), random.Next(1, 6));
            long mostDependentsForEight = random.GetItems([0, 300, long.MaxValue], 1)[0];
            var plan = new VolumePlan(
                canvas, !hasManyLabels, canvas.Size, block, canvas.TieSteps, TinyTiles.Draw(random), mostDependentsForEight);
            narrowedJoins.UnionWith(
                from pair in plan.Tiers.Zip(plan.Tiers.Skip(1), (below, above) => (below.Counts, above.Fans))
                where pair.Fans.Product == 2
                where pair.Counts.Product > Math.Max(pair.Counts.X, Math.Max(pair.Counts.Y, pair.Counts.Z))
                select (pair.Fans.X, pair.Fans.Y, pair.Fans.Z));
            int[] labels = new int[canvas.Size.CellCount];
            bool[] sides = new bool[labels.Length];

            LabelingResult<int> result = (hasManyLabels, canvas.IsWide) switch
            {
                (true, true) => Solve<long, int>(canvas, plan, labels, random),
                (true, false) => Solve<int, int>(canvas, plan, labels, random),
                (false, true) => Solve<long, bool>(canvas, plan, sides, random),
                (false, false) => Solve<int, bool>(canvas, plan, sides, random),
            };

            var expected = canvas.SolvePlainly();
            Assert.Equal(expected.Labels, hasManyLabels ? labels : sides.Select(side => side ? 1 : 0));
            Assert.Equal(expected.Result, result);
        }

        // Joins along one axis, with others still to be joined, have come up for every axis.
        Assert.Equal(3, narrowedJoins.Count);
    }

    [Theory]
    [InlineData(4, 3, 1)]
    [InlineData(8, 8, 5)]
    [InlineData(22, 3, 9)]
    [InlineData(99, 99, 99)]
    public void AGeneratedLabelerGetsTheLabelsOfASolveInMemory(int width, int height, int depth)
    {
        var terrain = new Terrain();
        var block = new GridSize(width, height, depth);

        terrain.AssertSolved(terrain.Job(new MemoryStore(), block: block).Solve(new BlockOptions { Threads = 3 }));
    }

    [Fact]
    public void SeedsFarOutsideEveryWindowStillShareFlatGround()
    {
        var size = new GridSize(901, 70);
        bool[] labels = new bool[size.CellCount];

        Flat.PlanBlocks(size, new GridSize(64, 32))
            .CreateJob(new MemoryStore(), window => new Flat(window.Box).AnswerWindow(window), Mosaic.Into(labels, size), inputs: "")
            .Solve();

        Assert.Equal(labels.Select((_, index) => index % size.Width > 450), labels);
    }

    [Fact]
    public void ABlockAmongSeedsPaysNextToNothingForDistantBlocks()
    {
        static long AllocatedByFirstBlock(int side)
        {
            BlockJob job = Dotted.PlanBlocks(new GridSize(side, side), new GridSize(4, 4)).WithTieSteps(1)
                .CreateJob(new MemoryStore(), window => new Dotted(window.Box).AnswerWindow(window), (_, _) => { }, inputs: "");
            BlockStep first = job.Stages[2][0];
            foreach (BlockStep step in job.Stages[0].Concat(job.Stages[1]).Append(first))
                job.Run(step);

            long before = GC.GetAllocatedBytesForCurrentThread();
            job.Run(first);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(AllocatedByFirstBlock(256) - AllocatedByFirstBlock(32), long.MinValue, 32_000);
    }

    [Fact]
    public void CellsPastTwoToThe32HaveTheirOwnIndices()
    {
        var size = new GridSize(1 << 20, 1 << 13);
        BlockPlan<byte, bool> plan = Notched.PlanBlocks(size, new GridSize(1 << 9, 1 << 7));
        var store = new MemoryStore();
        BlockJob<byte> job = plan.CreateJob(store, window => new Notched(window.Box).AnswerWindow(window), (_, _) => { }, inputs: "");
        BlockStep last = job.Stages[0][^1];

        job.Run(last);

        // The block's bottleneck follows the entry's four numbers of heading, and the one that says that it exists.
        var reader = new EntryReader(store.OpenRead($"{last.Region.Name(Entries.Terms)}-{job.Id}"), "terms");
        ulong[] numbers = [.. Enumerable.Range(0, 7).Select(_ => reader.Read())];
        Assert.Equal([9UL, (ulong)(size.CellCount - 2)], numbers[5..]);
    }

    [Fact]
    public void AnEmptyVolumeHasNoStepsAndNoCost()
    {
        BlockJob<byte> job = Notched.PlanBlocks(new GridSize(0, 5), new GridSize(4, 4))
            .CreateJob(new MemoryStore(), _ => Assert.Fail(), (_, _) => Assert.Fail(), inputs: "");

        Assert.Empty(job.Stages);
        Assert.Null(job.Solve().Bottleneck);
    }

    private static LabelingResult<int> Solve<TCost, TLabel>(Canvas canvas, VolumePlan plan, TLabel[] labels, Random random)
        where TCost : unmanaged, System.Numerics.INumber<TCost>
        where TLabel : unmanaged
    {
        BlockJob<TCost> job = new BlockPlan<TCost, TLabel>(plan)
            .CreateJob(new MemoryStore(), canvas.AnswerWindow, Mosaic.Into(labels, canvas.Size), inputs: "");
        List<BlockStep> done = [];
        foreach (BlockStep step in job.Stages.SelectMany(stage => stage.OrderBy(_ => random.Next())))
        {
            Assert.False(job.IsFinished(step));
            job.Run(step);
            Assert.True(job.IsFinished(step));
            done.Add(step);
            if (random.Next(5) == 0)
                job.Run(done[random.Next(done.Count)]);
        }

        BlockResult<TCost> result = job.ReadResult();
        Term? term = result.Bottleneck is var (first, second, isUnary) ? new Term((int)first, (int)second, isUnary) : null;
        return new(int.CreateTruncating(result.Cost), term);
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Flat(GridBox window)
    {
        [Pairwise] private static ReadOnlySpan<float> Cut => [0, 1, 1, 0];

        [Seed] private bool? Side(Cell p) => (window.X + p.X, window.Y + p.Y) switch { (1, 35) => false, (900, 35) => true, _ => null };
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Dotted(GridBox window)
    {
        [Pairwise] private static ReadOnlySpan<float> Cut => [0, 1, 1, 0];

        [Seed] private bool? Side(Cell p) => ((window.X + p.X) % 4, (window.Y + p.Y) % 4) == (1, 1) ? window.X + p.X > 4 : null;
    }

    /// <summary>Only the volume's last term costs anything when it is kept.</summary>
    [GridLabeler(Neighborhood.Four)]
    private sealed partial class Notched(GridBox window)
    {
        [Unary] private static ReadOnlySpan<byte> Lean => [1, 0];

        [Pairwise]
        private byte Cut(Cell p, Cell q, bool differ) =>
            (byte)(differ ? 10 : (window.X + p.X, window.Y + p.Y) == ((1 << 20) - 2, (1 << 13) - 1) ? 9 : 0);
    }
}
