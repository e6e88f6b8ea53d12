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
    /// The <i>rank</i> of each open edge, which is its index in <see cref="SortedEdges"/>. The contraction leaves the ranks of
    /// the <see cref="KeptCount"/> edges that the summary must keep.
    /// </summary>
    public readonly UncheckedSpan<int> Ranks;

    /// <summary>Sorts the region's terms. The id of an entry says which term it is.</summary>
    public RadixSort Sorter;

    public int Grounds;
    public int Rim;
    public int EdgeCount;
    public int KeptCount;

    /// <summary>Whether an edge may have an end with parity one.</summary>
    public bool HasParity;

    public Reduction(ref Arena arena, in Tier tier)
    {
        // Each round adds at most half as many nodes as the one before. Vector code reads up to a word beyond a tile's cells.
        Links = new(arena.Take<int>(tier.Grounds + LaneBits.Word, tier.Rim + (2 * tier.InnerNodes) + LaneBits.Word));
        RimRoots = new(arena.Take<int>(tier.Rim));
        Sorter = new RadixSort(ref arena, tier.Edges);
        OpenEdges = arena.Take<Edge>(tier.Edges);
        Ranks = arena.Take<int>(tier.Edges);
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
        summary.Head.KeptCount = KeptCount;
        summary.Head.IsStale = true;
        LabelRim(summary);
    }

    /// <summary>
    /// Stores the owners of consecutive dependents, given their nodes. Call it after the contraction, in their order.
    /// </summary>
    public readonly void StoreOwners(in Summary summary, SignedNodes nodes, long first, int count)
    {
        if (HasParity) StoreOwners<WithParity>(summary, nodes, (nint)first, count);
        else StoreOwners<NoParity>(summary, nodes, (nint)first, count);
    }

    /// <summary>The owner of a node, once all owners are stored.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly SignedNode OwnerOf(SignedNode node)
    {
        var forest = new Forest<WithParity>(Links);
        return forest.Parent(forest.Parent(node));
    }

    /// <summary>A kept edge, as one between rim nodes or grounds.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Edge KeptEdge(int rank)
    {
        var forest = new Forest<WithParity>(Links);
        return new Edge(forest.Parent(SortedEdges[rank].A), forest.Parent(SortedEdges[rank].B));
    }

    private readonly void StoreOwners<TParity>(in Summary summary, SignedNodes nodes, nint first, int count)
    {
        if (summary.HasWideOwners) StoreOwners<TParity, uint>(summary, nodes, count, summary.Owners<uint>().From(first));
        else StoreOwners<TParity, ushort>(summary, nodes, count, summary.Owners<ushort>().From(first));
    }

    [MethodImpl(Compile.Hot)]
    private readonly void StoreOwners<TParity, TOwner>(
        in Summary summary, SignedNodes nodes, nint count, UncheckedSpan<TOwner> owners)
        where TOwner : unmanaged
    {
        var forest = new Forest<TParity>(Links);
        LabelIndex labelIndex = summary.LabelIndex;
        nint firstInner = new Node(Rim).Signed.Bits;
        for (nint index = 0; index < count; index++)
        {
            SignedNode owner = forest.Parent(nodes[index]);
            if (owner.Bits >= firstInner)
            {
                // Nothing decides this tree, so its first dependent gets the label false, and the others follow.
                if (!forest.Links[owner.Node.Number].IsGround) forest.Link(owner, SignedNode.Ground);
                owner = forest.Parent(owner);
            }

            owners[index] = Unsigned.Narrow<TOwner>((uint)labelIndex.Of(owner));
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
