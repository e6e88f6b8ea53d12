using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Borůvka's first round, in vector code on the planes: each free cell takes its dearest term. About two parts in five cells remain.</summary>
internal static unsafe class FirstRound
{
    /// <summary>Links each cell to its part: a ground, a rim node, a new node, or itself if it has no term.</summary>
    /// <returns>The end of the new nodes, which follow the cells.</returns>
    public static int Take<TKey>(ref Tile tile, int ways)
        where TKey : unmanaged
    {
        ref Reduction reduction = ref tile.Scratch.Reduction;
        Choose<TKey>(tile, ways);
        if (tile.Repels) LinkWithParity<TKey>(tile);
        else Link<TKey>(tile);
        if (reduction.Rim > 0) LinkRim(tile);
        reduction.Grounds = LinkMarked(tile);
        Links.Reset(reduction.Inner, -reduction.Grounds, reduction.Rim);
        return Links.Merge(reduction.Inner, reduction.Rim, reduction.Rim + tile.Cells);
    }

    // Strict comparisons in term order settle the ties.
    [MethodImpl(Compile.Hot)]
    private static void Choose<TKey>(in Tile tile, int count)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways;
        TKey* keys = (TKey*)tile.Scratch.Planes, choices = (TKey*)tile.Scratch.Spare;
        for (nint cell = 0, end = tile.Cells; cell < end; cell += Vector<TKey>.Count)
        {
            Vector<TKey> best = default, choice = default, number = default;
            for (Way* way = ways + 1; way < ways + count; way++)
            {
                Vector<TKey> key = Vector.Load(keys + cell + way->Element);
                number += Vector<TKey>.One;
                choice = Vector.ConditionalSelect(Vector.GreaterThan(key, best), number, choice);
                best = Vector.Max(best, key);
            }

            choice.Store(choices + cell);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Link<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways;
        TKey* choices = (TKey*)tile.Scratch.Spare;
        int* links = tile.CellLinks;
        for (nint cell = 0, end = tile.Cells; cell < end; cell++) links[cell] = (int)ways[Unsigned.Read(choices + cell)].NodeFrom(cell) << 1;
    }

    [MethodImpl(Compile.Hot)]
    private static void LinkWithParity<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways;
        TKey* choices = (TKey*)tile.Scratch.Spare;
        int* links = tile.CellLinks;
        ulong* repels = tile.Scratch.Repels;
        for (nint cell = 0, end = tile.Cells; cell < end; cell++)
        {
            Way* way = ways + Unsigned.Read(choices + cell);
            links[cell] = ((int)way->NodeFrom(cell) << 1) | way->Parity(cell, repels);
        }
    }

    /// <summary>A rim cell may not choose, since its dearest term may lie in another tile.</summary>
    [MethodImpl(Compile.Hot)]
    private static void LinkRim(in Tile tile)
    {
        ref readonly Region region = ref tile.Region;
        int* links = tile.CellLinks, cells = tile.Scratch.RimCells;
        int cell = 0, node = 0;
        for (long z = region.Z.CoreStart; z < region.Z.CoreEnd; z++)
        {
            for (long y = region.Y.CoreStart; y < region.Y.CoreEnd; y++, cell += (int)region.X.Core)
            {
                for (long core = region.CellAt(region.X.CoreStart, y, z); cell < core; cells[node++] = cell++) links[cell] = node << 1;
            }
        }

        for (; cell < tile.Cells; cells[node++] = cell++) links[cell] = node << 1;
    }

    /// <summary>Grounds the seeded and the masked cells. Every tile that touches one does, so a rim node may be left unused.</summary>
    /// <returns>The number of grounds.</returns>
    [MethodImpl(Compile.Hot)]
    private static int LinkMarked(in Tile tile)
    {
        byte* marks = tile.Scratch.Marks;
        int* links = tile.CellLinks;
        uint* grounds = tile.Summary.NodeLabels, given = tile.GivenLabels;
        bool isBinary = tile.Summary.IsBinary;
        int last = !isBinary && tile.HasUnary ? tile.FirstPreference : -1;
        for (nint first = 0; first < tile.Cells; first += LaneBits.Word)
        {
            for (ulong bits = LaneBits.Above(marks + first, default); bits != 0; bits &= bits - 1)
            {
                nint cell = first + BitOperations.TrailingZeroCount(bits);
                if (isBinary || marks[cell] == CellMark.Masked)
                {
                    links[cell] = Links.Ground | (marks[cell] & 1);
                }
                else if (tile.HasUnary)
                {
                    links[cell] = (tile.FirstPreference + (int)cell) << 1;
                }
                else
                {
                    // A stroke of one label shares a ground, so that its terms are never listed.
                    if (last == -1 || grounds[last] != given[cell]) grounds[--last] = given[cell];
                    links[cell] = last << 1;
                }
            }
        }

        return -last;
    }
}
