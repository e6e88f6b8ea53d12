using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The graph of one region, a tile or a join, while it is reduced to its <see cref="Summary"/>. Inner nodes are contracted
/// into the rim and the grounds. Of the edges left between those, the rest of the grid needs only a spanning forest: any
/// other edge is the cheapest of a cycle, and so can never decide a label.
/// </summary>
internal struct Reduction
{
    /// <summary>The forest's links: the grounds at negative indices, the rim from zero, and then the inner nodes.</summary>
    public readonly SignedNodes Links;

    /// <summary>After the contraction, the root that each rim node would have if the region were the whole grid.</summary>
    public readonly SignedNodes RimRoots;

    /// <summary>During the contraction, the edges that still join two nodes.</summary>
    public readonly UncheckedSpan<Edge> OpenEdges;

    /// <summary>
    /// For each open edge, its index in <see cref="SortedEdges"/>. The contraction leaves those of the
    /// <see cref="DeferredCount"/> edges that go to the parent.
    /// </summary>
    public readonly UncheckedSpan<int> SortedIndices;

    /// <summary>Sorts the region's terms. The id of an entry says which term it is.</summary>
    public RadixSort Sorter;

    public int Grounds;
    public int Rim;
    public int EdgeCount;
    public int DeferredCount;

    /// <summary>Whether an edge may have an end with parity one.</summary>
    public bool HasParity;

    public Reduction(ref Arena arena, in Tier tier)
    {
        // Each round adds at most half as many nodes as the one before. Vector code reads up to a word beyond a tile's cells.
        Links = new(arena.Take<int>(tier.Grounds + LaneBits.Word, tier.Rim + (2 * tier.InnerNodes) + LaneBits.Word));
        RimRoots = new(arena.Take<int>(tier.Rim));
        Sorter = new RadixSort(ref arena, tier.Edges);
        OpenEdges = arena.Take<Edge>(tier.Edges);
        SortedIndices = arena.Take<int>(tier.Edges);
    }

    /// <summary>
    /// The edge of each sorted entry. They borrow the sorter's spare room, so they are written after the last sort.
    /// </summary>
    public readonly UncheckedSpan<Edge> SortedEdges
    {
        [MethodImpl(Compile.Inline)]
        get => Sorter.Spare.As<Edge>();
    }

    public readonly NodeRange GroundsAndRim => new(-Grounds, Rim);

    /// <summary>
    /// Contracts some inner nodes, which must be roots. The rim gets the labels that the region alone would give it.
    /// </summary>
    public void Contract(NodeRange inner, in Summary summary, in StopSignal stop)
    {
        if (HasParity) Contraction<WithParity>.Run(ref this, inner, stop);
        else Contraction<NoParity>.Run(ref this, inner, stop);

        summary.Head.Rim = Rim;
        summary.Head.DeferredCount = DeferredCount;
        summary.Head.IsStale = true;
        LabelRim(summary);
    }

    /// <summary>
    /// Stores the deciders of consecutive dependents, given their nodes. It also grounds each tree that touches neither the rim
    /// nor a ground, at its first dependent. So call it for the dependents in order, after the contraction.
    /// </summary>
    public readonly void StoreDeciders(in Summary summary, SignedNodes nodes, long first, int count)
    {
        if (HasParity) StoreDeciders<WithParity>(summary, nodes, (nint)first, count);
        else StoreDeciders<NoParity>(summary, nodes, (nint)first, count);
    }

    /// <summary>The decider of a node, once all deciders are stored.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly SignedNode DeciderOf(SignedNode node)
    {
        var forest = new Forest<WithParity>(Links);
        return forest.Parent(forest.Parent(node));
    }

    /// <summary>A deferred edge, as one between rim nodes or grounds.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Edge DeferredEdge(int sortedIndex)
    {
        var forest = new Forest<WithParity>(Links);
        return new Edge(forest.Parent(SortedEdges[sortedIndex].A), forest.Parent(SortedEdges[sortedIndex].B));
    }

    /// <summary>
    /// The first of some sorted edges that the region's own labels break, or −1. Call it once all deciders are stored.
    /// </summary>
    public readonly int FindBrokenEdge(in Summary summary, int first, int end) =>
        HasParity ? FindBrokenEdge<WithParity>(summary, first, end) : FindBrokenEdge<NoParity>(summary, first, end);

    [MethodImpl(Compile.Hot)]
    private readonly int FindBrokenEdge<TParity>(in Summary summary, nint first, nint end)
    {
        var forest = new Forest<TParity>(Links);
        UncheckedSpan<Edge> edges = SortedEdges;
        UncheckedSpan<uint> nodeLabels = summary.NodeLabels;
        UncheckedSpan<byte> signedLabels = summary.SignedLabels;
        bool isBinary = summary.IsBinary;
        for (nint index = first; index < end; index++)
        {
            SignedNode a = forest.Parent(forest.Parent(edges[index].A)), b = forest.Parent(forest.Parent(edges[index].B));
            if (isBinary ? signedLabels[a.Bits] != signedLabels[b.Bits] : nodeLabels[a.Node.Number] != nodeLabels[b.Node.Number])
            {
                return (int)index;
            }
        }

        return -1;
    }

    private readonly void StoreDeciders<TParity>(in Summary summary, SignedNodes nodes, nint first, int count)
    {
        if (summary.HasWideDeciders) StoreDeciders<TParity, uint>(summary, nodes, count, summary.Deciders<uint>().From(first));
        else StoreDeciders<TParity, ushort>(summary, nodes, count, summary.Deciders<ushort>().From(first));
    }

    [MethodImpl(Compile.Hot)]
    private readonly void StoreDeciders<TParity, TDecider>(
        in Summary summary, SignedNodes nodes, nint count, UncheckedSpan<TDecider> deciders)
        where TDecider : unmanaged
    {
        var forest = new Forest<TParity>(Links);
        LabelIndex labelIndex = summary.LabelIndex;
        nint firstInner = new Node(Rim).Signed.Bits;
        for (nint index = 0; index < count; index++)
        {
            // The inner loop stops only at a rare case, and so has no jump but its own.
            for (SignedNode decider; index < count && (decider = forest.Parent(nodes[index])).Bits < firstInner; index++)
            {
                deciders[index] = Unsigned.Narrow<TDecider>((ulong)labelIndex.Of(decider));
            }

            if (index == count) return;

            // Nothing decides this tree, so its first dependent gets the default label, and the others follow.
            SignedNode root = forest.Parent(nodes[index]);
            if (!forest.Links[root.Node.Number].IsGround) forest.Link(root, SignedNode.Ground);
            deciders[index] = Unsigned.Narrow<TDecider>((ulong)labelIndex.Of(forest.Parent(root)));
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void LabelRim(Summary summary)
    {
        summary.SetLabel(SignedNode.Ground.Node, 0);
        if (summary.IsBinary) summary.SetLabel(SignedNode.TrueGround.Node, 1);
        for (nint node = 0; node < Rim; node++)
        {
            // A root that is no ground is taken to be false.
            SignedNode root = RimRoots[node];
            summary.SetLabel(new Node(node), summary.LabelOf(root.IsGround ? root : SignedNode.Ground.Flip(root.Parity)));
        }
    }
}
