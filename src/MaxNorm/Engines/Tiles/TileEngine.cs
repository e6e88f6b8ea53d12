using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Runs one solve by tiles. It reduces the regions from the tiles up to the root, and then hands labels down again. After an
/// edit it reduces only the regions that the edit touches, or whose maps of even ties have changed. Each <see cref="Phase"/>
/// of each tier ends before the next begins. Within one, threads take items from a counter, and no two write the same memory.
/// </summary>
internal unsafe struct TileEngine(TileJob job) : ISharedWork
{
    private const int BytesTouchedAtOnce = 4 << 20;

    private readonly TilePlan* plan = job.Plan;
    private TileProgress progress = new(job.Listener, job.Plan->HasEvenTies);
    private Phase phase;
    private int tier;
    private ItemCounter items;

    private enum Phase
    {
        Reducing,
        Painting,

        /// <summary>Touches the pages of the caller's labels, while the solve can still be cancelled.</summary>
        Touching,

        /// <summary>Writes the caller's labels. It neither fails nor stops.</summary>
        Writing,
    }

    private readonly long AllLabelBytes => plan->Lattice.Size.CellCount * job.LabelBytes;

    /// <summary>Solves, and writes the labels once nothing else can fail.</summary>
    public Bottleneck Run()
    {
        int tiers = plan->TierCount, lowestPainted = plan->IsBinary ? 0 : 1;
        ReduceAll();
        for (int next = tiers - 1; next >= lowestPainted; next--) Share(Phase.Painting, next, plan->Tiers[next].Count);
        plan->Guard(job.Memory, GuardAction.Check);

        bool isWorthTouching = job.Changed is null && tiers > 0 && AllLabelBytes >= plan->Tiling.WorthTouching;
        if (isWorthTouching) Share(Phase.Touching, 0, Triple.Pieces(AllLabelBytes, BytesTouchedAtOnce));
        job.Stop.ThrowIfSet();
        progress.Finish();
        if (tiers == 0) return default;

        Share(Phase.Writing, 0, new Painter(*plan, job.Memory).Pieces);
        return new Summary(job.Memory, *plan, plan->Tiers[tiers - 1], 0).Head.Bottleneck;
    }

    /// <summary>The first half of a solve, which leaves every region's summary in the memory.</summary>
    public void ReduceAll()
    {
        plan->Guard(job.Memory, GuardAction.Write);
        if (plan->HasEvenTies && plan->TierCount > 0) PrepareTies();
        for (int next = 0; next < plan->TierCount; next++) Share(Phase.Reducing, next, plan->Tiers[next].Count);
        plan->Guard(job.Memory, GuardAction.Check);
    }

    public void Work(int worker)
    {
        if (phase == Phase.Reducing)
        {
            // Only the calling thread reports progress.
            TileProgress unheard = default;
            byte* scratch = job.Memory + plan->ScratchOffset + (worker * plan->Tiers[tier].ScratchBytes);
            Reduce(scratch, ref worker == 0 ? ref progress : ref unheard);
            return;
        }

        var painter = new Painter(*plan, job.Memory);
        while (Take(out long index))
        {
            if (phase == Phase.Painting) painter.Paint(tier, index);
            else if (phase == Phase.Touching) TouchLabels(index * BytesTouchedAtOnce);
            else painter.Write(index, job.Labels, job.LabelBytes);
        }
    }

    private void PrepareTies()
    {
        var preparation = new TiePreparation(job, progress);
        preparation.Run();
        progress = preparation.Progress;
    }

    private void Share(Phase nextPhase, int nextTier, long count)
    {
        phase = nextPhase;
        tier = nextTier;
        items = new ItemCounter(count);
        HelperThreads.Run(job.Helpers, ref this, (int)Math.Min(plan->Tiers[tier].Workers, count));
    }

    private bool Take(out long index)
    {
        if (phase != Phase.Writing) job.Stop.ThrowIfSet();
        return items.Take(out index);
    }

