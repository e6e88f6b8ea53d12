namespace MaxNorm.Samples;

/// <summary>The size of a cell as a file states it, to be used and then written back with the labels.</summary>
/// <param name="Width">The distance between columns.</param>
/// <param name="Height">The distance between rows.</param>
/// <param name="Depth">The distance between slices, or null if the file does not say.</param>
/// <param name="Unit">The unit of all three, or null if the file names none.</param>
public sealed record Calibration(double Width, double Height, double? Depth, string? Unit)
{
    public static Calibration None { get; } = new(1, 1, null, null);

    /// <summary>Slices at an unknown distance are taken to be one pixel apart.</summary>
    public Spacing Spacing => new(Height / Width, (Depth ?? Width) / Width);

    /// <summary>Where a GeoTIFF lies on the earth.</summary>
    internal GeoTags? Place { get; init; }
}
