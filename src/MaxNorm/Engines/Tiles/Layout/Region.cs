using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// A box of the grid: a tile, or several regions joined. It has every cell that its terms touch. Those outside its core are
/// its <i>rim</i>, which the terms of other regions touch too. Both its cells and its rim are numbered with x fastest.
/// </summary>
internal readonly struct Region(Extent x, Extent y, Extent z)
{
    public readonly Extent X = x;
    public readonly Extent Y = y;
    public readonly Extent Z = z;

    public long Cells => X.Length * Y.Length * Z.Length;

    public long OwnCells => X.OwnLength * Y.OwnLength * Z.OwnLength;

    public long Rim => Cells - (X.CoreLength * Y.CoreLength * Z.CoreLength);

    /// <summary>The same cells, as a region that owns every term between two of them.</summary>
    public Region OwningAll() => new(X.OwningAll(), Y.OwningAll(), Z.OwningAll());

    /// <summary>The number in the region of the cell at a position in it.</summary>
    [MethodImpl(Compile.Inline)]
    public long CellAt(long x, long y, long z) => x + (X.Length * (y + (Y.Length * z)));

    /// <summary>The number of rim cells before a row.</summary>
    [MethodImpl(Compile.Inline)]
    public long RimBefore(long y, long z)
    {
        long coreRows = Y.CoreLength * Math.Min(Math.Max(z - Z.CoreStart, 0), Z.CoreLength);
        if (Z.InCore(z)) coreRows += Math.Min(Math.Max(y - Y.CoreStart, 0), Y.CoreLength);
        return CellAt(0, y, z) - (coreRows * X.CoreLength);
    }

    /// <summary>The position of a cell of a tile, which has fewer than 2^31.</summary>
    [MethodImpl(Compile.Inline)]
    public (uint X, uint Y, uint Z) PositionOf(nint cell)
    {
        uint row = (uint)cell / (uint)X.Length, z = row / (uint)Y.Length;
        return ((uint)cell - (row * (uint)X.Length), row - (z * (uint)Y.Length), z);
    }

    /// <summary>The index in the grid of a cell that a tile owns.</summary>
    [MethodImpl(Compile.Inline)]
    public int GridIndexOf(nint cell, GridSize size)
    {
        (uint x, uint y, uint z) = PositionOf(cell);
        return (int)GridIndexAt(x, y, z, size);
    }

    /// <summary>The index in the grid of the cell at a position that the region owns.</summary>
    [MethodImpl(Compile.Inline)]
    public long GridIndexAt(long x, long y, long z, GridSize size) =>
        X.Start + x + (size.Width * (Y.Start + y + (size.Height * (Z.Start + z))));

    public bool Owns(nint cell)
    {
        (uint x, uint y, uint z) = PositionOf(cell);
        return X.Owns(x) && Y.Owns(y) && Z.Owns(z);
    }
}
