using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The memory of one thread's joins.</summary>
internal unsafe struct JoinScratch(ref Arena arena, in TilePlan plan, in Tier tier)
{
    public Reduction Reduction = new(ref arena, tier);

    /// <summary>The place of each source.</summary>
    public readonly int* Places = (int*)arena.Take(tier.Sources, sizeof(int));

    /// <summary>The terms that the children kept.</summary>
    public readonly void* Terms = arena.Take(tier.Edges, Summary.KeptBytes(plan.KeyBytes));

    public static long Bytes(in TilePlan plan, in Tier tier)
    {
        Arena arena = default;
        _ = new JoinScratch(ref arena, plan, tier);
        return arena.Bytes;
    }
}

/// <summary>Makes the summary of a region from those of its children.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal unsafe ref struct Join<TKey>
    where TKey : unmanaged
{
    private readonly ref readonly TilePlan plan;
    private readonly byte* memory;
    private readonly int level;
    private readonly StopSignal stop;
    private readonly int* places;
    private readonly KeptTerm<TKey>* terms;
    private Reduction reduction;
    private Summary summary;

    public Join(in TilePlan plan, byte* memory, int level, Arena arena, StopSignal stop)
    {
        this.plan = ref plan;
        this.memory = memory;
        (this.level, this.stop) = (level, stop);
        if (plan.Tiers[level].ScratchBytes >= Pages.WorthTouching) Pages.Touch(arena.Take(0, 0), plan.Tiers[level].ScratchBytes, stop);
        var scratch = new JoinScratch(ref arena, plan, plan.Tiers[level]);
        reduction = scratch.Reduction;
        places = scratch.Places;
        terms = (KeptTerm<TKey>*)scratch.Terms;
    }

    public void Solve(Triple place, in Region region)
    {
        ref readonly Tier tier = ref plan.Tiers[level], below = ref plan.Tiers[level - 1];
        summary = new Summary(memory, plan, tier, tier.Counts.IndexOf(place));
        summary.Head->Bottleneck = default;
        (reduction.Grounds, reduction.Rim, reduction.EdgeCount, reduction.HasParity) = (plan.IsBinary ? 2 : 1, (int)region.Rim, 0, false);

        var seams = new Seams(plan.Lattice, region, tier, below);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(place, child, below) is not { } at) continue;
            stop.ThrowIfSet();
            seams.Number(below.At(at, plan.Lattice), places + (child * below.Rim));
            stop.ThrowIfSet();
            Adopt(new Summary(memory, plan, below, below.Counts.IndexOf(at)), places + (child * below.Rim));
        }

        Sort();
        stop.ThrowIfSet();
        int end = (int)(region.Rim + seams.InnerNodes);
        Links.Reset(reduction.Inner, -reduction.Grounds, end);
        reduction.Contract(reduction.Rim, end, summary, stop);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(place, child, below) is not { } at) continue;
            stop.ThrowIfSet();
            reduction.StoreOwners(summary, places + (child * below.Rim), child * below.Rim, (int)below.At(at, plan.Lattice).Rim);
        }

        stop.ThrowIfSet();
        Keep();
        stop.ThrowIfSet();
        FindBroken();
    }

    /// <summary>Takes a child's terms, with their ends as places of this region, and lists them by row.</summary>
    [MethodImpl(Compile.Hot)]
    private void Adopt(in Summary child, int* childPlaces)
    {
        summary.Head->Bottleneck.Offer(child.Head->Bottleneck);
        ulong* entries = reduction.Sorter.Entries;
        uint width = (uint)plan.Lattice.Size.Width, count = (uint)reduction.EdgeCount;
        int ends = 0;
        for (KeptTerm<TKey>* term = (KeptTerm<TKey>*)child.Kept, end = term + child.Head->KeptCount; term < end; term++, count++)
        {
            KeptTerm<TKey>* adopted = terms + count;
            *adopted = *term;
            adopted->Ends.A = term->Ends.A >= 0 ? (int)Links.Hop<WithParity>(childPlaces, term->Ends.A) : Ground(child, term->Ends.A);
            adopted->Ends.B = term->Ends.B >= 0 ? (int)Links.Hop<WithParity>(childPlaces, term->Ends.B) : Ground(child, term->Ends.B);
            ends |= term->Ends.A | term->Ends.B;
            entries[count] = ((ulong)((uint)term->Cell / width) << 32) | count;
        }

        reduction.EdgeCount = (int)count;
        reduction.HasParity |= (ends & 1) != 0;
    }

    [MethodImpl(Compile.Inline)]
    private int Ground(in Summary child, int place)
    {
        if (summary.IsBinary) return place;
        int ground = ~reduction.Grounds++;
        summary.NodeLabels[ground] = child.NodeLabels[place >> 1];
        return ground << 1;
    }

    // Each child's terms are in order, and the children of one row come from left to right. So the row settles every tie.
    private void Sort()
    {
        reduction.Sorter.Sort(reduction.EdgeCount, stop);
        for (int shift = 0; shift < 8 * sizeof(TKey); shift += 32)
        {
            stop.ThrowIfSet();
            ListByKey(shift);
            reduction.Sorter.Sort(reduction.EdgeCount, stop);
        }

        stop.ThrowIfSet();
        ListEdges();
    }

    [MethodImpl(Compile.Hot)]
    private readonly void ListByKey(int shift)
    {
        KeptTerm<TKey>* all = terms;
        for (ulong* entry = reduction.Sorter.Entries, end = entry + reduction.EdgeCount; entry < end; entry++)
        {
            *entry = RadixSort.Falling(Unsigned.Read(&all[(uint)*entry].Key), shift, (uint)*entry);
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void ListEdges()
    {
        KeptTerm<TKey>* all = terms;
        Edge* edge = reduction.Edges;
        for (ulong* entry = reduction.Sorter.Entries, end = entry + reduction.EdgeCount; entry < end; entry++)
        {
            // Around a periodic axis a child's edge can end where it starts, which no node may choose.
            Edge ends = all[(uint)*entry].Ends;
            *edge++ = ends.A >> 1 == ends.B >> 1 ? new Edge(Links.Ground, Links.Ground | (ends.A ^ ends.B)) : ends;
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void Keep()
    {
        var kept = (KeptTerm<TKey>*)summary.Kept;
        for (int* index = reduction.KeptIndices, end = index + reduction.KeptCount; index < end; index++, kept++)
        {
            *kept = terms[(uint)reduction.Sorter.Entries[*index]];
            kept->Ends = reduction.OwnersOf(*index);
        }
    }

    /// <summary>Offers the first term that the region's own labeling breaks, unless a child has a dearer cost.</summary>
    [MethodImpl(Compile.Hot)]
    private readonly void FindBroken()
    {
        // The edges lie in order and the terms do not, so only now and then is a key looked up.
        const int EdgesBetweenKeys = 256;
        ulong least = Math.Max(1, summary.Head->Bottleneck.Key);
        for (int edge = 0; edge < reduction.EdgeCount; edge++)
        {
            Edge ends = reduction.Edges[edge];
            bool isBroken = summary.LabelAt(reduction.OwnerOf(ends.A)) != summary.LabelAt(reduction.OwnerOf(ends.B));
            if (!isBroken && edge % EdgesBetweenKeys != 0) continue;

            KeptTerm<TKey>* term = terms + (uint)reduction.Sorter.Entries[edge];
            if (Unsigned.Read(&term->Key) < least) return;
            if (!isBroken) continue;
            summary.Head->Bottleneck.Offer(Unsigned.Read(&term->Key), term->Cell, term->Slot);
            return;
        }
    }
}
