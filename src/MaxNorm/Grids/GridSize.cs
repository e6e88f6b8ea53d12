using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>The extent of a grid. A length of zero makes an empty grid, and so does <c>default</c>.</summary>
public readonly record struct GridSize
{
    /// <summary>Makes a size.</summary>
    /// <param name="width">The number of columns.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="depth">The number of slices.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is negative.</exception>
    [JsonConstructor]
    public GridSize(int width, int height, int depth = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        (Width, Height, Depth) = (width, height, depth);
    }

    /// <summary>
    /// The most cells that general tables take: 2^28, which is 16384². A symmetric labeler takes <see cref="Array.MaxLength"/>.
    /// </summary>
    public static int MaxCells => 1 << 28;

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The number of slices.</summary>
    // Always written, since a depth that is left out is read as one.
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int Depth { get; }

    /// <summary>The number of cells, or <see cref="long.MaxValue"/> if there are more than that.</summary>
    public long CellCount
    {
        get
        {
            long slice = (long)Width * Height;
            return Depth > 0 && slice > long.MaxValue / Depth ? long.MaxValue : slice * Depth;
        }
    }

    /// <summary>The cell with an index, such as an end of a result's <see cref="LabelingResult{T}.Bottleneck"/>.</summary>
    /// <param name="index">The cell's index among the labels.</param>
    /// <returns>The cell, with its coordinates.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The grid has no such cell.</exception>
    public Cell CellAt(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, CellCount, nameof(index));
        int row = index / Width;
        return new Cell(index, index % Width, row % Height, row / Height);
    }

    /// <summary>The lengths, as in "640 × 480".</summary>
    /// <returns>The lengths, without a depth of one.</returns>
    public override string ToString() => Depth == 1 ? $"{Width} × {Height}" : $"{Width} × {Height} × {Depth}";
}
