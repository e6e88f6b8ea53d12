using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Lists in order the attracting terms of one grade that join different parts. If they overflow the sorter it lists only the
/// first of them, and the rest must wait for another round.
/// </summary>
internal unsafe struct TermQueue(PartitionMemory* memory, Members members, StopSignal stop)
{
    public int Count;
    public bool HasOverflowed;

    /// <summary>After an overflow, the priority of the last term that stayed in the list.</summary>
    private ulong cutoff;

    public readonly UncheckedSpan<SortEntry> Entries => memory->Sorter.Entries;

    public void Fill(int grade)
    {
        (Count, HasOverflowed) = (0, false);
        for (int strip = 0; strip < memory->Grid.Strips; strip++)
        {
            stop.ThrowIfSet();
            Collect(memory->Grid.StripAt(strip), grade);
        }

        TermOrder.Sort(memory, members, Count, stop);
    }

    /// <summary>Takes the grades from the listed terms, so that the next round passes them over.</summary>
    public readonly void Retire()
    {
        for (int index = 0; index < Count; index++)
        {
            if (index % TermGrid.StripCells == 0) stop.ThrowIfSet();
            memory->GradeOf(Entries[index].Id) = 0;
        }
    }

    // The terms are found plane by plane, but must be added in term order, which the sort keeps among equal costs.
    [MethodImpl(Compile.Hot)]
    private void Collect(Strip strip, int grade)
    {
        Span<uint> planesOfCell = stackalloc uint[strip.Length];
        UncheckedSpan<int> parts = memory->Parts;
        for (uint planes = memory->AttractingPlanes; planes != 0; planes &= planes - 1)
        {
            int plane = BitOperations.TrailingZeroCount(planes);
            UncheckedSpan<byte> grades = memory->Grades.Plane(plane);
            for (var words = new TermWords(&memory->Grid, plane, strip); words.Next();)
            {
                ulong terms = Grades.Attracting(grades.From(words.P), grade) & words.Lanes;
                if (terms != 0) terms &= LaneBits.Differing(parts.From(words.P), parts.From(words.Q));
                for (int first = (int)words.P - strip.Start; terms != 0; terms &= terms - 1)
                {
                    planesOfCell[first + BitOperations.TrailingZeroCount(terms)] |= 1U << plane;
                }
            }
        }

        for (int at = 0; planesOfCell[at..].IndexOfAnyExcept(0U) is var skipped and >= 0; at++)
        {
            at += skipped;
            for (uint planes = planesOfCell[at]; planes != 0; planes &= planes - 1)
            {
                Add(memory->Grid.IdOf(strip.Start + at, BitOperations.TrailingZeroCount(planes)));
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Add(uint id)
    {
        if (Count == memory->SortCapacity) DropLaterHalf();

        // The term is later in term order than all in the list, so it loses a tie with the last.
        if (!HasOverflowed || members.PriorityOf(id) > cutoff) Entries[Count++] = new SortEntry(0, id);
    }

    private void DropLaterHalf()
    {
        TermOrder.Sort(memory, members, Count, stop);
        Count /= 2;
        cutoff = members.PriorityOf(Entries[Count - 1].Id);
        HasOverflowed = true;
    }
}
