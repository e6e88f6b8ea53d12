using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// Does what <see cref="JoinReducer{TKey}"/> does, with the same seams and the same contraction, for summaries that lie in the
/// store and number their cells in 64 bits. Every index is checked as it is read, and every checksum before the contraction.
/// </summary>
internal sealed unsafe class BlockJoiner
{
    private readonly BlockRegion join;
    private readonly VolumePlan plan;
    private readonly Seams seams;
    private readonly StopSignal stop;
    private readonly int dependents;
    private readonly Summary summary;
    private readonly SignedNodes dependentNodes;

    // The children's terms, by the id of their entries in the sorter.
    private readonly UncheckedSpan<StoredTerm> terms;
    private readonly UncheckedSpan<Edge> ends;

    private Reduction reduction;

    private BlockJoiner(ref Arena arena, BlockRegion join, CancellationToken cancellation)
    {
        this.join = join;
        plan = join.Plan;
        stop = new StopSignal(helpers: null, cancellation);
        seams = new Seams(plan.Lattice, join.Region, join.Tier, plan.Tiers[join.TierNumber - 1]);
        dependents = (int)join.Dependents;

        // The tier's own sizes are those of its largest region.
        Tier sizes = join.Tier with { Rim = join.Rim, InnerNodes = seams.InnerNodes };
        sizes.Dependents = sizes.Edges = dependents;
        sizes.Grounds = plan.IsBinary ? 2 : 1 + dependents;
        summary = new Summary(ref arena, sizes, plan.IsBinary, bytesPerTerm: 0, hasTiebreaks: false);
        reduction = new Reduction(ref arena, sizes) { Rim = join.Rim, Grounds = plan.IsBinary ? 2 : 1 };
        dependentNodes = new SignedNodes(arena.Take<int>(dependents));
        terms = arena.Take<StoredTerm>(dependents);
        ends = arena.Take<Edge>(dependents);
    }

    public static long Bytes(BlockRegion join)
    {
        Arena arena = default;
        _ = new BlockJoiner(ref arena, join, CancellationToken.None);
        return arena.Bytes;
    }

    public static void Join(BlockRegion join, StepContext context, CancellationToken cancellation)
    {
        var memory = new NativeBlock(Bytes(join), BlockUse.OneSolve);
        try
        {
            Arena writing = new(memory.Start, GuardAction.Write), checking = new(memory.Start, GuardAction.Check);
            new BlockJoiner(ref writing, join, cancellation).Run(context.Entries);
            _ = new BlockJoiner(ref checking, join, cancellation);
        }
        finally
        {
            memory.Free();
        }
    }

    private void Run(Entries entries)
    {
        summary.Head.Bottleneck = default;
        int first = 0;
        foreach (BlockRegion child in join.Children())
        {
            var nodes = new SignedNodes(dependentNodes.Bits.Slice(first, child.Rim));
            seams.NumberRim(child.Region, nodes);
            entries.Read(child.Name(Entries.Terms), reader => ReadTerms(reader, child.Rim, nodes));
            first += child.Rim;
        }

        Sort();
        var inner = new NodeRange(reduction.Rim, (int)(reduction.Rim + seams.InnerNodes));
        Forest.MakeRoots(reduction.Links, new NodeRange(-reduction.Grounds, inner.End));
        reduction.Contract(inner, summary, stop);
        reduction.StoreDeciders(summary, dependentNodes, first: 0, dependents);
        stop.ThrowIfSet();
        OfferFirstBrokenTerm();
        entries.Write(join.Name(Entries.Deciders), writer => WriteDeciders(new RunWriter(writer)));
        entries.Write(join.Name(Entries.Terms), WriteTerms);
    }

