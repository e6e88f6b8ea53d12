using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>A cell of a grid, as cost members see it.</summary>
public readonly record struct Cell
{
    /// <summary>Makes a cell from parts that must agree. <see cref="GridSize.CellAt"/> works them out.</summary>
    /// <param name="index">Its index among the labels.</param>
    /// <param name="x">Its column.</param>
    /// <param name="y">Its row.</param>
    /// <param name="z">Its slice.</param>
    [JsonConstructor]
    public Cell(int index, int x, int y, int z) => (Index, X, Y, Z) = (index, x, y, z);

    /// <summary>Its index among the labels: x fastest, then y, then z.</summary>
    public int Index { get; }

    /// <summary>Its column.</summary>
    public int X { get; }

    /// <summary>Its row.</summary>
    public int Y { get; }

    /// <summary>Its slice, which is zero in 2D.</summary>
    public int Z { get; }
}
