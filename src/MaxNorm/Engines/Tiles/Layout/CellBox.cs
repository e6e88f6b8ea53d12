namespace MaxNorm.Engines.Tiles;

/// <summary>The coordinates from <paramref name="first"/> to just below <paramref name="end"/> on one axis.</summary>
internal readonly struct Interval(long first, long end)
{
    public readonly long First = first;
    public readonly long End = end;

    public long Length => End - First;

    /// <summary>The part of a range that lies on an axis.</summary>
    public static Interval Clip(long first, long end, in Axis axis) => new(Math.Max(first, 0), Math.Min(end, axis.Length));

    /// <summary>The distance between the nearest coordinates of the two.</summary>
    public long GapTo(Interval other) => Math.Max(0, Math.Max(First - other.End, other.First - End) + 1);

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

    public GridSize Size => new((int)X.Length, (int)Y.Length, (int)Z.Length);

    public static CellBox OfCell(long x, long y, long z) => new(new(x, x + 1), new(y, y + 1), new(z, z + 1));

    public static CellBox OwnedBy(in Region region) => new(region.X.Own, region.Y.Own, region.Z.Own);

    /// <summary>All the cells of a region that crosses no periodic border.</summary>
    public static CellBox TouchedBy(in Region region) => new(region.X.All, region.Y.All, region.Z.All);

    public static CellBox Whole(GridSize size) => new(new(0, size.Width), new(0, size.Height), new(0, size.Depth));

    /// <summary>The part of a user's box that lies in the grid.</summary>
    public static CellBox Clip(GridBox box, in Lattice lattice) => new(
        Interval.Clip(box.X, (long)box.X + box.Width, lattice.X),
        Interval.Clip(box.Y, (long)box.Y + box.Height, lattice.Y),
        Interval.Clip(box.Z, (long)box.Z + box.Depth, lattice.Z));

    public GridBox AsGridBox() => new((int)X.First, (int)Y.First, (int)Z.First, (int)X.Length, (int)Y.Length, (int)Z.Length);

    /// <summary>The same cells, with the first corner of another box as the origin.</summary>
    public CellBox CountedFrom(in CellBox origin) => new(
        new(X.First - origin.X.First, X.End - origin.X.First),
        new(Y.First - origin.Y.First, Y.End - origin.Y.First),
        new(Z.First - origin.Z.First, Z.End - origin.Z.First));

    /// <summary>The city-block distance between the nearest cells of the two.</summary>
    public long GapTo(in CellBox other) => X.GapTo(other.X) + Y.GapTo(other.Y) + Z.GapTo(other.Z);

    /// <summary>The city-block distance from this box's first cell to the furthest cell of another.</summary>
    public long FurthestIn(in CellBox other)
    {
        long distance = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            distance += Math.Max(this[axis].First - other[axis].First, other[axis].End - 1 - this[axis].First);
        }

        return distance;
    }

    /// <summary>The index within this box, x fastest, of its nearest cell to the first cell of another.</summary>
    public long IndexOfNearest(in CellBox other)
    {
        long index = 0;
        for (int axis = 2; axis >= 0; axis--)
        {
            index = (index * this[axis].Length) + Math.Clamp(other[axis].First - this[axis].First, 0, this[axis].Length - 1);
        }

        return index;
    }

    public CellBox With(int axis, Interval interval) =>
        new(axis == 0 ? interval : X, axis == 1 ? interval : Y, axis == 2 ? interval : Z);

    public CellBox Including(in CellBox other) => new(X.Including(other.X), Y.Including(other.Y), Z.Including(other.Z));
}
