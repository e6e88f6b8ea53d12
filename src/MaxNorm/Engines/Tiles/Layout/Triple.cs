namespace MaxNorm.Engines.Tiles;

/// <summary>A number for each axis.</summary>
internal readonly struct Triple(long x, long y, long z)
{
    public readonly long X = x;
    public readonly long Y = y;
    public readonly long Z = z;

    public long Product => X * Y * Z;

    /// <summary>The number of pieces of a given side that cover a length.</summary>
    public static long Pieces(long length, long side) => (length + side - 1) / side;

    /// <summary>The position of an index, with x fastest, in a box with these sides.</summary>
    public Triple PositionOf(long index) => new(index % X, index / X % Y, index / X / Y);

    public long IndexOf(Triple position) => position.X + (X * (position.Y + (Y * position.Z)));
}
