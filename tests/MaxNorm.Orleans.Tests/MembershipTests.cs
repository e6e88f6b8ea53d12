using System.Collections.Concurrent;
using MaxNorm.Blocks;

namespace MaxNorm.Orleans.Tests;

public sealed class MembershipTests : IDisposable
{
    private readonly Field field = new();

    public void Dispose() => field.Dispose();

    [Fact]
    public async Task AnotherWorkerRunsTheStepOfOneThatDied()
    {
        await using Cluster cluster = await StartAsync(workers: 2);
        ConcurrentQueue<string> triers = [];
        field.OnWindow = (worker, window) =>
        {
            if (!Field.IsOfFirstBlock(window)) return;
            triers.Enqueue(worker);
            if (triers.Count == 1) cluster.Crash(worker);
        };

        field.AssertSolved(await cluster.SolveAsync(field));
        Assert.Equal(2, triers.Distinct().Count());
    }

    [Fact]
    public async Task AWorkerThatJoinsLateGetsSteps()
    {
        await using Cluster cluster = await StartAsync(workers: 1);
        string first = cluster.FirstWorker;
        TaskCompletionSource firstIsBusy = new(TaskCreationOptions.RunContinuationsAsynchronously), secondHasStep = new();
        field.OnWindow = (worker, _) =>
        {
            (worker == first ? firstIsBusy : secondHasStep).TrySetResult();
            secondHasStep.Task.Wait(Cluster.Deadline);
        };

        Task<BlockResult<int>> solving = cluster.SolveAsync(field);
        await firstIsBusy.Task.WaitAsync(Cluster.Deadline);
        await cluster.AddWorkerAsync();

        field.AssertSolved(await solving);
        Assert.True(secondHasStep.Task.IsCompleted);
    }

    [Fact]
    public async Task AStepThatKillsItsWorkersIsGivenUpAfterThree()
    {
        await using Cluster cluster = await StartAsync(workers: 4, threads: 2);
        int deaths = 0;
        field.OnWindow = (worker, window) =>
        {
            if (!Field.IsOfFirstBlock(window)) return;
            Interlocked.Increment(ref deaths);
            cluster.Crash(worker);
        };

        BlockException failure = await Assert.ThrowsAsync<BlockException>(() => cluster.SolveAsync(field));

        Assert.Contains("3 workers died", failure.Message);
        Assert.Equal(new GridBox(0, 0, 8, 8), failure.Box);
        Assert.Equal(3, deaths);
    }

    [Fact]
    public async Task WithNoWorkerItGivesUp()
    {
        await using Cluster cluster = await StartAsync(workers: 1);
        await cluster.KillAsync(cluster.FirstWorker);

        var failure = await Assert.ThrowsAsync<TimeoutException>(() => cluster.SolveAsync(field, TimeSpan.FromSeconds(1)));
        Assert.StartsWith("No worker", failure.Message);
    }

    private Task<Cluster> StartAsync(short workers, int threads = 1) =>
        Cluster.StartAsync(workers, worker => field.CreateJob(worker), new BlockOptions { Threads = threads });
}
