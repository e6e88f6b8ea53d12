using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Numbers the nodes of a join, so that the children that share a cell agree on it. The joined region's rim comes first.
/// Any other cell of a child's rim lies on a seam between children: across z, or else across y, or else across x.
/// </summary>
internal readonly unsafe struct Seams
{
    public readonly long InnerNodes;

    private readonly Region region;
    private readonly AxisSeams x;
    private readonly AxisSeams y;
    private readonly AxisSeams z;
    private readonly long acrossZ;
    private readonly long acrossY;
    private readonly long acrossX;

    public Seams(in Lattice lattice, in Region region, in Tier tier, in Tier below)
    {
        this.region = region;
        x = new AxisSeams(lattice.X, region.X, below.Sides.X, tier.Fans.X, tier.Closes(tier.Counts.X) && !below.Closes(below.Counts.X));
        y = new AxisSeams(lattice.Y, region.Y, below.Sides.Y, tier.Fans.Y, tier.Closes(tier.Counts.Y) && !below.Closes(below.Counts.Y));
        z = new AxisSeams(lattice.Z, region.Z, below.Sides.Z, tier.Fans.Z, tier.Closes(tier.Counts.Z) && !below.Closes(below.Counts.Z));
        acrossZ = region.Rim;
        acrossY = acrossZ + (z.Count * region.Y.Length * region.X.Length);
        acrossX = acrossY + (region.Z.Length * y.Count * region.X.Length);
        InnerNodes = acrossX + (region.Z.Length * region.Y.Length * x.Count) - acrossZ;
    }

    /// <summary>Writes the place of each cell of a child's rim.</summary>
    [MethodImpl(Compile.Hot)]
    public void Number(in Region child, int* places)
    {
        bool hasEnds = child.X.Core < child.X.Length, hasSides = hasEnds || child.Y.Core < child.Y.Length;
        for (long slice = 0; slice < child.Z.Length; slice++)
        {
            // A long thin region has its whole rim at its two ends, and the rest must not cost time in every tier.
            if (!hasSides && child.Z.InCore(slice)) slice = child.Z.CoreEnd - 1;
            else places = NumberSlice(child, slice, hasEnds, places);
        }
    }

    [MethodImpl(Compile.Inline)]
    private int* NumberSlice(in Region child, long slice, bool hasEnds, int* places)
    {
        long atZ = z.Within(child.Z.Start + slice), seamZ = z.Rank(atZ);
        for (long row = 0; row < child.Y.Length; row++)
        {
            bool skipsCore = child.Z.InCore(slice) && child.Y.InCore(row);
            if (skipsCore && !hasEnds)
            {
                row = child.Y.CoreEnd - 1;
                continue;
            }

            long atY = y.Within(child.Y.Start + row), seamY = y.Rank(atY), rim = region.RimBefore(atY, atZ);
            bool hasCore = region.Z.InCore(atZ) && region.Y.InCore(atY);
            long coreStart = hasCore ? region.X.CoreStart : long.MaxValue, coreEnd = region.X.CoreEnd;
            long seamRow = seamZ >= 0 ? acrossZ + (((seamZ * region.Y.Length) + atY) * region.X.Length)
                : seamY >= 0 ? acrossY + (((atZ * y.Count) + seamY) * region.X.Length)
                : -1;
            long skipAt = skipsCore ? child.X.CoreStart : -1;
            for (long column = 0; ; column++)
            {
                if (column == skipAt) column = child.X.CoreEnd;
                if (column >= child.X.Length) break;

                long atX = x.Within(child.X.Start + column);
                long node = atX < coreStart ? rim + atX
                    : atX >= coreEnd ? rim + atX - region.X.Core
                    : seamRow >= 0 ? seamRow + atX
                    : acrossX + (((atZ * region.Y.Length) + atY) * x.Count) + x.Rank(atX);
                *places++ = (int)node << 1;
            }
        }

        return places;
    }

    private readonly struct AxisSeams
    {
        /// <summary>The number of positions on seams.</summary>
        public readonly long Count;

        private readonly long start;
        private readonly long length;
        private readonly long firstSeam;
        private readonly long end;
        private readonly uint side;
        private readonly uint width;

        public AxisSeams(in Axis axis, in Extent extent, long side, long children, bool closes)
        {
            // For the join that closes it, a periodic border is one more seam.
            bool joinsEnds = closes && axis.Wraps;
            long seams = joinsEnds ? children : children - 1;
            (start, length, this.side, width) = (extent.Start, extent.Length, (uint)side, (uint)axis.Seam);
            firstSeam = joinsEnds ? 0 : extent.OwnStart + side - axis.Before;
            end = seams * side;
            Count = seams * width;
        }

        /// <summary>A position of the grid as one of the region. Only a join that closes the axis has to bring one back across a border.</summary>
        [MethodImpl(Compile.Inline)]
        public long Within(long position) => position - start >= length ? position - start - length : position - start;

        /// <summary>The number of a position among those on seams, or −1.</summary>
        [MethodImpl(Compile.Inline)]
        public long Rank(long position)
        {
            long distance = position - firstSeam;
            if ((ulong)distance >= (ulong)end) return -1;
            uint seam = (uint)distance / side, across = (uint)distance - (seam * side);
            return across < width ? (seam * width) + across : -1;
        }
    }
}
