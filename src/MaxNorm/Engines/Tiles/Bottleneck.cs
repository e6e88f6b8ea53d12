using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The dearest of the costs offered, with the first term that has it. Terms may be offered in any order.</summary>
internal struct Bottleneck
{
    public ulong Key;
    public int Cell;
    public byte Slot;
    public bool Exists;

    public void Offer(ulong key, int cell, int slot)
    {
        bool isEarlier = cell < Cell || (cell == Cell && slot < Slot);
        if (!Exists || key > Key || (key == Key && isEarlier)) (Key, Cell, Slot, Exists) = (key, cell, (byte)slot, true);
    }

    [MethodImpl(Compile.Inline)]
    public void Offer(in Bottleneck other)
    {
        if (other.Exists) Offer(other.Key, other.Cell, other.Slot);
    }
}
