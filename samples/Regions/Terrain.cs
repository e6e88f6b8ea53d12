using MaxNorm.Imaging;

namespace MaxNorm.Samples.Regions;

/// <summary>What outlines follow.</summary>
internal enum Follow
{
    Contrast,
    Dark,
    Bright,
}

/// <summary>What the markers grow over. The rest of the picture's memory is free during the watershed.</summary>
/// <param name="Samples">An image or a relief.</param>
/// <param name="IsRelief">Whether outlines follow the samples' ridges, rather than their edges.</param>
/// <param name="Inside">Zero for the cells to leave out, or null if there are none.</param>
internal sealed record Terrain(PackedPicture Samples, bool IsRelief, byte[]? Inside)
{
    public static Terrain Of(DeepPicture picture, Follow follow) => follow == Follow.Contrast
        ? new(PackedPicture.OfColors(picture), IsRelief: false, picture.Alpha)
        : new(PackedPicture.OfLevels(Heights(picture, follow), picture.Size, picture.Top), IsRelief: true, picture.Alpha);

    /// <summary>Gives every cell the number of a marker, in the markers' own array.</summary>
    public void Grow(int[] markers, ImagingOptions options, CancellationToken cancellation)
    {
        if (IsRelief)
            Watershed.OfRelief(Samples.View, markers, labels: markers, mask: Inside, options, cancellation);
        else
            Watershed.OfImage(Samples.View, markers, labels: markers, mask: Inside, options, cancellation);
    }

    // Dark membranes are the ridges of the picture's negative.
    private static int[] Heights(DeepPicture picture, Follow follow)
    {
        if (follow == Follow.Bright && picture.Channels is [var gray])
            return gray;

        int[] heights = new int[picture.CellCount];
        for (int cell = 0; cell < heights.Length; cell++)
            heights[cell] = follow == Follow.Bright ? picture.BrightnessAt(cell) : picture.Top - picture.BrightnessAt(cell);
        return heights;
    }
}
