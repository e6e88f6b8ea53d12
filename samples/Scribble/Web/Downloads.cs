using SkiaSharp;

namespace MaxNorm.Samples.Scribble;

/// <summary>
/// The files that a painting gives. Where one has only two sides, the object is one label, or else all but the background.
/// A file that would have nothing in it is refused, with what to do first.
/// </summary>
internal static class Downloads
{
    public static byte[] Labels(Painting painting) => Numbers(Painted(painting.CopyLabels()), painting);

    /// <summary>For <c>Regions --markers</c>.</summary>
    public static byte[] Markers(Painting painting) => Numbers(Painted(painting.CopyMarkers()), painting);

    public static byte[] CutOut(Painting painting, byte? chosen) => Colors(
        WithObject(painting.CopyLabels(), chosen), painting, (label, color) => IsObject(label, chosen) ? color : SKColors.Empty);

    /// <summary>For <c>Segment --scribbles</c>: a transparent layer, green on the object and red on the rest.</summary>
    public static byte[] Scribbles(Painting painting, byte? chosen) => Colors(
        WithObject(painting.CopyMarkers(), chosen),
        painting,
        (marker, _) => marker == 0 ? SKColors.Empty : IsObject(marker, chosen) ? SKColors.Lime : SKColors.Red);

    private static bool IsObject(byte label, byte? chosen) => chosen is null ? label > Strokes.Background : label == chosen;

    private static byte[] Painted(byte[] numbers) => numbers.ContainsAnyExcept((byte)0)
        ? numbers
        : throw new SampleException("There is nothing to download yet. Paint a stroke on the picture first.");

    private static byte[] WithObject(byte[] numbers, byte? chosen)
    {
        if (Array.Exists(Painted(numbers), number => IsObject(number, chosen)))
            return numbers;

        throw new SampleException(chosen is null
            ? "There is no object to download, only background. Choose another label, and paint across an object."
            : $"There is no object to download, as nothing has label {chosen}. Paint with it, or choose another object.");
    }

    private static byte[] Numbers(byte[] numbers, Painting painting) =>
        LabelTiff.Encode(Array.ConvertAll(numbers, number => (int)number), painting.Picture.Size);

    private static byte[] Colors(byte[] numbers, Painting painting, Func<byte, SKColor, SKColor> colorOf)
    {
        var picture = new Picture(painting.Picture.Width, painting.Picture.Height);
        for (int cell = 0; cell < numbers.Length; cell++)
            picture.Pixels[cell] = colorOf(numbers[cell], painting.Picture.Pixels[cell]);
        return PngEncoder.Encode(picture);
    }
}
