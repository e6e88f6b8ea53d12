using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The dearest of the costs offered, with the first term that has it. Terms may be offered in any order.</summary>
internal struct Bottleneck(ulong key, int gridIndex, int slot, uint turn = 0)
{
    public readonly ulong Key = key;

    /// <summary>The index in the grid of the term's first cell.</summary>
    public readonly int GridIndex = gridIndex;

    public readonly byte Slot = (byte)slot;
    public readonly bool Exists = true;

    /// <summary>Among equal costs a lower turn wins, before term order counts. Only even ties give any but zero.</summary>
    private readonly uint turn = turn;

    [MethodImpl(Compile.Inline)]
    public void Offer(in Bottleneck other)
    {
        if (other.Exists && (!Exists || other.Precedes(this))) this = other;
    }

    private readonly bool Precedes(in Bottleneck other) =>
        Key != other.Key ? Key > other.Key
        : turn != other.turn ? turn < other.turn
        : GridIndex != other.GridIndex ? GridIndex < other.GridIndex
        : Slot < other.Slot;
}
