using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// With two labels, the answer's last step makes each cell false if it still can be, in index order. That is the same as a
/// <i>default term</i> from every cell to ground, cheaper than any real term. Only that of the first cell of a tree with no
/// ground can be in the spanning forest, so a tile passes up just those.
/// </summary>
internal static class DefaultTerms
{
    /// <summary>Adds the default terms to the terms that a tile defers.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Append<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        ref readonly Reduction reduction = ref tile.Reduction;
        ref readonly Region region = ref tile.Terms.Region;
        UncheckedSpan<bool> lacksDefault = tile.LacksDefault;
        int treesLeft = MarkTreesWithoutGround(tile);
        for (long z = region.Z.OwnStart; z < region.Z.OwnEnd; z++)
        {
            for (long y = region.Y.OwnStart; y < region.Y.OwnEnd; y++)
            {
                if (treesLeft == 0) return;

                nint cell = (nint)region.CellAt(region.X.OwnStart, y, z);
                for (nint end = cell + (nint)region.X.OwnLength; cell < end; cell++)
                {
                    SignedNode decider = reduction.DeciderOf(tile.CellLinks[cell]);
                    SignedNode root = decider.IsGround ? decider : reduction.RimRoots[decider.Node.Number];
                    if (root.IsGround || !lacksDefault[root.Node.Number]) continue;

                    lacksDefault[root.Node.Number] = false;
                    treesLeft--;
                    if (tile.HasEvenTies) tile.Summary.Tiebreaks[tile.Summary.Head.DeferredCount] = 0;
                    tile.Summary.Deferred<TKey>()[tile.Summary.Head.DeferredCount++] = new DeferredTerm<TKey>
                    {
                        Ends = new Edge(decider, SignedNode.Ground),
                        GridIndex = region.GridIndexOf(cell, tile.Terms.Size),
                    };
                }
            }
        }
    }

    /// <summary>Marks the roots of the rim's trees that have no ground and may have a free cell that the tile owns.</summary>
    /// <returns>Their number, which lets the search for their first cells stop early.</returns>
    [MethodImpl(Compile.Inline)]
    private static int MarkTreesWithoutGround(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Reduction;
        UncheckedSpan<bool> lacksDefault = tile.LacksDefault;
        lacksDefault.Clear(0, reduction.Rim);
        int trees = 0;
        for (nint node = 0; node < reduction.Rim; node++)
        {
            SignedNode root = reduction.RimRoots[node];
            if (root.IsGround || lacksDefault[root.Node.Number]) continue;

            // An idle rim cell is alone in its tree.
            RimCell rim = tile.RimCells[node];
            if (rim.IsIdle && (tile.Terms.Marks[rim.Cell] != 0 || !tile.Terms.Region.Owns(rim.Cell))) continue;

            lacksDefault[root.Node.Number] = true;
            trees++;
        }

        return trees;
    }
}
