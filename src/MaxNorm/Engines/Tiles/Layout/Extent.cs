using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The positions along one axis that a region's terms touch. On a periodic axis they may lie past the border.</summary>
internal readonly struct Extent(long start, long length, long ownStart, long ownEnd, long coreStart, long coreEnd)
{
    /// <summary>The first position in the grid. The other bounds count from here.</summary>
    public readonly long Start = start;
    public readonly long Length = length;

    /// <summary>The region owns these cells, and the terms whose first cell is one of them.</summary>
    public readonly long OwnStart = ownStart;
    public readonly long OwnEnd = ownEnd;

    /// <summary>No term of another region touches these cells.</summary>
    public readonly long CoreStart = coreStart;
    public readonly long CoreEnd = coreEnd;

    /// <summary>Its positions in the grid.</summary>
    public Interval All => new(Start, Start + Length);

    /// <summary>The positions in the grid that it owns.</summary>
    public Interval Own => new(Start + OwnStart, Start + OwnEnd);

    public long OwnLength => OwnEnd - OwnStart;

    public long CoreLength => CoreEnd - CoreStart;

    [MethodImpl(Compile.Inline)]
    public bool InCore(long position) => position >= CoreStart && position < CoreEnd;

    public bool Owns(long position) => position >= OwnStart && position < OwnEnd;

    /// <summary>Whether it has a cell of a range of the grid, counting its positions past a periodic border.</summary>
    public bool Meets(Interval cells, in Axis axis) =>
        Meets(cells.First, cells.End)
        || Meets(cells.First - axis.Length, cells.End - axis.Length)
        || Meets(cells.First + axis.Length, cells.End + axis.Length);

    public Extent OwningAll() => new(Start, Length, 0, Length, CoreStart, CoreEnd);

    private bool Meets(long from, long to) => from < Start + Length && to > Start;
}