    /// <summary>Takes the next region of the tier that has to be reduced.</summary>
    private bool TakeRegion(ref TileProgress heard, out long index, out Region region)
    {
        while (Take(out index))
        {
            Triple position = plan->Tiers[tier].Counts.PositionOf(index);
            region = plan->Tiers[tier].At(position, plan->Lattice);
            if (job.Changed is { } box && !plan->Lattice.Meets(region, box) && !HaveTiesChanged(position)) continue;

            heard.BeginReducing(tier, index, items.Count);
            return true;
        }

        region = default;
        return false;
    }

    private readonly bool HaveTiesChanged(Triple position) => plan->HasEvenTies
        && new TileSchedule(*plan, TieMaps.In(job.Memory, *plan)).HasWithin(plan->Tiers[tier], position, TileNeeds.Reducing);

    private void Reduce(byte* scratch, ref TileProgress heard)
    {
        GuardScratch(scratch, GuardAction.Write);
        if (plan->KeyBytes == 1) Reduce<byte>(scratch, ref heard);
        else if (plan->KeyBytes == 2) Reduce<ushort>(scratch, ref heard);
        else if (plan->KeyBytes == 4) Reduce<uint>(scratch, ref heard);
        else Reduce<ulong>(scratch, ref heard);
        GuardScratch(scratch, GuardAction.Check);
    }

    private void Reduce<TKey>(byte* scratch, ref TileProgress heard)
        where TKey : unmanaged
    {
        if (tier == 0) ReduceTiles<TKey>(scratch, ref heard);
        else ReduceJoins<TKey>(scratch, ref heard);
    }

    [SkipLocalsInit]
    private void ReduceTiles<TKey>(byte* scratch, ref TileProgress heard)
        where TKey : unmanaged
    {
        var arena = new Arena(scratch);
        var tile = new Tile(ref arena, *plan);
        while (TakeRegion(ref heard, out long index, out Region region))
        {
            tile.MoveTo(region, new Summary(job.Memory, *plan, plan->Tiers[0], index), plan->Lattice);
            if (plan->HasEvenTies) tile.Tiebreaks.Read(TieMaps.In(job.Memory, *plan), region, plan->Lattice, job.Outside);
            bool hasStash = job.Changed is null && plan->Stashes && tile.Summary.Head.HasStash;
            TileReducer<TKey>.Reduce(ref tile, new MemberSweep(job, &plan->Lattice, &tile.Terms, ref heard), hasStash, job.Stop);
            if (hasStash) heard.Asked(share: 1);
        }
    }

    private void ReduceJoins<TKey>(byte* scratch, ref TileProgress heard)
        where TKey : unmanaged
    {
        ref readonly Tier joins = ref plan->Tiers[tier];
        var arena = new Arena(scratch);
        var reducer = new JoinReducer<TKey>(*plan, job.Memory, tier, new JoinScratch(ref arena, *plan, joins), job.Stop);
        while (TakeRegion(ref heard, out long index, out Region region))
        {
            if (joins.ScratchBytes >= plan->Tiling.WorthTouching) Pages.Touch(scratch, joins.ScratchBytes, job.Stop);
            reducer.Reduce(joins.Counts.PositionOf(index), region);
        }
    }

    private readonly void TouchLabels(long first)
    {
        long bytes = Math.Min(BytesTouchedAtOnce, AllLabelBytes - first);
        Pages.Touch(job.Labels.Address((nint)first, (nint)bytes), bytes, job.Stop);
    }

    [Conditional("DEBUG")]
    private readonly void GuardScratch(byte* scratch, GuardAction action)
    {
        var arena = new Arena(scratch, action);
        if (tier == 0) _ = new Tile(ref arena, *plan);
        else _ = new JoinScratch(ref arena, *plan, plan->Tiers[tier]);
    }
}
