using SkiaSharp;

namespace MaxNorm.Samples.Segment;

/// <summary>Strokes that were painted on a layer of their own or on a copy of the picture.</summary>
/// <param name="Labels">True under the object's colour, false under the background's, and null elsewhere.</param>
/// <param name="Colors">Those colours.</param>
internal sealed record Scribbles(bool?[] Labels, StrokeColors Colors)
{
    // How far saving as JPEG moves most colours.
    private const int Tolerance = 32;

    public static Scribbles Find(Picture painted, DeepPicture picture, StrokeColors colors)
    {
        if (painted.Size != picture.Size)
            throw new SampleException($"The scribbles are {painted.Size} pixels, but the picture is {picture.Size}. They must be the same size.");
        if (colors.Inside.Color == colors.Outside.Color)
            throw new SampleException($"Both sides have the colour {colors.Inside.Name}. Give --object-color and --background-color different ones.");

        bool?[] labels = Read(painted, picture, colors);
        return Array.Exists(labels, label => label is not null)
            ? new Scribbles(labels, colors)
            : throw new SampleException(
                $"The scribble picture has no scribbles. Paint {colors.Inside.Name} on the object and {colors.Outside.Name} on the background.");
    }

    private static bool?[] Read(Picture painted, DeepPicture picture, StrokeColors colors)
    {
        // What lay under the paint is whichever of these differs least from the result.
        int[] probes = [.. Enumerable.Sequence(0, picture.CellCount - 1, (picture.CellCount / 50_000) | 1)];
        SKColor blank = probes.CountBy(index => Seen(painted.Pixels[index])).MaxBy(color => color.Value).Key;
        Func<int, SKColor>[] grounds = [_ => blank, picture.StoredColorAt, picture.ColorAt];
        int Distance(Func<int, SKColor> ground, int index) => Difference(painted.Pixels[index], ground(index));
        Func<int, SKColor> ground = grounds.MinBy(ground => probes.Sum(index => Math.Min(Distance(ground, index), 2 * Tolerance)))!;

        bool isLayer = ground == grounds[0], fits = probes.Count(index => Distance(ground, index) <= Tolerance) > probes.Length / 2;
        if (fits && !(isLayer && (blank.Alpha == 0 || colors.Meaning(blank) is not null)))
            return Overpainting.Find(painted, Picture.FromPixels(painted.Width, painted.Height, (x, y) => ground(y * painted.Width + x)), colors);

        // On a copy that was also brightened, say, what was already of a stroke's colour is no stroke.
        bool?[] labels = Array.ConvertAll(painted.Pixels, color => color.Alpha >= 128 ? colors.Meaning(color) : null);
        bool isAlteredCopy = !fits && probes.Count(index => labels[index] is not null || Distance(grounds[0], index) <= Tolerance) < probes.Length * 9 / 10;
        for (int index = 0; isAlteredCopy && index < labels.Length; index++)
            labels[index] = labels[index] is { } label && label != colors.Meaning(picture.ColorAt(index)) ? label : null;
        return labels;
    }

    private static SKColor Seen(SKColor color) => color.Alpha == 0 ? SKColors.Empty : color;

    private static int Difference(SKColor color, SKColor other) => Math.Max(Math.Abs(color.Alpha - other.Alpha), Seen(color).DistanceTo(Seen(other)));
}
