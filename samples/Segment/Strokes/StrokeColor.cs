using SkiaSharp;

namespace MaxNorm.Samples.Segment;

/// <summary>The colour that marks one side, taken widely enough for any paint program's shade of it.</summary>
internal sealed record StrokeColor(string Name, SKColor Color)
{
    public static readonly StrokeColor Green = new("green", SKColors.Green);
    public static readonly StrokeColor Red = new("red", SKColors.Red);

    private const int Near = 32;
    private const int LeastLead = 64;
    private const int MostDegrees = 30;

    /// <summary>Takes a CSS name or hexadecimal digits, or gives null.</summary>
    public static StrokeColor? Parse(string text) =>
        System.Drawing.Color.FromName(text) is { IsKnownColor: true, IsSystemColor: false, A: byte.MaxValue } known
            ? new(text, new SKColor(known.R, known.G, known.B))
        : text.TrimStart('#').Length is 3 or 6 && SKColor.TryParse(text, out SKColor color) ? new(text, color)
        : null;

    public bool Matches(SKColor seen) => seen.DistanceTo(Color) <= Near || (Color.Red, Color.Green, Color.Blue) switch
    {
        ( >= LeastLead, 0, 0) => seen.Red - Math.Max(seen.Green, seen.Blue) >= LeastLead,
        (0, >= LeastLead, 0) => seen.Green - Math.Max(seen.Red, seen.Blue) >= LeastLead,
        (0, 0, >= LeastLead) => seen.Blue - Math.Max(seen.Red, seen.Green) >= LeastLead,
        _ => Math.Min(Chroma(seen), Chroma(Color)) >= LeastLead && Math.Abs(float.Ieee754Remainder(seen.Hue - Color.Hue, 360)) <= MostDegrees,
    };

    private static int Chroma(SKColor color) => Math.Max(color.Red, Math.Max(color.Green, color.Blue)) - Math.Min(color.Red, Math.Min(color.Green, color.Blue));
}
