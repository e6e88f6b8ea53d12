using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Links the cells of a tile that may not choose a term in the first round, and takes their choices back.</summary>
/// <typeparam name="TPriority">The unsigned type of the choices.</typeparam>
internal static class FixedCells<TPriority>
    where TPriority : unmanaged
{
    /// <summary>Links each rim cell to its rim node. Its dearest term may lie in another tile.</summary>
    [MethodImpl(Compile.Hot)]
    public static void LinkRim(in Tile tile)
    {
        ref readonly Region region = ref tile.Terms.Region;
        SignedNodes links = tile.CellLinks;
        UncheckedSpan<RimCell> rimCells = tile.RimCells;
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();

        // The rim is what lies before each row of the core, and after the last.
        nint cell = 0, node = 0;
        long y = region.Y.CoreStart, z = region.Z.CoreStart;
        for (long rowsLeft = region.Y.CoreLength * region.Z.CoreLength; rowsLeft >= 0; rowsLeft--)
        {
            long end = rowsLeft == 0 ? tile.Terms.Cells : region.CellAt(region.X.CoreStart, y, z);
            for (; cell < end; cell++, node++)
            {
                links[cell] = new Node(node).Signed;
                rimCells[node] = new RimCell(cell, isIdle: Unsigned.Widen(choices[cell]) == Direction.None);
                choices[cell] = default;
            }

            cell += (nint)region.X.CoreLength;
            if (++y == region.Y.CoreEnd) (y, z) = (region.Y.CoreStart, z + 1);
        }
    }

    /// <summary>
    /// Links the seeded and the masked cells to grounds, and counts the grounds. Every tile that touches such a cell does
    /// this, so if it is on the rim, its rim node stays unused.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void LinkMarked(ref Tile tile)
    {
        UncheckedSpan<byte> marks = tile.Terms.Marks;
        SignedNodes links = tile.CellLinks;
        UncheckedSpan<uint> groundLabels = tile.Summary.NodeLabels, given = tile.Terms.GivenLabels;
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();
        bool isBinary = tile.Summary.IsBinary, hasUnary = tile.Terms.HasUnary;
        nint zeroGround = SignedNode.Ground.Node.Number, firstPreference = tile.FirstPreference.Number;
        nint lowestGround = isBinary ? SignedNode.TrueGround.Node.Number : hasUnary ? firstPreference : zeroGround;
        int marksSeen = 0;
        for (nint first = 0; first < tile.Terms.Cells; first += LaneBits.Word)
        {
            for (ulong marked = LaneBits.Above(marks.From(first), default); marked != 0; marked &= marked - 1)
            {
                nint cell = first + LaneBits.Lowest(marked), node = links[cell].Node.Number;
                if (node < tile.Reduction.Rim) tile.RimCells[node] = new RimCell(cell, isIdle: true);
                choices[cell] = default;
                if (isBinary || marks[cell] == CellMark.Masked)
                {
                    links[cell] = marks[cell] == CellMark.SeededTrue ? SignedNode.TrueGround : SignedNode.Ground;
                    marksSeen |= 1 << marks[cell];
                }
                else if (hasUnary)
                {
                    links[cell] = new Node(firstPreference + cell).Signed;
                }
                else
                {
                    // Successive seeds of one label share a ground, so that few terms within a stroke are sorted.
                    bool isNew = lowestGround == zeroGround || groundLabels[lowestGround] != given[cell];
                    if (isNew) groundLabels[--lowestGround] = given[cell];
                    links[cell] = new Node(lowestGround).Signed;
                }
            }
        }

        const int BothSeeds = (1 << CellMark.Seeded) | (1 << CellMark.SeededTrue);
        tile.HasUnequalSeeds = isBinary ? (marksSeen & BothSeeds) == BothSeeds : zeroGround - lowestGround > 1;
        tile.Reduction.Grounds = (int)-lowestGround;
    }
}
