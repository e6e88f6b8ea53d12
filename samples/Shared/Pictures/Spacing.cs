namespace MaxNorm.Samples;

/// <summary>How far apart the rows and the slices are, in widths of a pixel.</summary>
public sealed record Spacing(double Rows = 1, double Slices = 1)
{
    public static Spacing Even { get; } = new();
}
