using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>How a grid is cut up. Only speed and memory depend on it, and tests make it tiny.</summary>
/// <param name="width">A tile's width, where nothing calls for another.</param>
/// <param name="height">Its height.</param>
/// <param name="depth">Its depth.</param>
/// <param name="fan">The most regions along an axis that one join takes.</param>
/// <param name="seams">The least side of a tile, in widths of a seam.</param>
/// <param name="worthTouching">The size from which a block is mapped ahead by <see cref="Pages"/>.</param>
internal readonly struct Tiling(int width, int height, int depth, int fan, int seams, long worthTouching = Pages.WorthTouching)
{
    /// <summary>Tiles start at multiples of this many columns, so that no two share a byte of <see cref="LabelBits"/>.</summary>
    public const int ColumnAlignment = 8;

    /// <summary>
    /// A tile's rows lie too far apart in an array of the grid for the processor to guess, so loops fetch this many ahead.
    /// </summary>
    public const int RowsAhead = 6;

    public readonly long WorthTouching = worthTouching;

    private const int LargePicture = 1 << 23;

    /// <summary>
    /// Tiles whose work stays in the cache. Long rows let the processor fetch the members' data ahead, so a volume gets them
    /// if it has few enough planes to leave room.
    /// </summary>
    /// <remarks>
    /// A larger tile has less rim for its cells, but needs more scratch memory and makes an edit redo more. In a large picture
    /// neither counts for much.
    /// </remarks>
    public static Tiling For(in Lattice lattice)
    {
        bool hasFewPlanes = lattice.Planes <= 4;
        if (lattice.Size.Depth > 1) return new(hasFewPlanes ? 128 : 64, 32, 32, fan: 4, seams: 4);

        bool isLarge = hasFewPlanes && lattice.Size.CellCount >= LargePicture;
        return isLarge ? new(256, 208, 1, fan: 4, seams: 4) : new(128, 128, 1, fan: 4, seams: 4);
    }

    /// <summary>
    /// The sides of a tile. Long offsets stretch it, and what a thin grid saves along one axis goes to the others.
    /// </summary>
    public Triple Sides(in Lattice lattice)
    {
        long x = Side(width, lattice.X), y = Side(height, lattice.Y), z = Side(depth, lattice.Z);
        long cells = (long)width * height * depth;
        for (long before = 0; x * y * z != before;)
        {
            before = x * y * z;
            if (2 * x * y * z <= cells) x = Side(2 * x, lattice.X);
            if (2 * x * y * z <= cells) y = Side(2 * y, lattice.Y);
            if (2 * x * y * z <= cells) z = Side(2 * z, lattice.Z);
        }

        x = (Balanced(lattice.X.Solved.Length, x) + ColumnAlignment - 1) & -ColumnAlignment;
        return new Triple(x, Balanced(lattice.Y.Solved.Length, y), Balanced(lattice.Z.Solved.Length, z));
    }

    /// <summary>
    /// How many regions along each axis go into one of the next tier. It takes fewer where they are long, since a cube has the
    /// least rim for its cells.
    /// </summary>
    public Triple Fans(Triple counts, Triple sides)
    {
        long shortest = long.MaxValue;
        if (counts.X > 1) shortest = sides.X;
        if (counts.Y > 1) shortest = Math.Min(shortest, sides.Y);
        if (counts.Z > 1) shortest = Math.Min(shortest, sides.Z);
        return new(Fan(counts.X, sides.X, shortest), Fan(counts.Y, sides.Y, shortest), Fan(counts.Z, sides.Z, shortest));
    }

    /// <summary>The least side that cuts a length into as few pieces as <paramref name="most"/> does.</summary>
    private static long Balanced(long length, long most) => Triple.Pieces(length, Triple.Pieces(length, most));

    private long Fan(long count, long side, long shortest) =>
        count == 1 ? 1 : Balanced(count, Math.Max(2, ((fan * shortest) + (side / 2)) / side));

    private long Side(long wanted, in Axis axis) => Math.Min(Math.Max(wanted, (long)seams * axis.SeamWidth), axis.Solved.Length);
}
