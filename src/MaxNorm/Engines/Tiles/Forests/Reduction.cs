using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// What tiles and joins both do with their sorted edges. Inner nodes are contracted into the rim and the grounds. Of the
/// edges left, the rest of the grid needs to know only a spanning forest: any other is the cheapest of a cycle.
/// </summary>
internal unsafe struct Reduction
{
    /// <summary>The forest of the grounds, the rim and the inner nodes, in that order.</summary>
    public readonly int* Inner;

    /// <summary>The root of each rim node, as if the region were the whole grid.</summary>
    public readonly int* Outer;

    /// <summary>Room for the edges that are still open.</summary>
    public readonly Edge* Open;

    /// <summary>After the contraction, the rising indices of the edges to keep.</summary>
    public readonly int* KeptIndices;

    public RadixSort Sorter;
    public int Grounds;
    public int Rim;
    public int EdgeCount;
    public int KeptCount;

    /// <summary>Whether an edge may have an odd end.</summary>
    public bool HasParity;

    public Reduction(ref Arena arena, in Tier tier)
    {
        Inner = (int*)arena.Take(tier.Grounds + LaneBits.Word, tier.Rim + (2 * tier.InnerNodes) + LaneBits.Word, sizeof(int));
        Outer = (int*)arena.Take(tier.Rim, sizeof(int));
        Sorter = new RadixSort(ref arena, tier.Edges);
        Open = (Edge*)arena.Take(tier.Edges, sizeof(Edge));
        KeptIndices = (int*)arena.Take(tier.Edges, sizeof(int));
    }

    /// <summary>The edges, in the order of the sorter's entries.</summary>
    public readonly Edge* Edges => (Edge*)Sorter.Spare;

    /// <summary>Links a range of inner nodes, which must be roots, to their owners. The rim gets the labels that the region alone would give it.</summary>
    public void Contract(int first, int end, in Summary summary, in StopSignal stop)
    {
        if (HasParity) Contraction<WithParity>.Run(ref this, first, end, stop);
        else Contraction<NoParity>.Run(ref this, first, end, stop);
        (summary.Head->Rim, summary.Head->KeptCount, summary.Head->IsStale) = (Rim, KeptCount, true);
        LabelRim(summary);
    }

    /// <summary>Stores the owner of each source, given its place. A tree that touches nothing is grounded by its first source.</summary>
    public readonly void StoreOwners(in Summary summary, int* places, long first, int count)
    {
        if (HasParity) StoreOwners<WithParity>(summary, places, first, count);
        else StoreOwners<NoParity>(summary, places, first, count);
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

    [MethodImpl(Compile.Hot)]
    private readonly void LabelRim(Summary summary)
    {
        summary.SetLabel(Links.Ground >> 1, 0);
        if (summary.IsBinary) summary.SetLabel(Links.TrueGround >> 1, 1);
        for (nint node = 0; node < Rim; node++)
        {
            int root = Outer[node];
            summary.SetLabel(node, summary.LabelAt(root < 0 ? root : Links.Ground | (root & 1)));
        }
    }
}
