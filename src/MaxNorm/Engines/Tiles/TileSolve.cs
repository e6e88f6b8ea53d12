using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// One solve by tiles. Regions are summarised from the tiles up to the root, or only those that an edit touches, and then
/// labels are handed down again. In each step threads take regions from a counter.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
/// <typeparam name="TLabel">The caller's label type.</typeparam>
internal unsafe struct TileSolve<TKey, TLabel>(TileJob job, TLabel* labels) : ISharedWork
    where TKey : unmanaged
    where TLabel : unmanaged
{
    private readonly TilePlan* plan = job.Plan;
    private readonly byte* memory = job.Memory;
    private readonly StopSignal stop = new(job.Helpers, job.Cancellation);
    private TileProgress progress = new(job.Listener);
    private Phase phase;
    private int level;
    private long count;
    private long taken;

    private enum Phase
    {
        Summarizing,
        Labeling,
        Touching,
        Writing,
    }

    private readonly long LabelBytes => plan->Lattice.Size.CellCount * sizeof(TLabel);

    /// <summary>Solves, and writes the labels once nothing else can fail.</summary>
    public Bottleneck Run()
    {
        int tiers = plan->TierCount;
        for (int tier = 0; tier < tiers; tier++) Share(Phase.Summarizing, tier, plan->Tiers[tier].Count);
        for (int tier = tiers - 1; tier >= (plan->IsBinary ? 0 : 1); tier--) Share(Phase.Labeling, tier, plan->Tiers[tier].Count);
        if (job.Changed is null && LabelBytes >= Pages.WorthTouching) Share(Phase.Touching, 0, Triple.Pieces(LabelBytes, (4 << 20)));
        stop.ThrowIfSet();
        progress.Finish();
        if (tiers == 0) return default;

        Share(Phase.Writing, 0, plan->IsBinary ? new Painter(*plan, memory).Bits.Pieces : plan->Tiers[0].Count);
        return new Summary(memory, *plan, plan->Tiers[tiers - 1], 0).Head->Bottleneck;
    }

    public void Work(int seat)
    {
        if (phase == Phase.Summarizing)
        {
            TileProgress unheard = default;
            Summarize(new Arena(memory + plan->ScratchOffset + (seat * plan->Tiers[level].ScratchBytes)), ref seat == 0 ? ref progress : ref unheard);
            return;
        }

        var painter = new Painter(*plan, memory);
        while (Take(out long index))
        {
            if (phase == Phase.Labeling) painter.Refresh(level, index);
            else if (phase == Phase.Touching) Pages.Touch((byte*)labels + (index * (4 << 20)), Math.Min((4 << 20), LabelBytes - (index * (4 << 20))), stop);
            else if (typeof(TLabel) == typeof(bool)) painter.Bits.Write(index, (byte*)labels);
            else painter.Write(index, labels);
        }
    }

    private void Share(Phase next, int tier, long items)
    {
        (phase, level, count, taken) = (next, tier, items, 0);
        HelperThreads.Run(job.Helpers, ref this, (int)Math.Min(plan->Tiers[tier].Seats, items));
    }

    private bool Take(out long index)
    {
        if (phase != Phase.Writing) stop.ThrowIfSet();
        return (index = Interlocked.Increment(ref taken) - 1) < count;
    }

    private void Summarize(Arena scratch, ref TileProgress heard)
    {
        ref readonly Tier tier = ref plan->Tiers[level];
        Tile tile = default;
        if (level == 0) tile.Scratch = new TileScratch(ref scratch, *plan);
        while (Take(out long index))
        {
            Triple place = tier.Counts.PlaceOf(index);
            Region region = tier.At(place, plan->Lattice);
            if (job.Changed is { } box && !plan->Lattice.Meets(region, box)) continue;

            heard.Begin(level, index, count);
            if (level == 0)
            {
                tile.MoveTo(region, new Summary(memory, *plan, tier, index), plan->Lattice);
                TileSolver<TKey>.Solve(ref tile, new MemberSweep(job, &tile, ref heard, stop), stop);
            }
            else
            {
                new Join<TKey>(*plan, memory, level, scratch, stop).Solve(place, region);
            }
        }
    }
}

/// <summary>The arguments of a solve, checked and pinned.</summary>
internal unsafe struct TileJob
{
    public required TileLabeler Labeler;
    public required byte* Host;
    public required TilePlan* Plan;
    public required byte* Memory;
    public required HelperThreads? Helpers;

    /// <summary>What has changed since the summaries in the memory were made, or null to start afresh.</summary>
    public required GridBox? Changed;

    public required IProgress<double>? Listener;
    public required CancellationToken Cancellation;
}
