using MaxNorm.Orleans.Messages;
using Orleans.Runtime.Placement;

namespace MaxNorm.Orleans.Callers;

/// <summary>
/// The calls of one attempt at a step. A call that fails tells nothing: only Orleans can say that a worker is dead.
/// </summary>
internal sealed class Attempt(IGrainFactory cluster, PendingStep pending, Silence silence)
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(500);

    private readonly IStepGrain grain = cluster.GetGrain<IStepGrain>(Guid.NewGuid());

    public PendingStep Pending => pending;

    /// <summary>The worker that answered the offer.</summary>
    public SiloAddress? Worker { get; private set; }

    /// <param name="hint">A worker that is likely to have room, or null to let Orleans choose.</param>
    /// <param name="cancellation">Stops the wait.</param>
    /// <returns>Null if the call failed.</returns>
    public async Task<OfferReply?> OfferAsync(SiloAddress? hint, CancellationToken cancellation)
    {
        OfferReply? reply = await TryCallAsync(hint, () => grain.Offer(pending.Name, pending.MustRunAlone), cancellation);
        if (reply is { Answer: not OfferAnswer.Refused }) silence.Restart();
        Worker = reply?.Worker;
        return reply;
    }

    /// <summary>Starts the step that was accepted, and asks after it until it ends. Cancelling stops it on its worker.</summary>
    public async Task<StepReport> FollowAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                StepReport? report = await TryCallAsync(Worker, () => grain.Follow(Worker!), cancellation);
                if (report is null or { State: StepState.Unknown })
                {
                    await Task.Delay(RetryPause, cancellation);
                    continue;
                }

                silence.Restart();
                if (report.State != StepState.Running) return report;
            }
        }
        catch (OperationCanceledException)
        {
            await TryCallAsync(Worker, StopAsync, CancellationToken.None);
            return new StepReport(StepState.Dropped);
        }
    }

    private async Task<StepReport> StopAsync()
    {
        await grain.Stop();
        return new StepReport(StepState.Dropped);
    }

    private async Task<TReply?> TryCallAsync<TReply>(SiloAddress? hint, Func<Task<TReply>> call, CancellationToken cancellation)
        where TReply : class
    {
        // The hint lasts until this method returns. Orleans ignores it if that silo is not active.
        if (hint is null) RequestContext.Remove(IPlacementDirector.PlacementHintKey);
        else RequestContext.Set(IPlacementDirector.PlacementHintKey, hint);

        try
        {
            return await call().WaitAsync(cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            // A silo's death shows as one of many types of exception, and a step's own failure never as any.
            silence.NoteFailedCall(failure);
            return null;
        }
        catch (Exception)
        {
            throw new OperationCanceledException(cancellation);
        }
    }
}
