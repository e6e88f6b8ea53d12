using System.Diagnostics;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Fills the <see cref="TieMaps"/> before the tiles are reduced. After an edit it redoes only what can have changed, and notes
/// which tiles that affects. Each <see cref="Phase"/> ends on every thread before the next begins.
/// </summary>
internal unsafe struct TiePreparation(TileJob job, TileProgress progress) : ISharedWork
{
    public TileProgress Progress = progress;

    private readonly TilePlan* plan = job.Plan;
    private readonly TieMaps maps = TieMaps.In(job.Memory, *job.Plan);
    private Phase phase;
    private ItemCounter items;
    private bool haveSeedsChanged;

    // Where the distances are being spread, and along which axis.
    private CellBox box;
    private int axis;

    private enum Phase
    {
        Asking,
        Raising,
        Lowering,
        Spreading,
    }

    private readonly TileSchedule Schedule => new(*plan, maps);

    private readonly SeedDistances Distances => new(plan->Lattice, maps, job.Stop);

    /// <summary>The scratch memory that one thread needs.</summary>
    public static long ScratchBytes(in TilePlan plan)
    {
        Arena asking = default, counting = default;
        _ = new DearestFinder(ref asking, plan);
        _ = new StepCounter(ref counting, plan);
        return Math.Max(asking.Bytes, counting.Bytes);
    }

    public void Run()
    {
        // This reads the old distances, so it comes before the seeds are stored.
        CellBox affected = job.Changed is { } edit ? Distances.AffectedBy(edit) : CellBox.Whole(plan->Lattice.Size);

        Schedule.SetAll(job.Changed is null ? TileNeeds.Lowering : TileNeeds.None);
        Share(Phase.Asking, plan->TieTiles.Count, mostWorkers: long.MaxValue);
        Repeat(Phase.Raising, TileNeeds.Raising);
        Repeat(Phase.Lowering, TileNeeds.Lowering);
        if (job.Changed is not null)
        {
            if (!haveSeedsChanged) return;
            Distances.Forget(affected);
            Schedule.Announce(affected, TileNeeds.Reducing);
        }

        foreach ((int cell, ushort distance) in job.Outside?.Distances ?? [])
        {
            maps.Distances[cell] = Math.Min(maps.Distances[cell], distance);
        }

        box = Distances.WithShell(affected);
        for (axis = 0; axis < 3; axis++)
        {
            if (box[axis].Length > 1) Share(Phase.Spreading, SeedDistances.Pieces(box, axis), mostWorkers: long.MaxValue);
        }
    }

    public void Work(int worker)
    {
        if (phase == Phase.Spreading)
        {
            while (Take(out long piece)) Distances.Spread(box, axis, piece);
            return;
        }

        TileProgress unheard = default;
        ref TileProgress heard = ref worker == 0 ? ref Progress : ref unheard;
        byte* scratch = job.Memory + plan->ScratchOffset + (worker * plan->Tiers[0].ScratchBytes);
        GuardScratch(scratch, GuardAction.Write);
        if (phase != Phase.Asking) CountSteps(scratch);
        else if (plan->KeyBytes == 1) Ask<byte>(scratch, ref heard);
        else if (plan->KeyBytes == 2) Ask<ushort>(scratch, ref heard);
        else if (plan->KeyBytes == 4) Ask<uint>(scratch, ref heard);
        else Ask<ulong>(scratch, ref heard);
        GuardScratch(scratch, GuardAction.Check);
    }

    /// <summary>
    /// Goes over the tiles until none has a need. Each time steps get at least one tile further, and they have a cap.
    /// </summary>
    private void Repeat(Phase next, TileNeeds need)
    {
        for (long due; (due = Schedule.Count(need)) > 0;) Share(next, plan->TieTiles.Count, mostWorkers: due);
    }

    /// <param name="next">The phase.</param>
    /// <param name="count">The number of its items.</param>
    /// <param name="mostWorkers">The most threads that could find work.</param>
    private void Share(Phase next, long count, long mostWorkers)
    {
        phase = next;
        items = new ItemCounter(count);
        HelperThreads.Run(job.Helpers, ref this, (int)Math.Min(plan->Tiers[0].Workers, Math.Min(count, mostWorkers)));
    }

    private bool Take(out long index)
    {
        job.Stop.ThrowIfSet();
        return items.Take(out index);
    }

    private readonly Region WindowOf(long tile) => plan->TieTiles.WindowAt(plan->TieTiles.Counts.PositionOf(tile), plan->Lattice);

    private readonly Summary SummaryOf(long tile) => new(job.Memory, *plan, plan->Tiers[0], tile);

    private void Ask<TKey>(byte* scratch, ref TileProgress heard)
        where TKey : unmanaged
    {
        var arena = new Arena(scratch);
        var finder = new DearestFinder(ref arena, *plan);
        while (Take(out long tile))
        {
            Region window = WindowOf(tile);
            if (job.Changed is { } edit && !plan->Lattice.Meets(window, edit)) continue;

            heard.BeginPreparing(tile, items.Count);
            finder.Terms.MoveTo(window.OwningAll(), plan->Lattice);
            var members = new MemberSweep(job, &plan->Lattice, &finder.Terms, ref heard);
            if (job.Changed is null && plan->Stashes)
                KeyStash<TKey>.AskAndSave(members, finder.Terms, window, SummaryOf(tile), finder.ByteScratch);
            else members.AskAll<TKey>();

            CellBox changed = finder.StoreBits<TKey>(window, plan->Lattice, maps);
            if (job.Changed is null)
            {
                finder.ResetMaps(window, maps);
                continue;
            }

            Schedule.Announce(changed, TileNeeds.Raising | TileNeeds.Lowering | TileNeeds.Reducing);
            if (finder.UpdateSeeds(window, maps)) haveSeedsChanged = true;
        }
    }

    private void CountSteps(byte* scratch)
    {
        var arena = new Arena(scratch);
        var counter = new StepCounter(ref arena, *plan);
        TileNeeds need = phase == Phase.Raising ? TileNeeds.Raising : TileNeeds.Lowering;
        while (Take(out long tile))
        {
            if (!Schedule.Claim(tile, need)) continue;

            CellBox changed = phase == Phase.Raising
                ? counter.Raise(WindowOf(tile), plan->Lattice, maps, job.Stop)
                : counter.Lower(WindowOf(tile), plan->Lattice, maps, job.Stop);
            if (changed.IsEmpty) continue;

            Schedule.Announce(changed, need | TileNeeds.Reducing, except: tile);
            Schedule.Add(tile, phase == Phase.Raising ? TileNeeds.Lowering | TileNeeds.Reducing : TileNeeds.Reducing);
        }
    }

    [Conditional("DEBUG")]
    private readonly void GuardScratch(byte* scratch, GuardAction action)
    {
        var arena = new Arena(scratch, action);
        if (phase == Phase.Asking) _ = new DearestFinder(ref arena, *plan);
        else _ = new StepCounter(ref arena, *plan);
    }
}
