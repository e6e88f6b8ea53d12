namespace MaxNorm.Engines.Tiles;

/// <summary>A number for each axis.</summary>
internal readonly struct Triple(long x, long y, long z)
{
    public readonly long X = x;
    public readonly long Y = y;
    public readonly long Z = z;

    public long Product => X * Y * Z;

    /// <summary>The number of pieces of a given side that cover a length.</summary>
    public static long Pieces(long length, long side) => length <= side ? Math.Min(length, 1) : (length + side - 1) / side;

    /// <summary>The position of an index, with x fastest, in a box with these sides.</summary>
    public Triple PositionOf(long index)
    {
        // Divisions are much of a tiny grid's time.
        if (index < X) return new Triple(index, 0, 0);

        (long row, long x) = Math.DivRem(index, X);
        (long z, long y) = Math.DivRem(row, Y);
        return new Triple(x, y, z);
    }

    public long IndexOf(Triple position) => position.X + (X * (position.Y + (Y * position.Z)));
}
