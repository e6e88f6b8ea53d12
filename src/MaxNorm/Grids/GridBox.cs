using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>A box of cells, such as those that an edit has changed. It may reach outside the grid, and may be empty.</summary>
public readonly record struct GridBox
{
    /// <summary>Makes a box in 2D, or in the first slice of a volume.</summary>
    /// <param name="x">Its first column.</param>
    /// <param name="y">Its first row.</param>
    /// <param name="width">The number of columns.</param>
    /// <param name="height">The number of rows.</param>
    /// <exception cref="ArgumentOutOfRangeException">An extent is negative.</exception>
    public GridBox(int x, int y, int width, int height)
        : this(x, y, 0, width, height, 1)
    {
    }

    /// <summary>Makes a box in 3D.</summary>
    /// <param name="x">Its first column.</param>
    /// <param name="y">Its first row.</param>
    /// <param name="z">Its first slice.</param>
    /// <param name="width">The number of columns.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="depth">The number of slices.</param>
    /// <exception cref="ArgumentOutOfRangeException">An extent is negative.</exception>
    [JsonConstructor]
    public GridBox(int x, int y, int z, int width, int height, int depth)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        (X, Y, Z, Width, Height, Depth) = (x, y, z, width, height, depth);
    }

    /// <summary>Its first column.</summary>
    public int X { get; }

    /// <summary>Its first row.</summary>
    public int Y { get; }

    /// <summary>Its first slice.</summary>
    public int Z { get; }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The number of slices.</summary>
    public int Depth { get; }
}
