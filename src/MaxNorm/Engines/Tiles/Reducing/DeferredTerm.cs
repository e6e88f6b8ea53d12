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

    /// <summary>
    /// The term as one that is broken. Of the broken terms only the first that was taken is sure to stay broken, so with even
    /// ties they go by tiebreak. They follow any term that pays the same cost even when it is kept, which has turn zero.
    /// </summary>
    public readonly Bottleneck AsBottleneck(bool hasEvenTies, uint tiebreak) =>
        new(Unsigned.Widen(Key), GridIndex, Slot, turn: hasEvenTies ? 1 + tiebreak : 0);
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
