namespace MaxNorm.Engines.Tiles;

/// <summary>The coordinates from <paramref name="first"/> to just below <paramref name="end"/> on one axis.</summary>
internal readonly struct Interval(long first, long end)
{
    public readonly long First = first;
    public readonly long End = end;

    public long Length => End - First;

    /// <summary>The part of a range that lies on an axis.</summary>
    public static Interval Clip(long first, long end, in Axis axis) => new(Math.Max(first, 0), Math.Min(end, axis.Length));

    /// <summary>The least interval that has both. An empty one adds nothing.</summary>
    public Interval Including(Interval other) =>
        Length <= 0 ? other : other.Length <= 0 ? this : new(Math.Min(First, other.First), Math.Max(End, other.End));
}

/// <summary>A box of cells that lies within the grid. The default one is empty.</summary>
internal readonly struct CellBox(Interval x, Interval y, Interval z)
{
    public readonly Interval X = x;
    public readonly Interval Y = y;
    public readonly Interval Z = z;

    public bool IsEmpty => X.Length <= 0 || Y.Length <= 0 || Z.Length <= 0;

    /// <summary>Its interval on axis 0, 1 or 2.</summary>
    public Interval this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static CellBox Whole(GridSize size) => new(new(0, size.Width), new(0, size.Height), new(0, size.Depth));

    /// <summary>The part of a user's box that lies in the grid.</summary>
    public static CellBox Clip(GridBox box, in Lattice lattice) => new(
        Interval.Clip(box.X, (long)box.X + box.Width, lattice.X),
        Interval.Clip(box.Y, (long)box.Y + box.Height, lattice.Y),
        Interval.Clip(box.Z, (long)box.Z + box.Depth, lattice.Z));

    public CellBox With(int axis, Interval interval) =>
        new(axis == 0 ? interval : X, axis == 1 ? interval : Y, axis == 2 ? interval : Z);

    public CellBox Including(in CellBox other) => new(X.Including(other.X), Y.Including(other.Y), Z.Including(other.Z));
}
