using System.Collections.Concurrent;
using System.Threading.Channels;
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

    [Fact]
    public async Task ARefuserThatHasLeftDoesNotCountAgainstABusyWorker()
    {
        string? able = null;
        var refusers = Channel.CreateUnbounded<string>();
        TaskCompletionSource mayGoOn = new();
        field.OnWindow = (_, _) => mayGoOn.Task.Wait(Cluster.Deadline);
        await using Cluster cluster = await Cluster.StartAsync(2, worker =>
        {
            if (worker != able) refusers.Writer.TryWrite(worker);
            return field.CreateJob(worker, worker == able ? "the field" : "another field");
        });
        able = cluster.FirstWorker;

        async Task<string> NextRefuserAsync()
        {
            string worker = await refusers.Reader.ReadAsync().AsTask().WaitAsync(Cluster.Deadline);

            // It refuses the offers that come once it has made its job, and there are about ten in a second.
            await Task.Delay(TimeSpan.FromSeconds(2));
            return worker;
        }

        Task<BlockResult<int>> solving = cluster.SolveAsync(field);
        await cluster.StopAsync(await NextRefuserAsync());
        await cluster.AddWorkerAsync();
        await NextRefuserAsync();
        mayGoOn.SetResult();

        field.AssertSolved(await solving);
    }

    private async Task AssertRefusedAsync(string reason, Func<string, BlockJob> createJob, BlockOptions? options = null)
    {
        await using Cluster cluster = await Cluster.StartAsync(1, createJob, options);
        BlockException failure = await Assert.ThrowsAsync<BlockException>(() => cluster.SolveAsync(field));
        Assert.Contains("every worker refuses", failure.Message);
        Assert.Contains(reason, failure.Message);
    }
}
