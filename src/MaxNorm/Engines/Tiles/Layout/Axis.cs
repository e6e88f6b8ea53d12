using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>One axis of a grid, and how far terms reach along it.</summary>
/// <param name="length">The number of cells.</param>
/// <param name="isPeriodic">Whether its ends meet.</param>
internal struct Axis(int length, bool isPeriodic)
{
    public readonly int Length = length;

    /// <summary>How far a term's second cell can lie before its first.</summary>
    public int Before;

    /// <summary>How far it can lie after it.</summary>
    public int After;

    /// <summary>The width of the band of cells, around a cut, that the terms of both sides may touch.</summary>
    public readonly int Seam => Before + After;

    /// <summary>Whether some term crosses from one end to the other.</summary>
    public readonly bool Wraps => isPeriodic && Seam > 0;

    /// <summary>The shortest step that does what an offset does, or null if it leaves the grid from every cell.</summary>
    public readonly int? Shorten(int step)
    {
        if (!isPeriodic || Length == 0) return Math.Abs(step) < Length ? step : null;
        long forward = ((step % Length) + (long)Length) % Length;
        return (int)(forward > Length / 2 ? forward - Length : forward);
    }

    public void Reach(int step) => (Before, After) = (Math.Max(Before, -step), Math.Max(After, step));

    /// <summary>The cell at a position that may lie just past a periodic border.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int Fold(long position) => (int)(position < 0 ? position + Length : position >= Length ? position - Length : position);

    /// <summary>One of the pieces of a given side that the axis is cut into.</summary>
    public readonly Extent Piece(long index, long side)
    {
        long from = index * side, to = Math.Min(from + side, Length);
        long start = Wraps ? from - Before : Math.Max(from - Before, 0), end = Wraps ? to + After : Math.Min(to + After, Length);
        long coreStart = from > 0 || Wraps ? Math.Min(from + After, end) : 0, coreEnd = to < Length || Wraps ? to - Before : to;
        return new Extent(start, end - start, from - start, to - start, coreStart - start, Math.Max(coreStart, coreEnd) - start);
    }

    /// <summary>The whole axis with its ends joined, so that every cell is there once and in the core.</summary>
    public readonly Extent Whole() => new(Wraps ? -Before : 0, Length, 0, Length, 0, Length);

    /// <summary>An extent that is as long as any piece's, and has as many cells outside its core.</summary>
    public readonly Extent Largest(long side)
    {
        int cuts = Wraps || Length > 2 * side ? 2 : Length > side ? 1 : 0;
        long length = Math.Min(side + (cuts == 1 ? Math.Max(Before, After) : Seam), Length + (Wraps ? (long)Seam : 0));
        return new Extent(0, length, 0, Math.Min(side, Length), 0, Math.Max(0, length - ((long)cuts * Seam)));
    }
}

/// <summary>
/// The positions along an axis that a region's terms touch, from <paramref name="start"/>, which the other bounds are relative
/// to. The region owns the terms whose first cell is in the own range, and no other term touches the core.
/// </summary>
internal readonly struct Extent(long start, long length, long ownStart, long ownEnd, long coreStart, long coreEnd)
{
    public readonly long Start = start;
    public readonly long Length = length;
    public readonly long OwnStart = ownStart;
    public readonly long OwnEnd = ownEnd;
    public readonly long CoreStart = coreStart;
    public readonly long CoreEnd = coreEnd;

    public long Own => OwnEnd - OwnStart;

    public long Core => CoreEnd - CoreStart;

    [MethodImpl(Compile.Inline)]
    public bool InCore(long position) => position >= CoreStart && position < CoreEnd;

    public bool Owns(long position) => position >= OwnStart && position < OwnEnd;

    /// <summary>Whether it has a cell of a range, counting those past a periodic border.</summary>
    public bool Meets(int first, int count, in Axis axis)
    {
        long from = Math.Max(first, 0), to = Math.Min((long)first + count, axis.Length);
        return from < to && (Meets(from, to) || Meets(from - axis.Length, to - axis.Length) || Meets(from + axis.Length, to + axis.Length));
    }

    private bool Meets(long from, long to) => from < Start + Length && to > Start;
}
