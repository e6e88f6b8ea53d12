using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// All that is kept of a solved region: a spanning forest of the terms between its rim and ground, and for each of its
/// sources the <i>owner</i>, the rim node or ground whose label decides the source's.
/// </summary>
internal readonly unsafe struct Summary
{
    public readonly SummaryHead* Head;

    /// <summary>The <see cref="KeptTerm{TKey}"/>s, from dearest to cheapest.</summary>
    public readonly void* Kept;

    /// <summary>For each source an index into <see cref="Labels"/>, in 16 bits unless <see cref="HasWideOwners"/>.</summary>
    public readonly void* Owners;

    /// <summary>The labels of the grounds and then of the rim: a byte for each place if they are two, or 32 bits for each node.</summary>
    public readonly void* Labels;

    /// <summary>The index in <see cref="Labels"/> of the first rim node.</summary>
    public readonly int FirstRim;

    public readonly bool HasWideOwners;
    public readonly bool IsBinary;

    public Summary(byte* memory, in TilePlan plan, in Tier tier, long index)
    {
        var arena = new Arena(memory + tier.Offset + (index * tier.SummaryBytes));
        this = new Summary(ref arena, plan, tier);
    }

    private Summary(ref Arena arena, in TilePlan plan, in Tier tier)
    {
        IsBinary = plan.IsBinary;
        FirstRim = (int)(IsBinary ? 2 * tier.Grounds : tier.Grounds);
        long labels = FirstRim + (IsBinary ? 2 * tier.Rim : tier.Rim);
        HasWideOwners = labels > 1 << 16;
        Head = (SummaryHead*)arena.Take(1, sizeof(SummaryHead));
        Kept = arena.Take(tier.Rim, KeptBytes(plan.KeyBytes));
        Owners = arena.Take(tier.Sources, HasWideOwners ? sizeof(uint) : sizeof(ushort));

        // Vector code reads whole words of a tile's grounds.
        Labels = arena.Take(labels + LaneBits.Word, IsBinary ? 1 : sizeof(uint));
    }

    /// <summary>With many labels, the label of each node: the grounds have negative indices.</summary>
    public uint* NodeLabels => (uint*)Labels + FirstRim;

    /// <summary>With two labels, the label of each place.</summary>
    public byte* PlaceLabels => (byte*)Labels + FirstRim;

    public static long Bytes(in TilePlan plan, in Tier tier)
    {
        Arena arena = default;
        _ = new Summary(ref arena, plan, tier);
        return arena.Bytes;
    }

    public static int KeptBytes(int keyBytes) => keyBytes switch
    {
        <= 2 => sizeof(KeptTerm<ushort>),
        4 => sizeof(KeptTerm<uint>),
        _ => sizeof(KeptTerm<ulong>),
    };

    /// <summary>The label of a place on the rim or on a ground.</summary>
    [MethodImpl(Compile.Inline)]
    public uint LabelAt(int place) => IsBinary ? PlaceLabels[place] : NodeLabels[place >> 1];

    /// <summary>Gives a rim node its label, and returns the bits of it that changed.</summary>
    [MethodImpl(Compile.Inline)]
    public uint SetLabel(nint node, uint label)
    {
        uint before = LabelAt((int)node << 1);
        if (IsBinary) (PlaceLabels[2 * node], PlaceLabels[(2 * node) + 1]) = ((byte)label, (byte)(label ^ 1));
        else NodeLabels[node] = label;
        return before ^ label;
    }

    [MethodImpl(Compile.Inline)]
    public uint LabelOfSource(nint source)
    {
        nuint owner = HasWideOwners ? ((uint*)Owners)[source] : ((ushort*)Owners)[source];
        return IsBinary ? ((byte*)Labels)[owner] : ((uint*)Labels)[owner];
    }

    /// <summary>Writes the labels of consecutive sources.</summary>
    /// <typeparam name="TStored">The type of <see cref="Labels"/>.</typeparam>
    /// <typeparam name="TLabel">The type to write.</typeparam>
    [MethodImpl(Compile.Inline)]
    public void CopyLabels<TStored, TLabel>(long first, long count, TLabel* labels)
        where TStored : unmanaged
        where TLabel : unmanaged
    {
        if (HasWideOwners) Lookup.Copy((uint*)Owners + first, (nint)count, (TStored*)Labels, labels);
        else Lookup.Copy((ushort*)Owners + first, (nint)count, (TStored*)Labels, labels);
    }
}

internal struct SummaryHead
{
    /// <summary>The first of the dearest costs that the region's terms alone make every labeling pay.</summary>
    public Bottleneck Bottleneck;

    public int Rim;
    public int KeptCount;

    /// <summary>Whether its owners or its rim's labels have changed since its sources last got their labels.</summary>
    public bool IsStale;
}

/// <summary>A term that a region passes up, as the two places that it wants to have one label.</summary>
internal struct KeptTerm<TKey>
    where TKey : unmanaged
{
    public Edge Ends;
    public int Cell;

    /// <summary>The cost of breaking it. Zero, which no term has, marks a cell's wish to be false if nothing else decides it.</summary>
    public TKey Key;

    public byte Slot;
}
