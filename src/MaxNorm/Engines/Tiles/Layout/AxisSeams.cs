using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The seams between a join's children along one axis. They are evenly spaced and equally wide.</summary>
internal readonly struct AxisSeams
{
    /// <summary>The number of positions that lie on seams.</summary>
    public readonly long Count;

    private readonly long start;
    private readonly long length;
    private readonly long firstSeam;
    private readonly long span;
    private readonly uint spacing;
    private readonly uint width;

    /// <summary>Finds the seams.</summary>
    /// <param name="axis">The grid's axis.</param>
    /// <param name="extent">The join's extent on it.</param>
    /// <param name="side">The side of a child.</param>
    /// <param name="children">The number of children along the axis.</param>
    /// <param name="closes">
    /// Whether the join spans the axis, and its children did not. Then a periodic border is one more seam.
    /// </param>
    public AxisSeams(in Axis axis, in Extent extent, long side, long children, bool closes)
    {
        bool joinsEnds = closes && axis.Wraps;
        long seams = joinsEnds ? children : children - 1;
        start = extent.Start;
        length = extent.Length;
        spacing = (uint)side;
        width = (uint)axis.SeamWidth;
        firstSeam = joinsEnds ? 0 : extent.OwnStart + side - axis.Before;
        span = seams * side;
        Count = seams * width;
    }

    /// <summary>
    /// Turns a position in the grid into one in the join. Past the end of an axis that it closes, they start again.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public long InJoin(long position) => position - start >= length ? position - start - length : position - start;

    /// <summary>The number of a position of the join among those on seams, or −1 if it is on none.</summary>
    [MethodImpl(Compile.Inline)]
    public long NumberOf(long position)
    {
        long distance = position - firstSeam;
        if ((ulong)distance >= (ulong)span) return -1;
        uint seam = (uint)distance / spacing, across = (uint)distance - (seam * spacing);
        return across < width ? (seam * width) + across : -1;
    }
}
