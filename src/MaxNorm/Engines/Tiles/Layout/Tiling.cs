namespace MaxNorm.Engines.Tiles;

/// <summary>How a grid is cut up. Only speed and memory depend on it, and tests make it tiny.</summary>
/// <param name="width">A tile's width, where nothing calls for another.</param>
/// <param name="height">Its height.</param>
/// <param name="depth">Its depth.</param>
/// <param name="fan">The most regions along an axis that one join takes.</param>
/// <param name="seams">The least side of a tile, in seams.</param>
internal readonly struct Tiling(int width, int height, int depth, int fan, int seams)
{
    public readonly int Width = width;
    public readonly int Height = height;
    public readonly int Depth = depth;
    public readonly int Fan = fan;
    public readonly int Seams = seams;

    /// <summary>Tiles start at multiples of this many columns, so that no two share a byte of <see cref="LabelBits"/>.</summary>
    public const int ColumnAlignment = 8;

    /// <summary>Tiles whose work stays in the cache. Long rows let the processor fetch the members' data ahead, if few planes leave room.</summary>
    public static Tiling For(in Lattice lattice) =>
        lattice.Size.Depth > 1 ? new(lattice.Planes <= 4 ? 128 : 64, 32, 32, fan: 4, seams: 4) : new(128, 128, 1, fan: 4, seams: 4);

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

    /// <summary>How many of each axis's regions go into one of the next tier: fewer where they are long, since a cube has the least rim.</summary>
    public Triple Fans(Triple counts, Triple sides)
    {
        long shortest = Math.Min(counts.X > 1 ? sides.X : long.MaxValue, Math.Min(counts.Y > 1 ? sides.Y : long.MaxValue, counts.Z > 1 ? sides.Z : long.MaxValue));
        return new(FanFor(counts.X, sides.X, shortest), FanFor(counts.Y, sides.Y, shortest), FanFor(counts.Z, sides.Z, shortest));
    }

    /// <summary>The least side that cuts a length into as few pieces as <paramref name="most"/> does.</summary>
    private static long Even(long length, long most) => Triple.Pieces(length, Triple.Pieces(length, most));

    private long FanFor(long count, long side, long shortest) => count == 1 ? 1 : Even(count, Math.Max(2, ((Fan * shortest) + (side / 2)) / side));

    private long Side(long wanted, in Axis axis) => Math.Min(Math.Max(wanted, (long)Seams * axis.Seam), axis.Length);
}

/// <summary>A number for each axis.</summary>
internal readonly struct Triple(long x, long y, long z)
{
    public readonly long X = x;
    public readonly long Y = y;
    public readonly long Z = z;

    public long Product => X * Y * Z;

    public static long Pieces(long length, long side) => (length + side - 1) / side;

    /// <summary>The place of an index, with x fastest, among so many along each axis.</summary>
    public Triple PlaceOf(long index) => new(index % X, index / X % Y, index / X / Y);

    public long IndexOf(Triple place) => place.X + (X * (place.Y + (Y * place.Z)));
}
