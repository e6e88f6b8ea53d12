namespace MaxNorm.Engines.Tiles;

/// <summary>How a grid is cut up. Only speed and memory depend on it, and tests make it tiny.</summary>
/// <param name="Width">A tile's width, where nothing calls for another.</param>
/// <param name="Height">Its height.</param>
/// <param name="Depth">Its depth.</param>
/// <param name="Fan">The most regions along an axis that one join takes.</param>
/// <param name="Seams">The least side of a tile, in seams.</param>
internal readonly record struct Tiling(int Width, int Height, int Depth, int Fan, int Seams)
{
    /// <summary>Tiles start at multiples of this many columns, so that no two share a byte of <see cref="LabelBits"/>.</summary>
    public const int ColumnAlignment = 8;

    /// <summary>Tiles whose work stays in a core's own cache.</summary>
    public static Tiling For(GridSize size) => size.Depth > 1 ? new(64, 32, 32, Fan: 4, Seams: 4) : new(128, 128, 1, Fan: 4, Seams: 4);

    /// <summary>The sides of a tile. Long offsets stretch it, and what a thin grid saves along one axis goes to the others.</summary>
    public Triple Sides(in Lattice lattice)
    {
        long x = Side(Width, lattice.X), y = Side(Height, lattice.Y), z = Side(Depth, lattice.Z), cells = (long)Width * Height * Depth;
        for (long before = 0; x * y * z != before;)
        {
            before = x * y * z;
            if (2 * x * y * z <= cells) x = Side(2 * x, lattice.X);
            if (2 * x * y * z <= cells) y = Side(2 * y, lattice.Y);
            if (2 * x * y * z <= cells) z = Side(2 * z, lattice.Z);
        }

        x = Even(lattice.X.Length, x);
        return new Triple((x + ColumnAlignment - 1) & -ColumnAlignment, Even(lattice.Y.Length, y), Even(lattice.Z.Length, z));
    }

    /// <summary>How many of each axis's regions go into one of the next tier.</summary>
    public Triple Fans(Triple counts) => new(Even(counts.X, Fan), Even(counts.Y, Fan), Even(counts.Z, Fan));

    /// <summary>The least side that cuts a length into as few pieces as <paramref name="most"/> does.</summary>
    private static long Even(long length, long most) => Triple.Pieces(length, Triple.Pieces(length, most));

    private long Side(long wanted, in Axis axis) => Math.Min(Math.Max(wanted, (long)Seams * axis.Seam), axis.Length);
}

/// <summary>A number for each axis.</summary>
internal readonly record struct Triple(long X, long Y, long Z)
{
    public long Product => X * Y * Z;

    public static long Pieces(long length, long side) => (length + side - 1) / side;

    /// <summary>The place of an index, with x fastest, among so many along each axis.</summary>
    public Triple PlaceOf(long index) => new(index % X, index / X % Y, index / X / Y);

    public long IndexOf(Triple place) => place.X + (X * (place.Y + (Y * place.Z)));
}
