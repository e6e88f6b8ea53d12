using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The dearest of the costs offered, with the first term that has it. Terms may be offered in any order.</summary>
internal struct Bottleneck
{
    public ulong Key;

    /// <summary>The index in the grid of the term's first cell.</summary>
    public int GridIndex;

    public byte Slot;
    public bool Exists;

    public void Offer(ulong key, int gridIndex, int slot)
    {
        bool isEarlier = gridIndex < GridIndex || (gridIndex == GridIndex && slot < Slot);
        if (Exists && (key < Key || (key == Key && !isEarlier))) return;
        this = new Bottleneck { Key = key, GridIndex = gridIndex, Slot = (byte)slot, Exists = true };
    }

    [MethodImpl(Compile.Inline)]
    public void Offer(in Bottleneck other)
    {
        if (other.Exists) Offer(other.Key, other.GridIndex, other.Slot);
    }
}