    [MethodImpl(Compile.Hot)]
    private void ReadTerms(EntryReader reader, int childRim, SignedNodes childNodes)
    {
        summary.Head.Bottleneck.Offer(StoredTerm.ReadBottleneck(reader, plan));
        long cells = plan.Size.CellCount;
        int slots = plan.Lattice.FirstSlot + plan.Lattice.Planes;
        for (long left = reader.ReadBelow(childRim + 1L); left > 0; left--)
        {
            stop.ThrowIfSet();
            StoredNode a = StoredNode.Read(reader, childRim, plan.IsBinary), b = StoredNode.Read(reader, childRim, plan.IsBinary);
            if (a.IsLabel ? b.IsLabel : !b.IsLabel && a.RimNode.Node.Number == b.RimNode.Node.Number) throw reader.Damaged();

            int id = reduction.EdgeCount++;
            ends[id] = new Edge(NodeFor(a, childNodes), NodeFor(b, childNodes));
            terms[id] = StoredTerm.Read(reader, cells, slots);
            reduction.HasParity |= (ends[id].A.Parity | ends[id].B.Parity) != 0;
            reduction.Sorter.Entries[id] = new SortEntry(rank: 0, (uint)id);
        }
    }

    [MethodImpl(Compile.Inline)]
    private SignedNode NodeFor(StoredNode node, SignedNodes childNodes)
    {
        if (!node.IsLabel) return new Forest<WithParity>(childNodes).Parent(node.RimNode);
        if (plan.IsBinary) return node.Label == 0 ? SignedNode.Ground : SignedNode.TrueGround;

        var ground = new Node(-++reduction.Grounds);
        summary.NodeLabels[ground.Number] = node.Label;
        return ground.Signed;
    }

    /// <summary>
    /// Orders the terms as a join of tiles does: by row, then tiebreak, then cost, with the last counting most.
    /// </summary>
    private void Sort()
    {
        long width = plan.Size.Width, rows = (long)plan.Size.Height * plan.Size.Depth;
        SortBy(term => (uint)(term.GridIndex / width));
        if (rows > uint.MaxValue) SortBy(term => (uint)((term.GridIndex / width) >> 32));
        if (plan.HasEvenTies) SortBy(term => term.Tiebreak);
        SortBy(term => ~(uint)term.Key);
        if (plan.Declaration.KeyBytes > sizeof(uint)) SortBy(term => ~(uint)(term.Key >> 32));

        UncheckedSpan<Edge> edges = reduction.SortedEdges;
        for (nint index = 0; index < reduction.EdgeCount; index++) edges[index] = ends[IdAt(index)];
    }

    [MethodImpl(Compile.Hot)]
    private void SortBy(Func<StoredTerm, uint> rank)
    {
        foreach (ref SortEntry entry in reduction.Sorter.Entries.AsSpan(0, reduction.EdgeCount))
        {
            stop.ThrowIfSet();
            entry = new SortEntry(rank(terms[(nint)entry.Id]), entry.Id);
        }

        reduction.Sorter.Sort(reduction.EdgeCount, stop);
    }

    [MethodImpl(Compile.Inline)]
    private nint IdAt(nint sortedIndex) => (nint)reduction.Sorter.Entries[sortedIndex].Id;

    private void OfferFirstBrokenTerm()
    {
        int broken = reduction.FindBrokenEdge(summary, 0, reduction.EdgeCount);

        // A default term has key zero, and costs nothing to break.
        if (broken < 0 || terms[IdAt(broken)] is not { Key: > 0 } term) return;

        uint turn = Bottleneck.TurnOfBroken(plan.HasEvenTies, term.Tiebreak);
        summary.Head.Bottleneck.Offer(new Bottleneck(term.Key, term.GridIndex, term.Slot, turn));
    }

    [MethodImpl(Compile.Hot)]
    private void WriteDeciders(RunWriter runs)
    {
        for (nint index = 0; index < dependents; index++) runs.Add(StoredNode.Of(summary.DeciderOf(index), summary));
        runs.Flush();
    }

    [MethodImpl(Compile.Hot)]
    private void WriteTerms(EntryWriter writer)
    {
        StoredTerm.WriteBottleneck(writer, summary.Head.Bottleneck);
        writer.Write((ulong)reduction.DeferredCount);
        for (nint index = 0; index < reduction.DeferredCount; index++)
        {
            stop.ThrowIfSet();
            int sortedIndex = reduction.SortedIndices[index];
            Edge edge = reduction.DeferredEdge(sortedIndex);
            writer.Write(StoredNode.Of(edge.A, summary).Bits);
            writer.Write(StoredNode.Of(edge.B, summary).Bits);
            terms[IdAt(sortedIndex)].Write(writer);
        }
    }
}
