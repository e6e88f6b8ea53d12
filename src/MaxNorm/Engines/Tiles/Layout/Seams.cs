using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Gives a node of a join to each rim cell of its children, so that children that share a cell get the same node for it.
/// The join's own rim has the first nodes. Every other such cell lies on a seam between children, and becomes an inner node:
/// first those on seams across z, then those across y, then those across x. A cell on two seams counts for the first.
/// </summary>
internal readonly struct Seams
{
    /// <summary>The inner nodes. Some stay unused, since each seam is numbered as a whole slab.</summary>
    public readonly long InnerNodes;

    private readonly Region join;
    private readonly AxisSeams x;
    private readonly AxisSeams y;
    private readonly AxisSeams z;
    private readonly long firstAcrossZ;
    private readonly long firstAcrossY;
    private readonly long firstAcrossX;

    public Seams(in Lattice lattice, in Region join, in Tier tier, in Tier below)
    {
        this.join = join;
        x = new(lattice.X, join.X, below.Sides.X, tier.Fans.X, tier.Closes(tier.Counts.X) && !below.Closes(below.Counts.X));
        y = new(lattice.Y, join.Y, below.Sides.Y, tier.Fans.Y, tier.Closes(tier.Counts.Y) && !below.Closes(below.Counts.Y));
        z = new(lattice.Z, join.Z, below.Sides.Z, tier.Fans.Z, tier.Closes(tier.Counts.Z) && !below.Closes(below.Counts.Z));
        firstAcrossZ = join.Rim;
        firstAcrossY = firstAcrossZ + (z.Count * join.Y.Length * join.X.Length);
        firstAcrossX = firstAcrossY + (join.Z.Length * y.Count * join.X.Length);
        InnerNodes = firstAcrossX + (join.Z.Length * join.Y.Length * x.Count) - firstAcrossZ;
    }

    /// <summary>Writes the join's node for each cell of a child's rim, in the rim's order.</summary>
    [MethodImpl(Compile.Hot)]
    public void NumberRim(in Region child, SignedNodes nodes)
    {
        // A long thin region has its whole rim at its two ends. Rows and slices without any must not cost time in every tier.
        bool everyRowHasRim = child.X.CoreLength < child.X.Length;
        bool everySliceHasRim = everyRowHasRim || child.Y.CoreLength < child.Y.Length;
        for (long slice = 0; slice < child.Z.Length; slice++)
        {
            if (!everySliceHasRim && child.Z.InCore(slice))
            {
                slice = child.Z.CoreEnd - 1;
                continue;
            }

            for (long row = 0; row < child.Y.Length; row++)
            {
                bool hasCore = child.Z.InCore(slice) && child.Y.InCore(row);
                if (hasCore && !everyRowHasRim) row = child.Y.CoreEnd - 1;
                else nodes = nodes.From(NumberRow(child, row, slice, hasCore, nodes));
            }
        }
    }

    /// <returns>The number of rim cells in the row.</returns>
    [MethodImpl(Compile.Inline)]
    private nint NumberRow(in Region child, long row, long slice, bool childHasCore, SignedNodes nodes)
    {
        long atZ = z.InJoin(child.Z.Start + slice), atY = y.InJoin(child.Y.Start + row);
        long seamZ = z.NumberOf(atZ), seamY = y.NumberOf(atY), rimBefore = join.RimBefore(atY, atZ);

        // A row outside the join's core is all rim.
        long coreStart = join.Z.InCore(atZ) && join.Y.InCore(atY) ? join.X.CoreStart : long.MaxValue;

        // The node of the row's first cell, if the whole row lies on a seam.
        long seamRow = seamZ >= 0 ? firstAcrossZ + (((seamZ * join.Y.Length) + atY) * join.X.Length)
            : seamY >= 0 ? firstAcrossY + (((atZ * y.Count) + seamY) * join.X.Length)
            : -1;

        nint count = 0;
        for (long column = 0; ; column++)
        {
            if (childHasCore && column == child.X.CoreStart) column = child.X.CoreEnd;
            if (column >= child.X.Length) return count;

            long atX = x.InJoin(child.X.Start + column);
            long node = atX < coreStart ? rimBefore + atX
                : atX >= join.X.CoreEnd ? rimBefore + atX - join.X.CoreLength
                : seamRow >= 0 ? seamRow + atX
                : firstAcrossX + (((atZ * join.Y.Length) + atY) * x.Count) + x.NumberOf(atX);
            nodes[count++] = new Node((nint)node).Signed;
        }
    }
}
