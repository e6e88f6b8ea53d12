using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Takes attracting terms in order, and merges the two parts of each unless both have seeds or an earlier repelling term runs
/// between them. Repelling terms are neither sorted nor listed: a <i>scan</i> looks for one from each cell of the smaller part.
/// </summary>
/// <remarks>
/// A scan that finds nothing is paid for by the merge, which doubles the part. <see cref="RivalCache"/> and
/// <see cref="RivalSurvey"/> keep down the scans that do find one.
/// </remarks>
internal unsafe struct Merger(PartitionMemory* memory, Members members, StopSignal stop)
{
    /// <summary>The first term that could not be kept, which is the dearest.</summary>
    public Bottleneck FirstBroken;

    /// <summary>A part this small is scanned about as fast as it is looked up.</summary>
    private const int LargestUncachedPart = 2;

    /// <summary>A survey takes about as long as this many scans of a whole part.</summary>
    private const int ScansPerSurvey = 4;

    private const int LookAhead = 8;

    private readonly Directions repelling = new(&memory->Grid, memory->RepellingPlanes);

    /// <summary>No repelling term fits in so few cells, if terms connect them. A seed connects from afar.</summary>
    private readonly long tooFewToRepel = MostCellsTooFewToRepel(memory);

    /// <summary>Takes some terms of one grade, from the <paramref name="start"/> of a sorted list up to an end.</summary>
    [MethodImpl(Compile.Hot)]
    public void Take(UncheckedSpan<SortEntry> entries, nint start, nint end)
    {
        ref readonly TermGrid grid = ref memory->Grid;
        UncheckedSpan<int> parts = memory->Parts, sizes = memory->Rings.Sizes, numbers = memory->Numbers;
        for (nint index = start; index < end; index++)
        {
            if (index + LookAhead < end) Prefetch(entries[index + LookAhead].Id);

            uint id = entries[index].Id;
            int cell = grid.FirstCell(id), otherCell = grid.SecondCell(id), small = parts[cell], large = parts[otherCell];
            if (small == large) continue;

            if (sizes[small] > sizes[large]) (small, large, cell) = (large, small, otherCell);
            bool isTooSmall = sizes[small] + sizes[large] <= tooFewToRepel && (numbers[small] | numbers[large]) == 0;
            bool haveSeeds = numbers[small] != 0 && numbers[large] != 0;
            if (isTooSmall || (!haveSeeds && !AreRivals(small, large, cell, id))) memory->Rings.Merge(memory, small, large);
            else if (!FirstBroken.Exists) FirstBroken = grid.Paying(members.PriorityOf(id), id);
        }
    }

    // By city blocks, n connected cells are at most n − 1 of the longest attracting steps apart.
    private static long MostCellsTooFewToRepel(PartitionMemory* memory)
    {
        long longestAttracting = 1, shortestRepelling = int.MaxValue;
        for (int plane = 0; plane < memory->Grid.Planes; plane++)
        {
            PlaneOffset offset = memory->Grid.Lattice.Offsets[plane];
            long length = Math.Abs(offset.X) + Math.Abs(offset.Y) + Math.Abs(offset.Z);
            if (((memory->AttractingPlanes >> plane) & 1) != 0) longestAttracting = Math.Max(longestAttracting, length);
            if (((memory->RepellingPlanes >> plane) & 1) != 0) shortestRepelling = Math.Min(shortestRepelling, length);
        }

        return (shortestRepelling + longestAttracting - 1) / longestAttracting;
    }

    [MethodImpl(Compile.Inline)]
    private readonly void Prefetch(uint id)
    {
        int cell = memory->Grid.FirstCell(id), plane = memory->Grid.PlaneOf(id);
        memory->Parts.Prefetch(cell);
        memory->Parts.Prefetch(cell + memory->Grid.Delta(plane));
        memory->Rings.Next.Prefetch(cell);
        memory->Grades.Plane(plane).Prefetch(cell);
    }

    /// <summary>Whether a repelling term that comes before a term runs between its two parts.</summary>
    /// <param name="small">The smaller part.</param>
    /// <param name="large">The other.</param>
    /// <param name="start">The term's end in the smaller part, near which a repelling term is likeliest.</param>
    /// <param name="id">The term.</param>
    [MethodImpl(Compile.Hot)]
    private readonly bool AreRivals(int small, int large, int start, uint id)
    {
        if (repelling.Count == 0) return false;

        int size = memory->Rings.Sizes[small];
        bool isCached = size > LargestUncachedPart;
        if (isCached && memory->Rivals.Contains(small, large)) return true;

        // Since the terms were listed, only a survey can have taken this one's grade.
        int grade = memory->GradeOf(id);
        if (grade == 0) return true;

        for (int visits = 1, cell = start; visits <= size; visits++, cell = memory->Rings.Next[cell])
        {
            memory->ScannedCells++;
            if (visits % TermGrid.StripCells == 0) stop.ThrowIfSet();
            for (ulong found = repelling.Into(large, cell, memory->Parts); found != 0; found &= found - 1)
            {
                uint rival = repelling.Term(cell, BitOperations.TrailingZeroCount(found));
                if (memory->GradeOf(rival) < Grades.Repels + grade || !members.Precedes(rival, id)) continue;

                if (isCached) NoteRivals(small, large, visits, id);
                return true;
            }
        }

        return false;
    }

    private readonly void NoteRivals(int small, int large, int visits, uint id)
    {
        memory->Rivals.Add(small, large);

        // The division also leaves out the scans that end within a few cells, which are no waste.
        ref int wasted = ref memory->WastedVisits[small];
        wasted += visits / ScansPerSurvey;
        if (wasted < memory->Rings.Sizes[small]) return;

        wasted = 0;
        new RivalSurvey(memory, members, id, stop).Run(small);
    }
}
