using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>A term between rim nodes or grounds, which a region leaves for its parent to keep or break.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal struct DeferredTerm<TKey>
    where TKey : unmanaged
{
    /// <summary>The rim nodes or grounds that decide its cells.</summary>
    public Edge Ends;

    /// <summary>The index in the grid of its first cell.</summary>
    public int GridIndex;

    /// <summary>The cost of breaking it. Zero, which no real term has, marks one of the <see cref="DefaultTerms"/>.</summary>
    public TKey Key;

    public byte Slot;

    public readonly Bottleneck AsBottleneck(bool hasEvenTies, uint tiebreak) =>
        new(Unsigned.Widen(Key), GridIndex, Slot, Bottleneck.TurnOfBroken(hasEvenTies, tiebreak));
}

/// <summary>Sizes deferred terms for code that does not know their key's type.</summary>
internal static unsafe class DeferredTerm
{
    public static int Bytes(int keyBytes) => keyBytes switch
    {
        1 => sizeof(DeferredTerm<byte>),
        2 => sizeof(DeferredTerm<ushort>),
        4 => sizeof(DeferredTerm<uint>),
        _ => sizeof(DeferredTerm<ulong>),
    };
}
