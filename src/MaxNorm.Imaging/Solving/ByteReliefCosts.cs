using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>
/// Costs in the order of <see cref="ReliefCost"/>, for a relief of bytes. They number only the slopes that bytes can have,
/// so they fit 16 bits, and the solve is faster.
/// </summary>
internal readonly unsafe struct ByteReliefCosts : ICutCosts<ushort>
{
    private const int Drops = 256;

    private readonly byte* heights;

    // For each offset and each drop, the slope's rank from one. Seven lengths of offset give at most 7 × 33 ranks.
    private readonly byte* slopeRanks;
    private readonly int rankCount;

    public ByteReliefCosts(Job job, PinnedImage relief)
    {
        heights = job.Flatten<byte>(relief).Start;
        slopeRanks = job.Allocate<byte>(Offset.Numbers * Drops);

        Offset[] offsets = Offset.Forward(job.Neighborhood);
        int[][] levels = [.. offsets.Select(offset => SlopeLevels(1 / (float)job.Options.LengthOf(offset)))];
        int[] ranked = [.. levels.SelectMany(row => row).Distinct().Order()];
        rankCount = ranked.Length;
        foreach ((Offset offset, int[] row) in offsets.Zip(levels))
        {
            for (int drop = 0; drop < Drops; drop++)
            {
                slopeRanks[offset.Number * Drops + drop] = checked((byte)(Array.BinarySearch(ranked, row[drop]) + 1));
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    public ushort Between(Cell p, Cell q, int offset)
    {
        // The maximum and the absolute difference, without branches.
        int height = heights[p.Index], rise = heights[q.Index] - height, sign = rise >> 31;
        int higher = height + (rise & ~sign), drop = (rise ^ sign) - sign;
        return (ushort)((byte.MaxValue - higher) * rankCount + slopeRanks[offset * Drops + drop]);
    }

    private static int[] SlopeLevels(float inverseDistance) =>
        [.. Enumerable.Range(0, Drops).Select(drop => ReliefCost.SlopeLevel(drop * inverseDistance))];
}
