using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>The cells of each part as a circular list, so that a walk can start at any of them.</summary>
internal readonly unsafe struct Rings(ref Arena arena, long cells)
{
    public readonly UncheckedSpan<int> Next = arena.Take<int>(cells);

    /// <summary>The number of cells of each part.</summary>
    public readonly UncheckedSpan<int> Sizes = arena.Take<int>(cells);

    /// <summary>
    /// Adds a strip's cells to their rings, and their seeds to their parts. The strips must come in order, and each part must
    /// be named after its first cell.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Link(PartitionMemory* memory, Strip strip)
    {
        UncheckedSpan<int> next = Next, sizes = Sizes, parts = memory->Parts, numbers = memory->Numbers;
        for (int cell = strip.Start; cell < strip.End; cell++)
        {
            nint part = parts[cell];
            (next[cell], sizes[cell]) = (cell, 0);
            (next[cell], next[part]) = (next[part], cell);
            sizes[part]++;
            if (numbers[cell] != 0) numbers[part] = numbers[cell];
        }
    }

    /// <summary>Merges a part into one that is no smaller. So a cell's part at least doubles whenever its name changes.</summary>
    [MethodImpl(Compile.Inline)]
    public void Merge(PartitionMemory* memory, int small, int large)
    {
        UncheckedSpan<int> next = Next, parts = memory->Parts;
        for (nint cell = small, left = Sizes[small]; left > 0; cell = next[cell], left--) parts[cell] = large;
        (next[small], next[large]) = (next[large], next[small]);
        Sizes[large] += Sizes[small];
        memory->Numbers[large] |= memory->Numbers[small];
    }
}
