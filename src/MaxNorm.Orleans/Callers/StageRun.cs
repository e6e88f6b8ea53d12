using System.Threading.Channels;
using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;

namespace MaxNorm.Orleans.Callers;

/// <summary>
/// Offers a stage's steps to the cluster until all are finished. Orleans places each offer, and a worker without room turns it
/// down. So this keeps no list of workers, and one that joins late is simply found by a later offer.
/// </summary>
internal sealed class StageRun(IGrainFactory cluster, Queue<PendingStep> waiting, Silence silence, Action<BlockStep> countAsDone)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<Attempt, Task> running = [];

    // The running attempts report through this, so that only one thread at a time touches the other fields.
    private readonly Channel<(Attempt, StepReport)> ended = Channel.CreateUnbounded<(Attempt, StepReport)>();

    /// <summary>Workers that have just finished or taken a step. Offers go to them first.</summary>
    private readonly Queue<SiloAddress> likelyToHaveRoom = [];

    private int offersTurnedDown;

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        silence.Restart();
        try
        {
            while (waiting.Count > 0 || running.Count > 0)
            {
                bool mayOfferMore = waiting.Count > 0 && await OfferNextAsync(stopping.Token);
                if (!mayOfferMore) await PauseAsync(cancellation);

                cancellation.ThrowIfCancellationRequested();
                while (ended.Reader.TryRead(out (Attempt Attempt, StepReport Report) end)) Settle(end.Attempt, end.Report);
                if (silence.IsTooLong) throw silence.GiveUp(NoteOnSuspect());
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
        finally
        {
            await stopping.CancelAsync();
            await Task.WhenAll(running.Values);
        }
    }

    /// <returns>False if the cluster seems to be full, or out of reach.</returns>
    private async Task<bool> OfferNextAsync(CancellationToken stopping)
    {
        var attempt = new Attempt(cluster, waiting.Peek(), silence);
        likelyToHaveRoom.TryDequeue(out SiloAddress? hint);
        if (await attempt.OfferAsync(hint, stopping) is not { } reply) return false;

        if (reply.Answer == OfferAnswer.Accepted)
        {
            waiting.Dequeue();
            running.Add(attempt, FollowAsync(attempt, stopping));
            likelyToHaveRoom.Enqueue(reply.Worker);
            offersTurnedDown = 0;
            return true;
        }

        if (reply.Answer == OfferAnswer.Refused) attempt.Pending.NoteRefusal(reply);
        if (likelyToHaveRoom.Count > 0 || ++offersTurnedDown < reply.ClusterSize) return true;

        offersTurnedDown = 0;
        return false;
    }

    private async Task FollowAsync(Attempt attempt, CancellationToken stopping) =>
        ended.Writer.TryWrite((attempt, await attempt.FollowAsync(stopping)));

    /// <summary>Waits until a step ends, but not so long that a new worker would stand idle.</summary>
    private async Task PauseAsync(CancellationToken cancellation)
    {
        using var pause = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        pause.CancelAfter(Pause);
        Task someStepEnds = ended.Reader.WaitToReadAsync(pause.Token).AsTask();
        await someStepEnds.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private void Settle(Attempt attempt, StepReport report)
    {
        running.Remove(attempt);
        PendingStep pending = attempt.Pending;
        switch (report.State)
        {
            case StepState.Finished:
                likelyToHaveRoom.Enqueue(attempt.Worker!);
                countAsDone(pending.Step);
                break;
            case StepState.Failed:
                var cause = new WorkerException($"On the worker {attempt.Worker!.Endpoint}: {report.Cause}");
                throw new BlockException(report.Message!, pending.Step.Box, cause);
            default:
                if (report.State == StepState.WorkerDied) pending.NoteDeath();
                waiting.Enqueue(pending);
                break;
        }
    }

    /// <summary>A step that kills workers may use them all up before it has had its last attempt.</summary>
    private string NoteOnSuspect() => running.Keys.Select(attempt => attempt.Pending).MaxBy(step => step.Deaths) switch
    {
        null => "",
        { Deaths: 0 } step => $" One was last asked to {step.Step}.",
        { } step => $" One was last asked to {step.Step}, which {step.Deaths} had died with before.",
    };
}
