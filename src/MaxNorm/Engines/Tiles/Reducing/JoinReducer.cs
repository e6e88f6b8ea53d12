using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Makes the summary of a join from those of its children. Its graph has a node for each cell on a child's rim, and an edge
/// for each term that a child deferred. Cells that only these children share become inner nodes.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal unsafe ref struct JoinReducer<TKey>
    where TKey : unmanaged
{
    private readonly ref readonly TilePlan plan;
    private readonly ref readonly Tier tier;
    private readonly ref readonly Tier below;
    private readonly byte* memory;
    private readonly StopSignal stop;
    private readonly SignedNodes dependentNodes;

    /// <summary>The children's terms, with their ends as nodes of the join. An entry's id is an index into these.</summary>
    private readonly UncheckedSpan<DeferredTerm<TKey>> terms;
    private readonly UncheckedSpan<uint> tiebreaks;

    private Reduction reduction;
    private Summary summary;

    public JoinReducer(in TilePlan plan, byte* memory, int tier, in JoinScratch scratch, StopSignal stop)
    {
        this.plan = ref plan;
        this.tier = ref plan.Tiers[tier];
        below = ref plan.Tiers[tier - 1];
        this.memory = memory;
        this.stop = stop;
        reduction = scratch.Reduction;
        dependentNodes = scratch.DependentNodes;
        terms = scratch.Terms.As<DeferredTerm<TKey>>();
        tiebreaks = scratch.Tiebreaks;
    }

    public void Reduce(Triple position, in Region region)
    {
        summary = new Summary(memory, plan, tier, tier.Counts.IndexOf(position));
        summary.Head.Bottleneck = default;
        reduction.Grounds = plan.IsBinary ? 2 : 1;
        reduction.Rim = (int)region.Rim;
        reduction.EdgeCount = 0;
        reduction.HasParity = false;

        var seams = new Seams(plan.Lattice, region, tier, below);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(position, child, below) is not { } at) continue;
            stop.ThrowIfSet();
            seams.NumberRim(below.At(at, plan.Lattice), NodesOf(child));
            stop.ThrowIfSet();
            AddTerms(new Summary(memory, plan, below, below.Counts.IndexOf(at)), NodesOf(child));
        }

        Sort();
        stop.ThrowIfSet();
        var inner = new NodeRange(reduction.Rim, (int)(region.Rim + seams.InnerNodes));
        Forest.MakeRoots(reduction.Links, new NodeRange(-reduction.Grounds, inner.End));
        reduction.Contract(inner, summary, stop);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(position, child, below) is not { } at) continue;
            stop.ThrowIfSet();
            reduction.StoreDeciders(summary, NodesOf(child), child * below.Rim, (int)below.At(at, plan.Lattice).Rim);
        }

        stop.ThrowIfSet();
        StoreDeferredTerms();
        stop.ThrowIfSet();
        OfferFirstBrokenTerm();
    }

    /// <summary>The join's node for each of a child's rim nodes.</summary>
    private readonly SignedNodes NodesOf(long child) =>
        new(dependentNodes.Bits.Slice((nint)(child * below.Rim), (nint)below.Rim));

    /// <summary>Copies a child's deferred terms, and gives each an entry whose rank is the row of its first cell.</summary>
    [MethodImpl(Compile.Hot)]
    private void AddTerms(in Summary child, SignedNodes childNodes)
    {
        summary.Head.Bottleneck.Offer(child.Head.Bottleneck);
        UncheckedSpan<DeferredTerm<TKey>> deferred = child.Deferred<TKey>();
        UncheckedSpan<SortEntry> entries = reduction.Sorter.Entries;
        var toJoin = new Forest<WithParity>(childNodes);
        uint width = (uint)plan.Lattice.Size.Width;
        nint count = reduction.EdgeCount;
        nint parities = 0;
        int deferredCount = child.Head.DeferredCount;
        if (plan.HasEvenTies) child.Tiebreaks.AsSpan(0, deferredCount).CopyTo(tiebreaks.AsSpan(count, deferredCount));
        for (nint index = 0; index < deferredCount; index++, count++)
        {
            ref DeferredTerm<TKey> term = ref terms[count];
            term = deferred[index];
            SignedNode a = deferred[index].Ends.A, b = deferred[index].Ends.B;
            term.Ends.A = a.IsGround ? AddGround(child, a) : toJoin.Parent(a);
            term.Ends.B = b.IsGround ? AddGround(child, b) : toJoin.Parent(b);
            parities |= a.Parity | b.Parity;
            entries[count] = new SortEntry(rank: (uint)deferred[index].GridIndex / width, id: (uint)count);
        }

        reduction.EdgeCount = (int)count;
        reduction.HasParity |= parities != 0;
    }

    /// <summary>The join's ground for one of a child's. With two labels, all regions number their grounds alike.</summary>
    [MethodImpl(Compile.Inline)]
    private SignedNode AddGround(in Summary child, SignedNode childGround)
    {
        if (summary.IsBinary) return childGround;

        var ground = new Node(-++reduction.Grounds);
        summary.NodeLabels[ground.Number] = child.NodeLabels[childGround.Node.Number];
        return ground.Signed;
    }

    /// <summary>
    /// Orders the terms by cost, tiebreak and term order, with stable sorts from the least significant. For term order the row
    /// is enough: equal terms are in order within each child, and the children that share a row come from left to right.
    /// </summary>
    private void Sort()
    {
        reduction.Sorter.Sort(reduction.EdgeCount, stop);
        if (plan.HasEvenTies)
        {
            RankByTiebreak();
            reduction.Sorter.Sort(reduction.EdgeCount, stop);
        }

        for (int shift = 0; shift < 8 * sizeof(TKey); shift += 32)
        {
            stop.ThrowIfSet();
            RankByKey(shift);
            reduction.Sorter.Sort(reduction.EdgeCount, stop);
        }

        stop.ThrowIfSet();
        WriteEdges();
    }

    [MethodImpl(Compile.Hot)]
    private readonly void RankByTiebreak()
    {
        foreach (ref SortEntry entry in reduction.Sorter.Entries.AsSpan(0, reduction.EdgeCount))
        {
            entry = new SortEntry(rank: tiebreaks[(nint)entry.Id], entry.Id);
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void RankByKey(int shift)
    {
        UncheckedSpan<DeferredTerm<TKey>> all = terms;
        UncheckedSpan<SortEntry> entries = reduction.Sorter.Entries;
        for (nint index = 0, count = reduction.EdgeCount; index < count; index++)
        {
            uint id = entries[index].Id;
            entries[index] = SortEntry.LargestFirst(Unsigned.Widen(all[(nint)id].Key), shift, id);
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void WriteEdges()
    {
        UncheckedSpan<DeferredTerm<TKey>> all = terms;
        UncheckedSpan<SortEntry> entries = reduction.Sorter.Entries;
        UncheckedSpan<Edge> edges = reduction.SortedEdges;
        for (nint sortedIndex = 0, count = reduction.EdgeCount; sortedIndex < count; sortedIndex++)
        {
            // Around a periodic axis, both ends of a child's term can be one node of the join. No node may choose such a loop,
            // so it moves to the ground, where it is still broken if its parities differ.
            Edge ends = all[(nint)entries[sortedIndex].Id].Ends;
            bool isLoop = ends.A.Node.Number == ends.B.Node.Number;
            if (isLoop) ends = new Edge(SignedNode.Ground, SignedNode.Ground.Flip(ends.A.Parity ^ ends.B.Parity));
            edges[sortedIndex] = ends;
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void StoreDeferredTerms()
    {
        UncheckedSpan<DeferredTerm<TKey>> deferred = summary.Deferred<TKey>();
        for (nint index = 0; index < reduction.DeferredCount; index++)
        {
            int sortedIndex = reduction.SortedIndices[index];
            nint id = (nint)reduction.Sorter.Entries[sortedIndex].Id;
            deferred[index] = terms[id];
            deferred[index].Ends = reduction.DeferredEdge(sortedIndex);
            if (plan.HasEvenTies) summary.Tiebreaks[index] = tiebreaks[id];
        }
    }

    /// <summary>
    /// Offers the first term that the join would break if it were the whole grid, unless a child has a dearer cost.
    /// </summary>
    private readonly void OfferFirstBrokenTerm()
    {
        // The edges lie in sorted order and the terms do not, so looking up a key misses the cache.
        const int EdgesBetweenKeys = 256;
        ulong least = Math.Max(1, summary.Head.Bottleneck.Key);
        for (int first = 0; first < reduction.EdgeCount && KeyAt(first) >= least; first += EdgesBetweenKeys)
        {
            stop.ThrowIfSet();
            int broken = reduction.FindBrokenEdge(summary, first, Math.Min(first + EdgesBetweenKeys, reduction.EdgeCount));
            if (broken < 0) continue;

            nint id = (nint)reduction.Sorter.Entries[broken].Id;
            uint tiebreak = plan.HasEvenTies ? tiebreaks[id] : 0;
            if (KeyAt(broken) >= least) summary.Head.Bottleneck.Offer(terms[id].AsBottleneck(plan.HasEvenTies, tiebreak));
            return;
        }
    }

    [MethodImpl(Compile.Inline)]
    private readonly ulong KeyAt(int sortedIndex) => Unsigned.Widen(terms[(nint)reduction.Sorter.Entries[sortedIndex].Id].Key);
}
