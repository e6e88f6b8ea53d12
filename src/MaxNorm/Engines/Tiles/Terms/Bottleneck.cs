using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The dearest of the costs offered, with the first term that has it. Terms may be offered in any order.</summary>
internal struct Bottleneck(ulong key, long gridIndex, int slot, uint turn = 0)
{
    public readonly ulong Key = key;

    /// <summary>The index in the grid of the term's first cell.</summary>
    public readonly long GridIndex = gridIndex;

    public readonly byte Slot = (byte)slot;
    public readonly bool Exists = true;

    /// <summary>Among equal costs a lower turn wins, before term order counts. Only even ties give any but zero.</summary>
    public readonly uint Turn = turn;

    /// <summary>
    /// Of the broken terms only the first that was taken is sure to stay broken, so with even ties they go by tiebreak. They
    /// follow any term that pays the same cost even when it is kept, which has turn zero.
    /// </summary>
    public static uint TurnOfBroken(bool hasEvenTies, uint tiebreak) => hasEvenTies ? 1 + tiebreak : 0;

    [MethodImpl(Compile.Inline)]
    public void Offer(in Bottleneck other)
    {
        if (other.Exists && (!Exists || other.Precedes(this))) this = other;
    }

    private readonly bool Precedes(in Bottleneck other) =>
        Key != other.Key ? Key > other.Key
        : Turn != other.Turn ? Turn < other.Turn
        : GridIndex != other.GridIndex ? GridIndex < other.GridIndex
        : Slot < other.Slot;
}
