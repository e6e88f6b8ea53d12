using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: an offset, prepared for a grid of one size.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GridStep
{
    private readonly int dx;
    private readonly int dy;
    private readonly int dz;

    /// <summary>Fits an offset to a size. Along a periodic axis it becomes a forward step shorter than the axis.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="dx">The offset along the width.</param>
    /// <param name="dy">The offset along the height.</param>
    /// <param name="dz">The offset along the depth.</param>
    /// <param name="wrap">The periodic axes.</param>
    public GridStep(GridSize size, int dx, int dy, int dz, Axes wrap = Axes.None)
    {
        this.dx = (wrap & Axes.X) != 0 ? Modulo(dx, size.Width) : dx;
        this.dy = (wrap & Axes.Y) != 0 ? Modulo(dy, size.Height) : dy;
        this.dz = (wrap & Axes.Z) != 0 ? Modulo(dz, size.Depth) : dz;
        Wraps = ((wrap & Axes.X) != 0 && dx != 0) || ((wrap & Axes.Y) != 0 && dy != 0) || ((wrap & Axes.Z) != 0 && dz != 0);

        // This can overflow only for an offset that leaves the grid from every cell, which is never followed.
        Delta = unchecked(this.dx + (size.Width * (this.dy + (size.Height * this.dz))));
    }

    /// <summary>The change of cell index, where no border is crossed.</summary>
    public int Delta { get; }

    /// <summary>Whether the offset moves along a periodic axis.</summary>
    internal bool Wraps { get; }

    /// <summary>Whether the step from a cell ends inside the grid.</summary>
    /// <param name="p">Where it starts.</param>
    /// <param name="size">The grid's size.</param>
    /// <param name="wrap">The periodic axes, as a constant.</param>
    /// <returns>Whether the term exists.</returns>
    [MethodImpl(Compile.Inline)]
    public bool StaysInside(Cell p, GridSize size, Axes wrap = Axes.None) =>
        ((wrap & Axes.X) != 0 || (uint)(p.X + dx) < (uint)size.Width)
        && ((wrap & Axes.Y) != 0 || (uint)(p.Y + dy) < (uint)size.Height)
        && ((wrap & Axes.Z) != 0 || (uint)(p.Z + dz) < (uint)size.Depth);

    /// <summary>Takes a step that crosses no border.</summary>
    /// <param name="p">Where it starts.</param>
    /// <returns>Where it ends.</returns>
    [MethodImpl(Compile.Inline)]
    public Cell From(Cell p) => new(p.Index + Delta, p.X + dx, p.Y + dy, p.Z + dz);

    /// <summary>Takes a step that may cross periodic borders, but no other.</summary>
    /// <param name="p">Where it starts.</param>
    /// <param name="size">The grid's size.</param>
    /// <returns>Where it ends.</returns>
    [MethodImpl(Compile.Inline)]
    public Cell WrapFrom(Cell p, GridSize size)
    {
        int x = p.X + dx, y = p.Y + dy, z = p.Z + dz;
        if (x >= size.Width) x -= size.Width;
        if (y >= size.Height) y -= size.Height;
        if (z >= size.Depth) z -= size.Depth;
        return new Cell(x + (size.Width * (y + (size.Height * z))), x, y, z);
    }

    /// <summary>Takes a step that may cross periodic borders, from a cell known by its index.</summary>
    /// <param name="index">Where it starts.</param>
    /// <param name="size">The grid's size.</param>
    /// <returns>The index where it ends.</returns>
    [MethodImpl(Compile.Inline)]
    public nint WrapFrom(nint index, GridSize size)
    {
        int row = (int)((uint)index / (uint)size.Width);
        int z = row < size.Height ? 0 : (int)((uint)row / (uint)size.Height);
        return WrapFrom(new Cell((int)index, (int)index - (row * size.Width), row - (z * size.Height), z), size).Index;
    }

    // Unlike %, this is never negative.
    private static int Modulo(int offset, int length) => length == 0 ? 0 : (int)((((long)offset % length) + length) % length);
}
