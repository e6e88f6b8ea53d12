using System.Collections.Concurrent;
using MaxNorm.Blocks;

namespace MaxNorm.Orleans.Tests;

public sealed class RefusalTests : IDisposable
{
    private readonly Field field = new();

    public void Dispose() => field.Dispose();

    [Fact]
    public Task AJobWithAnotherIdIsRefused() =>
        AssertRefusedAsync("inputs, plans or labelers differ", worker => field.CreateJob(worker, inputs: "another field"));

    [Fact]
    public Task AJobThatCannotBeMadeIsRefused() =>
        AssertRefusedAsync("The disk is not mounted.", _ => throw new IOException("The disk is not mounted."));

    [Fact]
    public Task AStepThatFitsNoWorkerIsRefused() =>
        AssertRefusedAsync("it allows 1000.", worker => field.CreateJob(worker), new BlockOptions { MemoryBytes = 1000 });

    [Fact]
    public async Task OneWorkerThatRefusesDoesNotStopTheOthers()
    {
        string? odd = null;
        ConcurrentBag<string> askers = [];
        field.OnWindow = (worker, _) => askers.Add(worker);
        await using Cluster cluster =
            await Cluster.StartAsync(2, worker => field.CreateJob(worker, worker == odd ? "another field" : "the field"));
        odd = cluster.FirstWorker;

        field.AssertSolved(await cluster.SolveAsync(field));
        Assert.DoesNotContain(odd, askers);
    }

    private async Task AssertRefusedAsync(string reason, Func<string, BlockJob> createJob, BlockOptions? options = null)
    {
        await using Cluster cluster = await Cluster.StartAsync(1, createJob, options);
        BlockException failure = await Assert.ThrowsAsync<BlockException>(() => cluster.SolveAsync(field));
        Assert.Contains("every worker refuses", failure.Message);
        Assert.Contains(reason, failure.Message);
    }
}
