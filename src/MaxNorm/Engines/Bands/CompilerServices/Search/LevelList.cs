using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: levels in the order in which to take them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LevelList
{
    /// <summary>How far past <see cref="Count"/> a prefetch may read. It finds cell zero there.</summary>
    public const int Lookahead = 16;

    private readonly UncheckedSpan<ulong> ids;

    internal LevelList(UncheckedSpan<ulong> ids, int count, bool isInTermOrder)
    {
        this.ids = ids.Slice(0, count + Lookahead);
        Count = count;
        IsInTermOrder = isInTermOrder;
    }

    /// <summary>The number of levels.</summary>
    public int Count { get; }

    internal bool IsInTermOrder { get; }

    /// <summary>A level.</summary>
    /// <param name="index">Its position in the list.</param>
    public Level this[nint index] => new(ids[index]);

    /// <summary>Whether the levels go through the grid in such small steps that the processor prefetches by itself.</summary>
    [MethodImpl(Compile.Inline)]
    internal bool IsDense(int slotBits)
    {
        const int CellsPerLevel = 32;
        if (Count == 0 || !IsInTermOrder) return false;
        return this[Count - 1].Cell(slotBits) - this[0].Cell(slotBits) < (long)CellsPerLevel * Count;
    }

    /// <summary>Whether every level's entries are among some sets, which have a bit each.</summary>
    [MethodImpl(Compile.Hot)]
    internal bool HasOnly(int sets)
    {
        // The padding lets the loop read past the end. It has the empty set, which no level has.
        const int Empty = 1 << 0;
        int seen = 0;
        for (nint i = 0; i < Count; i += 4)
        {
            seen |= (1 << this[i].Entries) | (1 << this[i + 1].Entries) | (1 << this[i + 2].Entries) | (1 << this[i + 3].Entries);
        }

        return (seen & ~(sets | Empty)) == 0;
    }
}
