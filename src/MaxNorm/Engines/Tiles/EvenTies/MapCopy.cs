using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Copies between a map of the whole grid and a thread's array for the cells of one region.</summary>
internal static class MapCopy
{
    /// <summary>Reads every cell of a region, those past a periodic border included.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Read(
        UncheckedSpan<byte> map, UncheckedSpan<byte> local, int cellBytes, in Region region, in Lattice lattice)
    {
        long width = lattice.X.Length, height = lattice.Y.Length;
        nint next = 0;
        for (long z = 0; z < region.Z.Length; z++)
        {
            for (long y = 0; y < region.Y.Length; y++)
            {
                long row = width * (lattice.Y.Fold(region.Y.Start + y) + (height * lattice.Z.Fold(region.Z.Start + z)));
                for (long x = 0; x < region.X.Length;)
                {
                    long column = lattice.X.Fold(region.X.Start + x), count = Math.Min(region.X.Length - x, width - column);
                    int bytes = (int)count * cellBytes;
                    map.PrefetchRange((nint)(row + column + (Tiling.RowsAhead * width)) * cellBytes, bytes);
                    map.AsSpan((nint)(row + column) * cellBytes, bytes).CopyTo(local.AsSpan(next, bytes));
                    next += bytes;
                    x += count;
                }
            }
        }
    }

    /// <summary>Writes a byte for each cell that a region owns.</summary>
    /// <returns>A box with every cell that changed. It is exact where that decides which other tiles see the change.</returns>
    [MethodImpl(Compile.Hot)]
    public static CellBox Write(UncheckedSpan<byte> local, UncheckedSpan<byte> map, in Region region, in Lattice lattice)
    {
        int length = (int)region.X.OwnLength, lastInReach = Math.Max(0, length - lattice.X.Reach);
        long first = length, end = 0, firstY = long.MaxValue, endY = 0, firstZ = long.MaxValue, endZ = 0;
        for (long z = region.Z.OwnStart; z < region.Z.OwnEnd; z++)
        {
            for (long y = region.Y.OwnStart; y < region.Y.OwnEnd; y++)
            {
                Span<byte> from = local.AsSpan((nint)region.CellAt(region.X.OwnStart, y, z), length);
                nint index = (nint)region.GridIndexAt(region.X.OwnStart, y, z, lattice.Size);
                map.PrefetchRange(index + (Tiling.RowsAhead * (nint)lattice.X.Length), length);
                Span<byte> to = map.AsSpan(index, length);
                int same = from.CommonPrefixLength(to);
                if (same == length) continue;

                first = Math.Min(first, same);
                if (end < length) end = from[lastInReach..].SequenceEqual(to[lastInReach..]) ? lastInReach : length;
                (firstY, endY) = (Math.Min(firstY, y), Math.Max(endY, y + 1));
                (firstZ, endZ) = (Math.Min(firstZ, z), z + 1);
                from.CopyTo(to);
            }
        }

        if (first == length) return default;

        long left = region.X.Start + region.X.OwnStart;
        return new CellBox(
            new Interval(left + first, left + end),
            new Interval(region.Y.Start + firstY, region.Y.Start + endY),
            new Interval(region.Z.Start + firstZ, region.Z.Start + endZ));
    }
}
