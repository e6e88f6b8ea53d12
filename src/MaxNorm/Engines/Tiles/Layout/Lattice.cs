using System.Runtime.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// A declaration's terms on a grid of one size. Each of a cell's terms is in a <i>plane</i> of its own: first the unary term,
/// if there is one, and then the offsets in term order.
/// </summary>
internal struct Lattice
{
    public const int MostPlanes = 33;

    public readonly GridSize Size;
    public readonly int Planes;
    public readonly bool HasUnary;
    public Axis X;
    public Axis Y;
    public Axis Z;

    /// <summary>The offset of each plane, shortened to fit the grid.</summary>
    public OffsetTable Offsets;

    public Lattice(GridSize size, ReadOnlySpan<(int X, int Y, int Z)> offsets, Axes wrap, bool hasUnary)
    {
        Size = size;
        HasUnary = hasUnary;
        X = new Axis(size.Width, (wrap & Axes.X) != 0);
        Y = new Axis(size.Height, (wrap & Axes.Y) != 0);
        Z = new Axis(size.Depth, (wrap & Axes.Z) != 0);
        if (hasUnary) Offsets[Planes++] = new PlaneOffset(0, 0, 0, exists: true);
        foreach ((int X, int Y, int Z) offset in offsets)
        {
            int plane = Planes++;
            if ((X.Shorten(offset.X), Y.Shorten(offset.Y), Z.Shorten(offset.Z)) is not (int x, int y, int z)) continue;

            Offsets[plane] = new PlaneOffset(x, y, z, exists: true);
            X.Include(x);
            Y.Include(y);
            Z.Include(z);
        }
    }

    public readonly bool Wraps => X.Wraps || Y.Wraps || Z.Wraps;

    /// <summary>False for a block, whose window has cells that other blocks solve.</summary>
    public readonly bool IsSolvedWhole => !X.IsOpen && !Y.IsOpen && !Z.IsOpen;

    /// <summary>
    /// The slot of plane zero. Generated code numbers a cell's terms by slots, and keeps zero for the unary term.
    /// </summary>
    public readonly int FirstSlot => HasUnary ? 0 : 1;

    /// <summary>Axis 0, 1 or 2.</summary>
    public readonly Axis this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The same terms, of which only those that start in a box are solved.</summary>
    public readonly Lattice Solving(in CellBox box)
    {
        Lattice part = this;
        (part.X.Solved, part.Y.Solved, part.Z.Solved) = (box.X, box.Y, box.Z);
        return part;
    }

    /// <summary>The most by which the numbers of a term's two cells can differ in a region.</summary>
    public readonly long MostDelta(in Region region) => region.CellAt(X.Reach, Y.Reach, Z.Reach);

    /// <summary>Whether a region's terms touch a cell of a box.</summary>
    public readonly bool Meets(in Region region, in CellBox box) =>
        !box.IsEmpty && region.X.Meets(box.X, X) && region.Y.Meets(box.Y, Y) && region.Z.Meets(box.Z, Z);

    /// <summary>Names a term that exists, given the grid index of its first cell.</summary>
    public readonly Term TermAt(int index, int slot)
    {
        Cell p = Size.CellAt(index);
        PlaneOffset offset = Offsets[slot - FirstSlot];
        int x = X.Fold((long)p.X + offset.X), y = Y.Fold((long)p.Y + offset.Y), z = Z.Fold((long)p.Z + offset.Z);
        return new Term(index, x + (Size.Width * (y + (Size.Height * z))), isUnary: slot == 0);
    }

    [InlineArray(MostPlanes)]
    internal struct OffsetTable
    {
        private PlaneOffset offset;
    }
}

/// <summary>From a term's first cell to its second. It does not exist if it leaves the grid from every cell.</summary>
internal readonly struct PlaneOffset(int x, int y, int z, bool exists)
{
    public readonly int X = x;
    public readonly int Y = y;
    public readonly int Z = z;
    public readonly bool Exists = exists;
}
