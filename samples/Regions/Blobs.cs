using MaxNorm.Imaging;

namespace MaxNorm.Samples.Regions;

/// <summary>Which side of a threshold the objects are on.</summary>
internal enum Objects
{
    Bright,
    Dark,
}

/// <summary>The objects that a threshold finds, with a marker in the thickest place of each. Two that touch meet at a neck, and get two.</summary>
/// <param name="Shapes">Outlines that run through the necks, and leave out the background.</param>
/// <param name="Markers">The markers.</param>
/// <param name="Threshold">What parts the objects from the background, in the file's own numbers.</param>
internal sealed record Blobs(Terrain Shapes, Markers Markers, double Threshold)
{
    // A lone noisy pixel or a hair is no object.
    public const int LeastRadius = 2;

    /// <summary>
    /// Slices that are far apart make steps in a slanted surface, which look like necks. More than 1.5 would miss real ones.
    /// </summary>
    public static double DefaultNeck(Spacing spacing) => Math.Clamp(Math.Max(spacing.Rows, spacing.Slices) / 2, 1, 1.5);

    public static Blobs Find(DeepPicture picture, Objects objects, double? threshold, double neck, ImagingOptions settings)
    {
        double level = threshold is { } given ? picture.FromThreshold(given) : OtsuLevel(picture);
        double sample = threshold ?? picture.ToSample(level);

        // Otsu's method has nothing to split in a flat picture, which is all background.
        bool isBlank = threshold is null && picture.Top == 0;
        byte[] inside = new byte[picture.CellCount];
        for (int cell = 0; cell < inside.Length && !isBlank; cell++)
        {
            bool isObject = picture.BrightnessAt(cell) > level == (objects == Objects.Bright);
            inside[cell] = (byte)(isObject && picture.AlphaAt(cell) > 0 ? 1 : 0);
        }

        if (!inside.Contains((byte)0))
        {
            throw new SampleException(
                $"A threshold of {sample:G6} leaves no background. {DescribeValues(picture)}; try --threshold.");
        }

        // These are the steps of Watershed.SplitObjects, taken singly so that the markers can also grow over the picture.
        float[] distances = new float[inside.Length];
        int[] markers = new int[inside.Length];
        var relief = new PackedPicture(distances, picture.Size);
        DistanceMap.OfMask(new ImageView(inside, picture.Size), distances, settings);
        Peaks.Mark(relief.View, markers, leastDrop: neck, leastHeight: LeastRadius, mask: inside, settings);

        // Upside down, each object is a basin and each neck a pass.
        foreach (ref float distance in distances.AsSpan())
            distance = -distance;
        return new Blobs(new Terrain(relief, IsRelief: true, inside), new Markers(markers), sample);
    }

    public static string DescribeValues(DeepPicture picture)
    {
        (double darkest, double brightest) = (picture.ToSample(0), picture.ToSample(picture.Top));
        return $"The values run from {Math.Min(darkest, brightest):G6} to {Math.Max(darkest, brightest):G6}";
    }

    private static double OtsuLevel(DeepPicture picture)
    {
        (int least, int most) = picture.UsualLevels;
        int width = (most - least) / ushort.MaxValue + 1;
        long[] histogram = new long[(most - least) / width + 1];
        for (int cell = 0; cell < picture.CellCount; cell++)
        {
            int brightness = picture.BrightnessAt(cell);
            if (brightness >= least && brightness <= most && picture.AlphaAt(cell) > 0)
                histogram[(brightness - least) / width]++;
        }

        return least + (Otsu.Split(histogram) + 1.0) * width - 0.5;
    }
}
