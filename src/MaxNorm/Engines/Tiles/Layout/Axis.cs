using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>One axis of a grid, and how far terms reach along it.</summary>
/// <param name="length">The number of cells.</param>
/// <param name="isPeriodic">Whether its ends meet.</param>
internal struct Axis(int length, bool isPeriodic)
{
    public readonly int Length = length;
    public readonly bool IsPeriodic = isPeriodic;

    /// <summary>The cells whose terms are solved: all of them, unless the grid is the window of a block.</summary>
    public Interval Solved = new(0, length);

    /// <summary>How far a term's second cell can lie before its first.</summary>
    public int Before;

    /// <summary>How far it can lie after it.</summary>
    public int After;

    /// <summary>The width of a seam: the cells around a cut that the terms of both sides may touch.</summary>
    public readonly int SeamWidth => Before + After;

    /// <summary>How far apart the two cells of a term can be.</summary>
    public readonly int Reach => Math.Max(Before, After);

    /// <summary>Whether some term crosses from one end to the other.</summary>
    public readonly bool Wraps => IsPeriodic && SeamWidth > 0;

    /// <summary>Whether there are cells beyond those solved. Then even the root has a rim.</summary>
    public readonly bool IsOpen => Solved.Length < Length;

    /// <summary>The shortest step that does what an offset does, or null if it leaves the grid from every cell.</summary>
    public readonly int? Shorten(int step)
    {
        if (!IsPeriodic || Length == 0) return Math.Abs(step) < Length ? step : null;
        long forward = ((step % Length) + (long)Length) % Length;
        return (int)(forward > Length / 2 ? forward - Length : forward);
    }

    /// <summary>Notes that some term takes this step.</summary>
    public void Include(int step)
    {
        Before = Math.Max(Before, -step);
        After = Math.Max(After, step);
    }

    /// <summary>The coordinate of the cell at a position that may lie up to one length past a periodic border.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int Fold(long position) =>
        (int)(position < 0 ? position + Length : position >= Length ? position - Length : position);

    /// <summary>One of the pieces of a given side that the axis is cut into.</summary>
    public readonly Extent Piece(long index, long side)
    {
        long ownStart = Solved.First + (index * side), ownEnd = Math.Min(ownStart + side, Solved.End);
        long start = Wraps ? ownStart - Before : Math.Max(ownStart - Before, 0);
        long end = Wraps ? ownEnd + After : Math.Min(ownEnd + After, Length);

        // The terms of the pieces on either side reach into this one.
        long coreStart = ownStart > 0 || Wraps ? Math.Min(ownStart + After, end) : 0;
        long coreEnd = Math.Max(coreStart, ownEnd < Length || Wraps ? ownEnd - Before : ownEnd);
        return new Extent(start, end - start, ownStart - start, ownEnd - start, coreStart - start, coreEnd - start);
    }

    /// <summary>A piece, and every cell that shares a term with one of its own, whichever of the two is the first.</summary>
    public readonly Extent Window(long index, long side)
    {
        long ownStart = index * side, ownEnd = Math.Min(ownStart + side, Length);
        long start = Wraps ? ownStart - Reach : Math.Max(ownStart - Reach, 0);
        long end = Wraps ? ownEnd + Reach : Math.Min(ownEnd + Reach, Length);
        return new Extent(start, end - start, ownStart - start, ownEnd - start, 0, 0);
    }

    /// <summary>For sizing memory: an extent that is as long as any <see cref="Window"/>.</summary>
    public readonly Extent LargestWindow(long side) =>
        new(0, Math.Min(side + (2L * Reach), Length + (Wraps ? 2L * Reach : 0)), 0, 0, 0, 0);

    /// <summary>
    /// The whole axis with its ends joined, so that every cell is there once and in the core, unless it is open.
    /// </summary>
    public readonly Extent Whole() => IsOpen ? Piece(0, Solved.Length) : new(Wraps ? -Before : 0, Length, 0, Length, 0, Length);

    /// <summary>For sizing memory: an extent that is as long as any piece's, and has as many cells outside its core.</summary>
    public readonly Extent Largest(long side)
    {
        int cuts = Wraps || IsOpen || Length > 2 * side ? 2 : Length > side ? 1 : 0;
        long length = Math.Min(side + (cuts == 1 ? Reach : SeamWidth), Length + (Wraps ? (long)SeamWidth : 0));
        return new Extent(0, length, 0, Math.Min(side, Length), 0, Math.Max(0, length - ((long)cuts * SeamWidth)));
    }
}
