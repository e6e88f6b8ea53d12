using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;

namespace MaxNorm.Orleans.Callers;

/// <summary>A step that is not finished, and what has become of the attempts at it.</summary>
internal sealed class PendingStep(BlockStep step, StepName name)
{
    private const int MostDeaths = 3;

    private HashSet<SiloAddress>? refusers;

    public BlockStep Step => step;

    public StepName Name => name;

    /// <summary>How many workers have died while they had it.</summary>
    public int Deaths { get; private set; }

    /// <summary>The last attempt has a worker to itself, so that a step is not blamed for its neighbour's crash.</summary>
    public bool MustRunAlone => Deaths == MostDeaths - 1;

    public void NoteDeath()
    {
        if (++Deaths < MostDeaths) return;

        throw new BlockException(
            $"Could not {step}: {MostDeaths} workers died while they ran it, and the last ran nothing else. "
                + "It may crash them, or take more memory than they have.",
            step.Box,
            cause: null);
    }

    public void NoteRefusal(OfferReply reply)
    {
        (refusers ??= []).Add(reply.Worker);

        // Some refusers may have left since, so their number says nothing.
        if (!refusers.IsSupersetOf(reply.ActiveSilos)) return;

        throw new BlockException(
            $"Could not {step}: every worker refuses, such as {reply.Worker.Endpoint}. {reply.Reason}", step.Box, cause: null);
    }
}
