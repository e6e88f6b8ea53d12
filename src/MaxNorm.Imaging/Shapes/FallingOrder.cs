using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Shapes;

/// <summary>Lists the cells within a mask from the highest to the lowest, and equally high ones in the grid's order.</summary>
internal static class FallingOrder
{
    /// <summary>Cells are dealt into buckets by the first bits of their heights, so that no sort is long.</summary>
    private const int MostBucketBits = 20;

    /// <summary>Orders the cells. The low 32 bits of each entry are a cell's index.</summary>
    [MethodImpl(Compile.Hot)]
    public static ulong[] Of(Job job, ReadOnlySpan<float> heights)
    {
        ReadOnlySpan<byte> inside = job.Inside is { } flags ? flags.Flat<byte>() : default;
        int bucketBits = Math.Clamp(int.Log2(heights.Length), 1, MostBucketBits), shift = 32 - bucketBits;
        int[] places = new int[(1 << bucketBits) + 1];
        for (int cell = 0; cell < heights.Length; cell++)
        {
            if (inside.IsEmpty || inside[cell] != 0) places[(DepthOf(heights[cell]) >> shift) + 1]++;
        }

        for (int bucket = 1; bucket < places.Length; bucket++) places[bucket] += places[bucket - 1];
        job.Work.ThrowIfCancelled();

        // Dealing moves each bucket's place from its start to its end.
        ulong[] entries = GC.AllocateUninitializedArray<ulong>(places[^1]);
        for (int cell = 0; cell < heights.Length; cell++)
        {
            uint depth = DepthOf(heights[cell]);
            if (inside.IsEmpty || inside[cell] != 0) entries[places[depth >> shift]++] = (ulong)depth << 32 | (uint)cell;
        }

        int start = 0;
        foreach (int end in places)
        {
            job.Work.ThrowIfCancelled();
            if (!IsSorted(entries.AsSpan(start..end))) entries.AsSpan(start..end).Sort();
            start = end;
        }

        return entries;
    }

    private static uint DepthOf(float height) => ~FloatOrder.KeyOf(height);

    // A bucket of a distance map mostly has one height, and is then in order already.
    private static bool IsSorted(ReadOnlySpan<ulong> entries)
    {
        for (int index = 1; index < entries.Length; index++)
        {
            if (entries[index] < entries[index - 1]) return false;
        }

        return true;
    }
}
