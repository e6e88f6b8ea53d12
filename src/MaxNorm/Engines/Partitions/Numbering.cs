using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>The numbers of the parts: the seeds at the start of a solve, and the labels at its end.</summary>
internal static unsafe class Numbering
{
    /// <summary>
    /// Makes a part of each cell, but one part of all the cells with the same seed. Only the first of those keeps its number.
    /// </summary>
    /// <returns>The largest seed, or zero.</returns>
    [MethodImpl(Compile.Hot)]
    public static int StartParts(PartitionMemory* memory, string? seedMember, in StopSignal stop)
    {
        UncheckedSpan<int> parts = memory->Parts, numbers = memory->Numbers;
        UncheckedSpan<byte> marks = memory->Marks;
        int count = 0;
        for (int index = 0; index < memory->Grid.Strips; index++)
        {
            stop.ThrowIfSet();
            Strip strip = memory->Grid.StripAt(index);
            for (int cell = strip.Start; cell < strip.End; cell++)
            {
                parts[cell] = cell;
                if (marks[cell] != CellMark.Seeded) continue;
                if (numbers[cell] < 1) throw SeedTooSmall(seedMember, numbers[cell], memory->Grid.CellAt(cell));
                memory->Sorter.Entries[count++] = new SortEntry((uint)numbers[cell], (uint)cell);
            }
        }

        memory->Sorter.Sort(count, stop);
        int seed = 0;
        for (int index = 0, first = 0; index < count; index++)
        {
            if (index % TermGrid.StripCells == 0) stop.ThrowIfSet();
            int cell = (int)memory->Sorter.Entries[index].Id;
            if (numbers[cell] != seed) (seed, first) = (numbers[cell], cell);
            else (parts[cell], numbers[cell]) = (first, 0);
        }

        return seed;
    }

    /// <summary>Numbers the parts without a seed in the order of their first cells. A masked cell keeps zero.</summary>
    [MethodImpl(Compile.Hot)]
    public static void NumberParts(PartitionMemory* memory, int largestSeed, in StopSignal stop)
    {
        UncheckedSpan<int> parts = memory->Parts, numbers = memory->Numbers;
        int last = largestSeed;
        for (int index = 0; index < memory->Grid.Strips; index++)
        {
            stop.ThrowIfSet();
            Strip strip = memory->Grid.StripAt(index);
            for (nint cell = strip.Start; cell < strip.End; cell++)
            {
                if (numbers[parts[cell]] != 0 || memory->Marks[cell] == CellMark.Masked) continue;
                if (last == int.MaxValue) throw OutOfNumbers(largestSeed);
                numbers[parts[cell]] = ++last;
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void WriteLabels(PartitionMemory* memory, Strip strip, UncheckedSpan<int> labels)
    {
        UncheckedSpan<int> parts = memory->Parts, numbers = memory->Numbers;
        for (nint cell = strip.Start; cell < strip.End; cell++) labels[cell] = numbers[parts[cell]];
    }

    private static InvalidOperationException SeedTooSmall(string? member, int seed, Cell cell) => new(
        FormattableString.Invariant($"{member} gave the seed {seed} for cell {cell.Index} at ({cell.X}, {cell.Y}, {cell.Z}). ")
            + "A partition numbers its regions from 1, so give null where there is no seed.");

    private static InvalidOperationException OutOfNumbers(int largestSeed) => new(
        $"The regions without a seed are numbered on from the largest seed, {largestSeed}, and an int cannot hold them all. "
            + "Use smaller seeds.");
}
