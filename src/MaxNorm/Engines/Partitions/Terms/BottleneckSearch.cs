using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// The candidates for the bottleneck that no earlier step meets. Grading offers the costs of kept terms, and merging the first
/// attracting term that it breaks.
/// </summary>
internal static unsafe class BottleneckSearch
{
    /// <summary>Offers a strip's repelling terms that lie within a region, unless their grade is too low.</summary>
    [MethodImpl(Compile.Hot)]
    public static void OfferRepelling(PartitionMemory* memory, in Members members, Strip strip, in WorkerScratch scratch)
    {
        ref Bottleneck found = ref scratch.Findings.Bottleneck;
        UncheckedSpan<int> parts = memory->Parts;
        for (uint planes = memory->RepellingPlanes; planes != 0; planes &= planes - 1)
        {
            int plane = BitOperations.TrailingZeroCount(planes), leastGrade = memory->Scale.GradeOf(found.Key);
            UncheckedSpan<byte> grades = memory->Grades.Plane(plane);
            for (var runs = new TermRuns(&memory->Grid, plane, strip, LaneBits.Word); runs.Next();)
            {
                nint p = runs.P.Index, q = runs.Q.Index;
                ulong broken = Grades.Repelling(grades.From(p), leastGrade) & (ulong.MaxValue >> (LaneBits.Word - runs.Length));
                if (broken != 0) broken &= ~LaneBits.Differing(parts.From(p), parts.From(q));
                if (broken == 0) continue;

                members.AskCosts(plane, runs.P, runs.Q, Unsigned.BitsFor(broken), scratch.KeysIfSame, scratch.KeysIfDifferent);
                for (; broken != 0; broken &= broken - 1)
                {
                    nint lane = LaneBits.Lowest(broken);
                    ulong key = members.KeyAt(scratch.KeysIfSame, lane);
                    if (key >= found.Key) found.Offer(memory->Grid.Paying(key, memory->Grid.IdOf(p + lane, plane)));
                }
            }
        }
    }

    /// <summary>The first term that the mask leaves, if there is one. It is the bottleneck if all terms pay key zero.</summary>
    public static Bottleneck FirstTerm(PartitionMemory* memory, in StopSignal stop)
    {
        TermGrid* grid = &memory->Grid;
        Bottleneck first = default;
        for (int strip = 0; strip < grid->Strips && !first.Exists; strip++)
        {
            stop.ThrowIfSet();
            for (int plane = 0; plane < grid->Planes; plane++)
            {
                int cell = FirstCellWithTerm(new TermRuns(grid, plane, grid->StripAt(strip), TermGrid.StripCells), memory->Marks);
                if (cell >= 0) first.Offer(grid->Paying(key: 0, grid->IdOf(cell, plane)));
            }
        }

        return first;
    }

    private static int FirstCellWithTerm(TermRuns runs, UncheckedSpan<byte> marks)
    {
        while (runs.Next())
        {
            for (int i = 0; i < runs.Length; i++)
            {
                if (((marks[runs.P.Index + i] | marks[runs.Q.Index + i]) & CellMark.Masked) == 0) return runs.P.Index + i;
            }
        }

        return -1;
    }
}
