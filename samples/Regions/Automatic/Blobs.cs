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
/// <param name="Threshold">The level that parts the objects from the background.</param>
internal sealed record Blobs(Terrain Shapes, Markers Markers, double Threshold)
{
    // A lone noisy pixel or a hair is no object.
    private const int LeastRadius = 2;

    public static Blobs Find(DeepPicture picture, Objects objects, double? threshold, double neck, double sliceSpacing)
    {
        double level = threshold ?? OtsuLevel(picture);
        byte[] inside = new byte[picture.CellCount];
        for (int cell = 0; cell < inside.Length; cell++)
            inside[cell] = (byte)(picture.AlphaAt(cell) > 0 && picture.BrightnessAt(cell) > level == (objects == Objects.Bright) ? 1 : 0);

        SampleException Refusal(string cause) => new(
            $"A threshold of {picture.ToSample(level):G6} {cause}. The values run from {picture.ToSample(0):G6} to {picture.ToSample(picture.Top):G6}; try --threshold.");
        if (!inside.Contains((byte)0))
            throw Refusal("leaves no background");

        int[] distances = DistanceMap.Of(inside, picture.Size, sliceSpacing);
        int[] markers = Peaks.Mark(distances, picture.Size, (int)Math.Ceiling(neck * DistanceMap.Fineness), LeastRadius * DistanceMap.Fineness);
        return markers.ContainsAnyExcept(0)
            ? new Blobs(new Terrain([distances], distances.Max(), Follow.Dark, inside), new Markers(markers), level)
            : throw Refusal($"finds no object with a radius of {LeastRadius} pixels");
    }

    private static double OtsuLevel(DeepPicture picture)
    {
        int width = picture.Top / ushort.MaxValue + 1;
        long[] histogram = new long[picture.Top / width + 1];
        for (int cell = 0; cell < picture.CellCount; cell++)
            histogram[picture.BrightnessAt(cell) / width] += picture.AlphaAt(cell) > 0 ? 1 : 0;
        return (Otsu.Split(histogram) + 1.0) * width - 0.5;
    }
}
