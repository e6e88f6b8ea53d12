using SkiaSharp;

namespace MaxNorm.Samples.Segment;

internal sealed record StrokeColors(StrokeColor Inside, StrokeColor Outside)
{
    public static readonly StrokeColors Usual = new(StrokeColor.Green, StrokeColor.Red);

    /// <summary>True for the object's colour, false for the background's, and null for any other.</summary>
    public bool? Meaning(SKColor color) => (Inside.Matches(color), Outside.Matches(color)) switch
    {
        (true, true) => color.DistanceTo(Inside.Color) < color.DistanceTo(Outside.Color),
        (false, false) => null,
        (bool isInside, _) => isInside,
    };
}
