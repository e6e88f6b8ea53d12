using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Partitions;

/// <summary>The keys at which the <see cref="Grades"/> start. They come from a sample, and only speed depends on them.</summary>
internal unsafe struct GradeScale
{
    public const int Highest = Steps + 1;

    public const int Steps = 6;

    /// <summary>The least key of each grade from the second on.</summary>
    public StartTable Starts;

    private const int MostSampledCells = 512;

    /// <summary>
    /// The percentage of the attracting terms that lies below each start. The steps are short at the cheap end, where the
    /// terms begin to contradict each other.
    /// </summary>
    private static ReadOnlySpan<byte> PercentBelow => [3, 7, 13, 22, 35, 60];

    /// <summary>Asks the members about some cells that are spread over the grid.</summary>
    public static GradeScale Sample(PartitionMemory* memory, in Members members, in StopSignal stop)
    {
        const ulong GoldenRatio = 0x9E37_79B9;
        TermGrid* grid = &memory->Grid;
        int count = 0, cells = Math.Min(MostSampledCells, grid->Cells / grid->Planes);
        for (uint index = 0; index < cells; index++)
        {
            int cell = (int)((((index * GoldenRatio) & uint.MaxValue) * (uint)grid->Cells) >> 32);
            for (int plane = 0; plane < grid->Planes; plane++)
            {
                if (!new TermRuns(grid, plane, new Strip(cell, cell + 1), longest: 1).Next()) continue;

                (ulong same, ulong differ) = members.KeysOf(grid->IdOf(cell, plane));
                if (differ > same) memory->Sorter.Entries[count++] = new SortEntry(0, grid->IdOf(cell, plane));
            }
        }

        TermOrder.Sort(memory, members, count, stop);
        return Of(memory->Sorter.Entries.AsSpan(0, count), members);
    }

    public readonly int GradeOf(ulong key)
    {
        int grade = 1;
        while (grade < Highest && key >= Starts[grade - 1]) grade++;
        return grade;
    }

    private static GradeScale Of(ReadOnlySpan<SortEntry> dearestFirst, in Members members)
    {
        ulong largestKey = ulong.MaxValue >> (64 - (8 * members.KeyBytes));
        GradeScale scale = default;
        for (int step = 0; step < Steps && !dearestFirst.IsEmpty; step++)
        {
            // A key so common that two grades would start at it gets the first of them to itself.
            ulong least = step == 0 ? 0 : Math.Min(scale.Starts[step - 1], largestKey - 1) + 1;
            int below = dearestFirst.Length * PercentBelow[step] / 100;
            scale.Starts[step] = Math.Max(least, members.PriorityOf(dearestFirst[^(below + 1)].Id));
        }

        return scale;
    }

    [InlineArray(Steps)]
    internal struct StartTable
    {
        private ulong key;
    }
}
