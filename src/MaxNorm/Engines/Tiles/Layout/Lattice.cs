using System.Runtime.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>A declaration's terms on a grid of one size. Each term of a cell has a <i>plane</i>: the unary one first, if there is one.</summary>
internal struct Lattice
{
    public const int MostPlanes = 33;

    public readonly GridSize Size;
    public readonly int Planes;
    public readonly bool HasUnary;
    public Axis X;
    public Axis Y;
    public Axis Z;
    public StepTable Steps;

    public Lattice(GridSize size, ReadOnlySpan<(int X, int Y, int Z)> offsets, Axes wrap, bool hasUnary)
    {
        (Size, HasUnary) = (size, hasUnary);
        X = new Axis(size.Width, (wrap & Axes.X) != 0);
        Y = new Axis(size.Height, (wrap & Axes.Y) != 0);
        Z = new Axis(size.Depth, (wrap & Axes.Z) != 0);
        if (hasUnary) Steps[Planes++] = new Step(0, 0, 0, exists: true);
        foreach ((int X, int Y, int Z) offset in offsets)
        {
            int plane = Planes++;
            if (X.Shorten(offset.X) is not int x || Y.Shorten(offset.Y) is not int y || Z.Shorten(offset.Z) is not int z) continue;
            Steps[plane] = new Step(x, y, z, exists: true);
            X.Reach(x);
            Y.Reach(y);
            Z.Reach(z);
        }
    }

    public readonly bool Wraps => X.Wraps || Y.Wraps || Z.Wraps;

    /// <summary>The slot of plane zero. Slots number a cell's terms as generated code does, with zero for the unary term.</summary>
    public readonly int FirstSlot => HasUnary ? 0 : 1;

    /// <summary>The most by which a step changes the number of a region's cell.</summary>
    public readonly long Reach(in Region region) =>
        region.CellAt(Math.Max(X.Before, X.After), Math.Max(Y.Before, Y.After), Math.Max(Z.Before, Z.After));

    public readonly bool Meets(in Region region, GridBox box) =>
        region.X.Meets(box.X, box.Width, X) && region.Y.Meets(box.Y, box.Height, Y) && region.Z.Meets(box.Z, box.Depth, Z);

    /// <summary>Names a term that exists.</summary>
    public readonly Term TermAt(int cell, int slot)
    {
        Cell p = Size.CellAt(cell);
        Step step = Steps[slot - FirstSlot];
        int x = X.Fold((long)p.X + step.X), y = Y.Fold((long)p.Y + step.Y), z = Z.Fold((long)p.Z + step.Z);
        return new Term(cell, x + (Size.Width * (y + (Size.Height * z))), isUnary: slot == 0);
    }

    [InlineArray(MostPlanes)]
    internal struct StepTable
    {
        private Step step;
    }
}

/// <summary>The shortest way from a term's first cell to its second. It does not exist if no cell has such a neighbour.</summary>
internal readonly struct Step(int x, int y, int z, bool exists)
{
    public readonly int X = x;
    public readonly int Y = y;
    public readonly int Z = z;
    public readonly bool Exists = exists;
}
