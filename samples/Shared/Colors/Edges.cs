namespace MaxNorm.Samples;

/// <summary>A number for the step from each pixel to its right, and one for the step down.</summary>
internal sealed class Edges(GridSize size)
{
    public float[] Right { get; } = new float[size.CellCount];

    public float[] Down { get; } = new float[size.CellCount];

    public int Width => size.Width;
}
