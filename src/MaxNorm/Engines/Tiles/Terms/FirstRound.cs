using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Borůvka's first round, in vector code on the planes: each free cell takes its dearest term. About two parts in five cells remain.</summary>
internal static unsafe class FirstRound
{
    /// <summary>Links each cell to its part: a ground, a rim node, a new node, or itself if it has no term.</summary>
    /// <returns>The end of the new nodes, which follow the cells.</returns>
    public static int Take<TKey>(ref Tile tile)
        where TKey : unmanaged
    {
        ref Reduction reduction = ref tile.Scratch.Reduction;
        Choose<TKey>(tile);
        int end = reduction.Rim + tile.Cells;
        Links.Reset(reduction.Inner, reduction.Rim, end);
        if (reduction.Rim > 0) LinkRim<TKey>(tile);
        reduction.Grounds = LinkMarked<TKey>(ref tile);
        int named = NameRoots<TKey>(tile, end);
        Links.Reset(reduction.Inner, -reduction.Grounds, reduction.Rim);
        Links.Reset(reduction.Inner, end, named);
        if (reduction.HasParity)
        {
            FollowWithParity<TKey>(tile);
            Links.Flatten<WithParity>(reduction.Inner, reduction.Rim, end);
        }
        else
        {
            Follow<TKey>(tile);
            Links.Flatten<NoParity>(reduction.Inner, reduction.Rim, end);
        }

        return named;
    }

    // Strict comparisons in term order settle the ties.
    [MethodImpl(Compile.Hot)]
    private static void Choose<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways, last = ways + tile.WayCount;
        TKey* keys = (TKey*)tile.Scratch.Planes, choices = (TKey*)tile.Scratch.Spare;
        for (nint cell = 0, end = (nint)TileScratch.WholeWords(tile.Cells); cell < end; cell += Vector<TKey>.Count)
        {
            Vector<TKey> best = default, choice = default, number = default;
            for (Way* way = ways + 1; way < last; way++)
            {
                Vector<TKey> key = Vector.Load(keys + cell + way->Element);
                number += Vector<TKey>.One;
                choice = Vector.ConditionalSelect(Vector.GreaterThan(key, best), number, choice);
                best = Vector.Max(best, key);
            }

            choice.Store(choices + cell);
        }
    }

    /// <summary>Where both ends chose one term, its first cell is linked to a new node instead.</summary>
    /// <returns>The end of the new nodes.</returns>
    [MethodImpl(Compile.Hot)]
    private static int NameRoots<TKey>(in Tile tile, int firstName)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways;
        TKey* choices = (TKey*)tile.Scratch.Spare;
        int* links = tile.CellLinks;
        int name = firstName << 1;
        for (nint first = 0, end = tile.Cells; first < end; first += LaneBits.Word)
        {
            ulong roots = 0;
            for (int lane = 0; lane < LaneBits.Word; lane += Vector<TKey>.Count)
            {
                TKey* at = choices + first + lane;
                Vector<TKey> choice = Vector.Load(at), mutual = default;
                for (Way* way = ways + tile.FirstOwnWay, last = way + tile.OwnWays; way < last; way++)
                {
                    mutual |= Vector.Equals(choice, Unsigned.Repeat<TKey>(way->Number))
                        & Vector.Equals(Vector.Load(at + way->Delta), Unsigned.Repeat<TKey>(way->BackNumber));
                }

                roots |= LaneBits.Of(mutual) << lane;
                Vector.AndNot(choice, mutual).Store(at);
            }

            for (int* word = links + first; roots != 0; roots &= roots - 1, name += 2) word[ulong.TrailingZeroCount(roots)] = name;
        }

        return name >> 1;
    }

    /// <summary>Each cell copies the link of the node that it chose, which settles every chain that leads backward.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Follow<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        nint* steps = tile.Scratch.WaySteps;
        TKey* choice = (TKey*)tile.Scratch.Spare;
        for (int* link = tile.CellLinks, end = link + tile.Cells; link < end; link++, choice++) *link = link[steps[Unsigned.Read(choice)]];
    }

    [MethodImpl(Compile.Hot)]
    private static void FollowWithParity<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        Way* ways = tile.Scratch.Ways;
        TKey* choices = (TKey*)tile.Scratch.Spare;
        int* nodes = tile.Scratch.Reduction.Inner, links = tile.CellLinks;
        ulong* repels = tile.Scratch.Repels;
        for (nint cell = 0, end = tile.Cells; cell < end; cell++)
        {
            Way* way = ways + Unsigned.Read(choices + cell);
            links[cell] = nodes[way->NodeFrom(cell)] ^ way->Parity(cell, repels);
        }
    }

    /// <summary>A rim cell may not choose, since its dearest term may lie in another tile.</summary>
    [MethodImpl(Compile.Hot)]
    private static void LinkRim<TKey>(in Tile tile)
        where TKey : unmanaged
    {
        ref readonly Region region = ref tile.Region;
        int* links = tile.CellLinks, cells = tile.Scratch.RimCells;
        TKey* choices = (TKey*)tile.Scratch.Spare;
        nint cell = 0;
        int place = 0;
        for (long row = 0, rows = region.Y.Core * region.Z.Core, y = 0, z = 0; row <= rows; row++, cell += (nint)region.X.Core)
        {
            for (long core = row == rows ? tile.Cells : region.CellAt(region.X.CoreStart, region.Y.CoreStart + y, region.Z.CoreStart + z); cell < core; cell++, place += 2)
            {
                links[cell] = place;
                *cells++ = (int)cell ^ -(Unsigned.Read(choices + cell) == 0 ? 1 : 0);
                choices[cell] = default;
            }

            if (++y == region.Y.Core) (y, z) = (0, z + 1);
        }
    }

    /// <summary>Grounds the seeded and the masked cells. Every tile that touches one does, so a rim node may be left unused.</summary>
    /// <returns>The number of grounds.</returns>
    [MethodImpl(Compile.Hot)]
    private static int LinkMarked<TKey>(ref Tile tile)
        where TKey : unmanaged
    {
        byte* marks = tile.Scratch.Marks;
        int* links = tile.CellLinks;
        uint* grounds = tile.Summary.NodeLabels, given = tile.GivenLabels;
        bool isBinary = tile.Summary.IsBinary;
        int last = isBinary ? Links.TrueGround >> 1 : tile.HasUnary ? tile.FirstPreference : -1;
        int sides = 0;
        for (nint first = 0; first < tile.Cells; first += LaneBits.Word)
        {
            for (ulong bits = LaneBits.Above(marks + first, default); bits != 0; bits &= bits - 1)
            {
                nint cell = first + BitOperations.TrailingZeroCount(bits);
                if (links[cell] < 2 * tile.Scratch.Reduction.Rim) tile.Scratch.RimCells[links[cell] >> 1] = ~(int)cell;
                ((TKey*)tile.Scratch.Spare)[cell] = default;
                if (isBinary || marks[cell] == CellMark.Masked)
                {
                    links[cell] = (marks[cell] & 1) == 0 ? Links.Ground : Links.TrueGround;
                    sides |= 1 << marks[cell];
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

        const int BothSides = 3 << CellMark.Seeded;
        tile.HasRivalSeeds = isBinary ? (sides & BothSides) == BothSides : last < -2;
        return -last;
    }
}
