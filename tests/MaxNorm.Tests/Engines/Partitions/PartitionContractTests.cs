using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Partitions;

/// <summary>Bad input, cancellation, progress and memory.</summary>
public partial class PartitionContractTests
{
    private static readonly GridSize Size = new(130, 70);

    private static readonly Affinities Noise = new((p, q) =>
        (RandomCosts.Below(256, p.Index, q.Index, 0), RandomCosts.Below(256, p.Index, q.Index, 1)));

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    public void ASeedBelowOneIsRefused(int seed) =>
        Fails<InvalidOperationException>(Noise with { Seed = p => p.Index == 135 ? seed : null })
            .AssertMentions("PlanePartition.Marker", $"seed {seed} ", "(5, 1, 0)");

    [Fact]
    public void ASeedThatLeavesNoNumbersForTheOtherRegionsIsRefused() =>
        Fails<InvalidOperationException>(Noise with { Seed = p => p.Index == 0 ? int.MaxValue - 1 : null })
            .AssertMentions("2147483646");

    [Fact]
    public void AMemberThatThrowsEndsTheSolve() =>
        Fails<FormatException>(new((p, q) => p.Index == 9000 ? throw new FormatException() : Noise.Costs(p, q)));

    [Fact]
    public void ANaNIsRefused()
    {
        float[] weights = [1, 2, float.NaN, 4];

        Assert.Throws<NotFiniteNumberException>(() => new Stored(weights).Solve(new GridSize(4, 1), new int[4]))
            .AssertMentions("Stored.Edge", "cell 2 at (2, 0, 0) and cell 3");
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var labeler = new PlanePartition(Noise);
        using GridWorkspace small = PlanePartition.CreateWorkspace(Size);

        Assert.Throws<ArgumentException>(() => labeler.Solve(Size, new int[5]));
        Assert.Throws<ArgumentException>(() => labeler.Solve(small, new int[5]));
        Assert.Throws<ArgumentException>(() => labeler.Solve(new GridSize(2, 2, 2), new int[8]));
        Assert.Throws<ArgumentException>(() => new DensePartition(Noise).Solve(small, new int[Size.CellCount]));
        Assert.Throws<ArgumentNullException>(() => labeler.Solve(null!, new int[5]));
        Assert.Throws<ArgumentOutOfRangeException>(() => PlanePartition.CreateWorkspace(Size, threads: 0));
    }

    [Fact]
    public void TheLimitOnCellsDependsOnTheOffsets()
    {
        Assert.InRange(NeuronPartition.WorkspaceBytes(new GridSize(512, 512, 512)) >> 27, 17, 80);
        Assert.InRange(PlanePartition.WorkspaceBytes(new GridSize(1 << 15, 1 << 15)) >> 30, 4, 48);
        Assert.Throws<ArgumentOutOfRangeException>(() => NeuronPartition.WorkspaceBytes(new GridSize(512, 512, 513)))
            .AssertMentions("134217728", "17 offsets");
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.3)]
    [InlineData(0.7)]
    public void ASolveStopsAtAnyStep(double share)
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(done =>
        {
            if (done >= share)
                source.Cancel();
        });

        Fails<OperationCanceledException>(Noise, listener, threads: 1, source.Token);
    }

    [Fact]
    public void ProgressRisesToOneOnTheCallingThread()
    {
        using GridWorkspace workspace = PlanePartition.CreateWorkspace(Size, threads: 3);
        List<(double Done, int Thread)> reports = [];

        var listener = new Listener(done => reports.Add((done, Environment.CurrentManagedThreadId)));
        new PlanePartition(Noise).Solve(workspace, new int[Size.CellCount], listener);

        Assert.InRange(reports.Count, 5, 201);
        Assert.Equal(reports.Order(), reports);
        Assert.Equal(1, reports[^1].Done);
        Assert.All(reports, report => Assert.Equal(Environment.CurrentManagedThreadId, report.Thread));
    }

    [Fact]
    public void AnEditStartsAfresh()
    {
        using GridWorkspace workspace = PlanePartition.CreateWorkspace(Size);
        int[] labels = new int[Size.CellCount];
        new PlanePartition(Affinities.Varied(1)).Solve(workspace, labels);

        new PlanePartition(Noise).Solve(workspace, labels, new GridBox(0, 0, 1, 1));

        Assert.Equal(PartitionKind.Plane.List(Size, Noise).Solve().Labels, labels);
    }

    [Fact]
    public void MembersThatChangeTheirMindStillGetLabels()
    {
        var random = new Random(5);
        var data = new Affinities((_, _) => (random.Next(40), random.Next(256)))
        {
            Seed = _ => random.Next(50) == 0 ? random.Next(1, 9) : null,
        };
        int[] labels = new int[60 * 50];

        new DensePartition(data).Solve(new GridSize(60, 50), labels);

        Assert.All(labels, label => Assert.InRange(label, 1, labels.Length + 8));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ASolveAllocatesNothing(int threads)
    {
        var labeler = new Stored([.. Enumerable.Range(0, (int)Size.CellCount).Select(cell => RandomCosts.Below(99, cell) - 30f)]);
        using GridWorkspace workspace = Stored.CreateWorkspace(Size, threads);
        int[] labels = new int[Size.CellCount];
        long BytesOfASolve()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            labeler.Solve(workspace, labels);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The pool allocates whenever it adds a thread.
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ => BytesOfASolve()));
    }

    /// <summary>Asserts that a solve throws, leaves its labels as they were, and leaves the workspace fit for another.</summary>
    private static TException Fails<TException>(
        Affinities data, Listener? listener = null, int threads = 3, CancellationToken cancellation = default)
        where TException : Exception
    {
        using GridWorkspace workspace = PlanePartition.CreateWorkspace(Size, threads);
        int[] labels = new int[Size.CellCount];

        var thrown = Assert.Throws<TException>(() => new PlanePartition(data).Solve(workspace, labels, listener, cancellation));

        Assert.False(labels.AsSpan().ContainsAnyExcept(0), "The failed solve wrote labels.");
        PartitionKind.Plane.AssertExact(workspace, Noise);
        return thrown;
    }

    [GridLabeler(Neighborhood.Four, Partition = true)]
    private sealed partial class Stored(float[] weights)
    {
        [Pairwise] private float Edge(Cell p, Cell q, bool differ) => differ ? weights[p.Index] : 0;
    }
}
