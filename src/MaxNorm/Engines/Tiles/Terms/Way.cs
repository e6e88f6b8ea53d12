using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>One of the terms that meet at a cell, relative to that cell.</summary>
internal unsafe struct Way
{
    /// <summary>Where the term lies in the planes.</summary>
    public nint Element;

    /// <summary>From the cell to the term's first cell.</summary>
    public nint Start;

    /// <summary>With <see cref="Mask"/>, gives the node at the term's other end.</summary>
    public nint Node;

    /// <summary>Zero if that node is the same for every cell, otherwise all ones.</summary>
    public nint Mask;

    /// <summary>From the cell to the other end, or zero for the unary term.</summary>
    public nint Delta;

    public int Plane;

    /// <summary>Its place in the list, and that of the way back along the same term.</summary>
    public ushort Number;
    public ushort BackNumber;

    /// <summary>Lists the ways from a cell in term order, after one that leads nowhere.</summary>
    public static void List(ref Tile tile)
    {
        Way* ways = tile.Scratch.Ways;
        int count = 0;
        ways[count++] = new Way { Element = -tile.Stride, Node = tile.Scratch.Reduction.Rim, Mask = -1 };
        for (int plane = 0; plane < tile.Planes; plane++)
        {
            nint delta = tile.Deltas[plane];
            if (delta != 0 || tile.IsUnary(plane)) Insert(ways, count++, Forward(tile, plane));
            if (delta == 0) continue;
            Insert(ways, count++, new Way
            {
                Element = (plane * tile.Stride) - delta,
                Start = -delta,
                Node = ways->Node - delta,
                Mask = -1,
                Delta = -delta,
                Plane = plane,
            });
        }

        (tile.WayCount, tile.OwnWays) = (count, 0);
        for (int number = count - 1; number >= 0; number--)
        {
            Way* way = ways + number;
            tile.Scratch.WaySteps[number] = way->Node - ways->Node;
            if (way->Start != 0 || way->Delta == 0) continue;

            (tile.FirstOwnWay, way->Number, way->BackNumber) = (number, (ushort)number, 1);
            tile.OwnWays++;
            while (ways[way->BackNumber].Plane != way->Plane || ways[way->BackNumber].Start == 0) way->BackNumber++;
        }
    }

    /// <summary>The way along a cell's own term.</summary>
    public static Way Forward(in Tile tile, int plane)
    {
        var way = new Way { Element = plane * tile.Stride, Node = tile.Scratch.Reduction.Rim + tile.Deltas[plane], Mask = -1, Delta = tile.Deltas[plane], Plane = plane };
        if (tile.IsUnary(plane)) (way.Node, way.Mask) = tile.Summary.IsBinary ? (Links.Ground >> 1, 0) : (tile.FirstPreference, -1);
        return way;
    }

    [MethodImpl(Compile.Inline)]
    public readonly nint NodeFrom(nint cell) => (cell & Mask) + Node;

    /// <summary>One if the term wants different labels, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int Parity(nint cell, ulong* repels) => (int)(repels[(cell + Element) >> 6] >> (int)(cell + Element)) & 1;

    /// <summary>Whether this term, taken from a cell so far away, comes before a cell's own term.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly bool Precedes(nint from, int plane) => from + Start < 0 || (from + Start == 0 && Plane < plane);

    private static void Insert(Way* ways, int count, Way way)
    {
        for (; count > 1 && way.Precedes(-ways[count - 1].Start, ways[count - 1].Plane); count--) ways[count] = ways[count - 1];
        ways[count] = way;
    }
}
