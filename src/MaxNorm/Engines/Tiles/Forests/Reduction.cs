using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// What tiles and joins both do with their sorted edges. Inner nodes are contracted into the rim and the grounds; then a second
/// forest, over the rim, finds the edges that the rest of the grid needs to know. Any other is the cheapest of a cycle.
/// </summary>
internal unsafe struct Reduction
{
    /// <summary>The forest of the grounds, the rim and the inner nodes, in that order.</summary>
    public readonly int* Inner;

    /// <summary>The forest over the rim, as if the region were the whole grid.</summary>
    public readonly int* Outer;

    /// <summary>A number for each node of <see cref="Outer"/>, for any use after <see cref="SpanRim"/>.</summary>
    public readonly int* Notes;

    /// <summary>After <see cref="SpanRim"/>, the rising indices of the edges to keep.</summary>
    public readonly int* KeptIndices;

    public RadixSort Sorter;
    public int Grounds;
    public int Rim;
    public int EdgeCount;

    /// <summary>Whether an edge may have an odd end.</summary>
    public bool HasParity;

    private readonly Edge* spare;
    private readonly byte* taken;
    private int rimEdges;

    public Reduction(ref Arena arena, in Tier tier)
    {
        Inner = (int*)arena.Take(tier.Grounds + LaneBits.Word, tier.Rim + (2 * tier.InnerNodes) + LaneBits.Word, sizeof(int));
        Outer = (int*)arena.Take(tier.Grounds, 2 * tier.Rim, sizeof(int));
        Notes = (int*)arena.Take(tier.Grounds, 2 * tier.Rim, sizeof(int));
        Sorter = new RadixSort(ref arena, tier.Edges);
        spare = (Edge*)arena.Take(tier.Edges, sizeof(Edge));
        KeptIndices = (int*)arena.Take(tier.Rim == 0 ? 0 : tier.Edges, sizeof(int));
        taken = arena.Take(1, tier.Rim == 0 ? 0 : tier.Edges + LaneBits.Word, 1);
    }

    /// <summary>The edges, in the order of the sorter's entries.</summary>
    public readonly Edge* Edges => (Edge*)Sorter.Spare;

    /// <summary>Links a range of inner nodes, which must be roots, to their owners, and lists the edges between those.</summary>
    public void Contract(int first, int end, in Watch watch)
    {
        if (HasParity) new Boruvka<WithParity>(Inner, Grounds, Rim).Contract(first, end, Edges, EdgeCount, spare, default, watch);
        else new Boruvka<NoParity>(Inner, Grounds, Rim).Contract(first, end, Edges, EdgeCount, spare, default, watch);
        watch.Poll();
        if (Rim > 0) rimEdges = HasParity ? ListRimEdges<WithParity>() : ListRimEdges<NoParity>();
    }

    /// <summary>Stores the owner of each source, given its place. A tree that touches nothing is grounded by its first source.</summary>
    public readonly void StoreOwners(in Summary summary, int* places, long first, int count)
    {
        if (HasParity) StoreOwners<WithParity>(summary, places, first, count);
        else StoreOwners<NoParity>(summary, places, first, count);
    }

    /// <summary>Spans the rim, and labels it as if the region were the whole grid.</summary>
    /// <returns>The number of edges to keep.</returns>
    public readonly int SpanRim(in Summary summary, in Watch watch)
    {
        summary.SetLabel(Links.Ground >> 1, 0);
        if (summary.IsBinary) summary.SetLabel(Links.TrueGround >> 1, 1);
        summary.Head->Rim = Rim;
        summary.Head->IsStale = true;
        if (Rim == 0) return 0;

        var choices = new ChoiceLog(KeptIndices, Notes, taken);
        Unsafe.InitBlockUnaligned(taken, 0, (uint)(EdgeCount + LaneBits.Word));
        Links.Reset(Outer, -Grounds, Rim);
        if (HasParity) new Boruvka<WithParity>(Outer, Grounds, fixedEnd: 0).Contract(0, Rim, spare, rimEdges, spare, choices, watch);
        else new Boruvka<NoParity>(Outer, Grounds, fixedEnd: 0).Contract(0, Rim, spare, rimEdges, spare, choices, watch);
        return Conclude(summary);
    }

    /// <summary>The owner of a place, once the owners are stored.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int OwnerOf(int place) => (int)Links.Hop<WithParity>(Inner, Links.Hop<WithParity>(Inner, place));

    /// <summary>The owners of the ends of an edge that is kept.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Edge OwnersOf(int edge) => new((int)Links.Hop<WithParity>(Inner, Edges[edge].A), (int)Links.Hop<WithParity>(Inner, Edges[edge].B));

    private readonly void StoreOwners<TParity>(in Summary summary, int* places, long first, int count)
    {
        if (summary.HasWideOwners) StoreOwners<TParity, uint>(places, count, (uint*)summary.Owners + first, summary.IsBinary ? 0 : 1, summary.FirstRim);
        else StoreOwners<TParity, ushort>(places, count, (ushort*)summary.Owners + first, summary.IsBinary ? 0 : 1, summary.FirstRim);
    }

    [MethodImpl(Compile.Hot)]
    private readonly void StoreOwners<TParity, TOwner>(int* places, nint count, TOwner* owners, int shift, int firstRim)
        where TOwner : unmanaged
    {
        int* links = Inner;
        nint firstInner = 2 * Rim;
        for (int* end = places + count; places < end; places++, owners++)
        {
            nint owner = Links.Hop<TParity>(links, *places);
            if (owner >= firstInner)
            {
                if (links[owner >> 1] >= 0) Links.Link<TParity>(links, owner, Links.Ground);
                owner = Links.Hop<TParity>(links, owner);
            }

            Unsigned.Write(owners, (ulong)(((int)owner >> shift) + firstRim));
        }
    }

    // Two nodes that are not on one tree have both reached the rim or a ground.
    [MethodImpl(Compile.Hot)]
    private readonly int ListRimEdges<TParity>()
    {
        int* links = Inner, indices = KeptIndices;
        Edge* edges = Edges, listed = spare;
        nint length = 0;
        for (nint edge = 0, count = EdgeCount; edge < count; edge++)
        {
            nint a = Links.Hop<TParity>(links, edges[edge].A), b = Links.Hop<TParity>(links, edges[edge].B);
            listed[length].A = (int)a;
            listed[length].B = (int)b;
            indices[length] = (int)edge;
            length += (uint)(a ^ b) > 1 ? 1 : 0;
        }

        return (int)length;
    }

    [MethodImpl(Compile.Hot)]
    private readonly int Conclude(Summary summary)
    {
        for (nint node = 0; node < Rim; node++)
        {
            int root = Outer[node];
            summary.SetLabel(node, summary.LabelAt(root < 0 ? root : Links.Ground | (root & 1)));
        }

        int* kept = KeptIndices;
        for (int first = 0; first < EdgeCount; first += LaneBits.Word)
        {
            for (ulong bits = LaneBits.Above(taken + first, default); bits != 0; bits &= bits - 1) *kept++ = first + BitOperations.TrailingZeroCount(bits);
        }

        return (int)(kept - KeptIndices);
    }
}
