using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>A term that a region passes up to its parent.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal struct KeptTerm<TKey>
    where TKey : unmanaged
{
    /// <summary>The rim nodes or grounds that own its cells.</summary>
    public Edge Ends;

    /// <summary>The index in the grid of its first cell.</summary>
    public int GridIndex;

    /// <summary>The cost of breaking it. Zero, which no real term has, marks one of the <see cref="DefaultTerms"/>.</summary>
    public TKey Key;

    public byte Slot;

    /// <summary>
    /// The term as one that is broken. Only the first broken term in the order of taking is sure to be broken in the end. So with
    /// even ties its tiebreak counts, after any term that pays as much when it is kept.
    /// </summary>
    public readonly Bottleneck AsBottleneck(bool hasEvenTies, uint tiebreak) =>
        new(Unsigned.Widen(Key), GridIndex, Slot, turn: hasEvenTies ? 1 + tiebreak : 0);
}

/// <summary>Sizes kept terms for code that does not know their key's type.</summary>
internal static unsafe class KeptTerm
{
    public static int Bytes(int keyBytes) => keyBytes switch
    {
        1 => sizeof(KeptTerm<byte>),
        2 => sizeof(KeptTerm<ushort>),
        4 => sizeof(KeptTerm<uint>),
        _ => sizeof(KeptTerm<ulong>),
    };
}
