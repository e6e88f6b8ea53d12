using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;

namespace MaxNorm.Orleans.Workers;

/// <summary>
/// A step that a worker has accepted. It is held on a lease that each of the caller's calls renews, so that the steps of a
/// caller that has died are cancelled.
/// </summary>
internal sealed class HeldStep : IDisposable
{
    private static readonly TimeSpan LeaseBeforeStart = TimeSpan.FromSeconds(30);

    /// <summary>Far longer than the calls to a healthy silo may fail while Orleans finds out that another has died.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan BriefWait = TimeSpan.FromSeconds(2);

    private readonly object gate = new();
    private readonly BlockJob job;
    private readonly BlockStep step;
    private readonly CancellationTokenSource stopping;
    private Task<StepReport>? running;

    public HeldStep(BlockJob job, BlockStep step, long bytes, bool isAlone, CancellationToken shutdown)
    {
        (this.job, this.step, Bytes, IsAlone) = (job, step, bytes, isAlone);
        stopping = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        stopping.CancelAfter(LeaseBeforeStart);
    }

    public long Bytes { get; }

    /// <summary>Whether no other step may run beside it.</summary>
    public bool IsAlone { get; }

    /// <summary>Whether its thread and its memory are free. A cancelled step keeps them until it has stopped.</summary>
    public bool HasEnded
    {
        get
        {
            lock (gate) return running?.IsCompleted ?? stopping.IsCancellationRequested;
        }
    }

    public bool IsAbandoned => stopping.IsCancellationRequested && HasEnded;

    public void StartOrRenew()
    {
        lock (gate)
        {
            if (stopping.IsCancellationRequested) return;

            stopping.CancelAfter(Lease);

            // A thread of its own leaves the pool to Orleans, which takes a silo that is slow to answer for dead.
            CancellationToken cancellation = stopping.Token;
            running ??= Task.Factory.StartNew(
                () => Run(cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Cancel()
    {
        lock (gate)
        {
            if (!stopping.IsCancellationRequested) stopping.Cancel();
        }
    }

    public async Task<StepReport> WaitBrieflyAsync()
    {
        if (running is not { } task) return new StepReport(StepState.Dropped);

        await ((Task)task).WaitAsync(BriefWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompleted ? task.Result : new StepReport(StepState.Running);
    }

    public void Dispose()
    {
        // Calls that are still under way then leave the disposed source alone.
        Cancel();
        stopping.Dispose();
    }

    private StepReport Run(CancellationToken cancellation)
    {
        try
        {
            job.Run(step, cancellation);
            return new StepReport(StepState.Finished);
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return new StepReport(StepState.Dropped);
        }
        catch (Exception failure)
        {
            return new StepReport(StepState.Failed, failure.Message, (failure.InnerException ?? failure).ToString());
        }
    }
}
