using System.Collections.Concurrent;
using MaxNorm.Blocks;

namespace MaxNorm.Orleans.Tests;

public sealed class ClusterTests : IDisposable
{
    private const int Blocks = 6;

    private readonly Field field = new();

    public void Dispose() => field.Dispose();

    [Fact]
    public async Task GivesTheLabelsOfASolveInMemoryAndGoesOnFromFinishedSteps()
    {
        BlockJob begun = field.CreateJob();
        begun.Begin();
        begun.Run(begun.Stages[0][0]);
        ConcurrentBag<string> askers = [];
        field.OnWindow = (worker, _) => askers.Add(worker);
        var shares = new Shares();
        await using Cluster cluster = await StartAsync(workers: 2);

        field.AssertSolved(await cluster.SolveAsync(field, progress: shares));

        Assert.Equal(Blocks - 1, askers.Count);
        Assert.DoesNotContain("caller", askers);
        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[0], 0.01, 0.5);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public async Task AStepMayOutlastEveryTimeout()
    {
        int attempts = 0;
        field.OnWindow = (_, window) =>
        {
            if (Field.IsOfFirstBlock(window) && Interlocked.Increment(ref attempts) == 1) Thread.Sleep(TimeSpan.FromSeconds(17));
        };
        await using Cluster cluster = await StartAsync(workers: 1);

        field.AssertSolved(await cluster.SolveAsync(field, timeout: TimeSpan.FromSeconds(12)));
        Assert.Equal(1, attempts);
    }

    [Fact]
    public async Task AnExceptionReachesTheCallerWithItsBlockAndIsNotRetried()
    {
        int attempts = 0;
        field.OnWindow = (_, window) =>
        {
            if (!Field.IsOfFirstBlock(window)) return;
            Interlocked.Increment(ref attempts);
            throw new OwnException();
        };
        await using Cluster cluster = await StartAsync(workers: 1);

        BlockException failure = await Assert.ThrowsAsync<BlockException>(() => cluster.SolveAsync(field));

        Assert.Equal(new GridBox(0, 0, 8, 8), failure.Box);
        Assert.Contains("The lens is dirty.", failure.Message);
        Assert.Contains(nameof(OwnException), failure.InnerException!.Message);
        Assert.Equal(1, attempts);
    }

    [Fact]
    public async Task CancellingStopsTheStepOnItsWorker()
    {
        using var cancellation = new CancellationTokenSource();
        using var hasReturned = new ManualResetEventSlim();
        field.OnWindow = (_, _) =>
        {
            cancellation.Cancel();
            hasReturned.Wait(Cluster.Deadline);
        };
        await using Cluster cluster = await StartAsync(workers: 1);

        Task solving = cluster.SolveAsync(field, cancellation: cancellation.Token);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => solving);

        // The worker has one thread, so the next step starts only after the cancelled one has ended.
        BlockJob job = field.CreateJob();
        bool? wasFinished = null;
        field.OnWindow = (_, _) => wasFinished ??= job.IsFinished(job.Stages[0][0]);
        hasReturned.Set();
        field.AssertSolved(await cluster.SolveAsync(field));
        Assert.False(wasFinished);
    }

    [Theory]
    [InlineData(3, 100, 3)]
    [InlineData(5, 2, 2)]
    public async Task AWorkerKeepsToItsThreadsAndItsMemory(int threads, int stepsThatFit, int expected)
    {
        long stepBytes = field.CreateJob().Stages[0].Max(step => step.Bytes + (step.WindowCells * 1000));
        var options = new BlockOptions { Threads = threads, MemoryBytes = stepsThatFit * stepBytes, DataBytesPerCell = 1000 };
        int running = 0;
        ConcurrentBag<int> counts = [];
        field.OnWindow = (_, _) =>
        {
            counts.Add(Interlocked.Increment(ref running));
            SpinWait.SpinUntil(() => counts.Contains(expected), Cluster.Deadline);

            // Leaves time for one step too many to start.
            Thread.Sleep(500);
            Interlocked.Decrement(ref running);
        };
        await using Cluster cluster = await Cluster.StartAsync(1, worker => field.CreateJob(worker), options);

        field.AssertSolved(await cluster.SolveAsync(field));
        Assert.Equal(expected, counts.Max());
    }

    private Task<Cluster> StartAsync(short workers) => Cluster.StartAsync(workers, worker => field.CreateJob(worker));

    private sealed class OwnException() : Exception("The lens is dirty.");

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
