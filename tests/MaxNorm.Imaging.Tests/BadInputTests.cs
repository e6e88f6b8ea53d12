namespace MaxNorm.Imaging.Tests;

public class BadInputTests
{
    private static readonly GridSize Size = new(3, 2);

    private readonly byte[,] gray = new byte[2, 3];
    private readonly int[] labels = [1, 0, 0, 0, 0, 2];

    [Fact]
    public void ALayoutMustFitItsSamples()
    {
        Refuses("takes 6 samples, but there are 5", () => _ = new ImageView(new byte[5], Size));
        Refuses("there are 18. Give the channels", () => _ = new ImageView(new byte[18], Size));
        Refuses("takes 7 samples", () => ImageView.FromSpan<int>(new int[6].AsSpan(), Size, rowBytes: 16));
        Refuses("counts bytes", () => _ = new ImageView(new int[6], Size, rowBytes: 3));
        Refuses("negative", () => _ = new ImageView(new int[6], Size, rowBytes: -12));
        Refuses("no multiple", () => _ = new ImageView(new int[60], Size, rowBytes: 13));
        Refuses("a slice takes 6", () => _ = new ImageView(new byte[60], new GridSize(3, 2, 2), sliceBytes: 5));
        Refuses("any memory", () => _ = new ImageView(new byte[6], Size, rowBytes: long.MaxValue));
        Refuses("cells", () => ImageView.FromPointer<byte>(64, new GridSize(1 << 16, 1 << 16)));
        Refuses("address", () => ImageView.FromPointer<byte>(0, Size));
        Refuses("channels", () => _ = new ImageView(new byte[6], Size, channels: 0));
        Refuses("these are Double", () => _ = new ImageView(new double[2, 3]));
        Refuses("these are Byte[]", () => _ = new ImageView(new byte[2][]));
        Refuses("4 dimensions", () => _ = new ImageView(new byte[1, 1, 1, 1]));
    }

    [Fact]
    public void TheImagesMustSuitEachOther()
    {
        Refuses("The image needs a size", () => Watershed.OfImage(new byte[6], labels, labels));
        Refuses("markers must be 3 × 2, as the image is, and not 2 × 3", () => Watershed.OfImage(gray, new int[3, 2], labels));
        Refuses("array of 7 elements", () => Watershed.OfRelief(gray, labels, labels, mask: new bool[7]));
        Refuses("[y, x, channel]", () => Watershed.OfImage(new byte[2, 3, 3], new int[2, 3], labels));
        Refuses("Watershed.OfImage", () => Watershed.OfRelief(new ImageView(new byte[18], Size, channels: 3), labels, labels));
        Refuses("whole numbers", () => Watershed.OfImage(gray, new float[6], labels));
        Refuses("labels must be Int32", () => Watershed.OfImage(gray, labels, new ushort[6]));
        Refuses("read-only", () => Watershed.OfImage(gray, labels, ImageView.FromSpan((ReadOnlySpan<int>)labels, Size)));
        Refuses("markers", () => Watershed.OfImage(gray, null, labels));
    }

    [Fact]
    public void TheLabelsOverlapNothingButTheVerySameMarkers()
    {
        int[] longer = new int[7];
        Refuses("overlap the relief", () => Watershed.OfRelief(new ImageView(labels, Size), new int[6], labels));
        Refuses("overlap the mask", () => Watershed.OfImage(gray, labels, labels, mask: labels));
        Refuses("overlap the markers", () => Watershed.OfImage(
            gray, ImageView.FromSpan(longer.AsSpan(0, 6), Size), ImageView.FromSpan(longer.AsSpan(1), Size)));
        Refuses("overlap the markers", () => Watershed.OfImage(
            gray, ImageView.FromSpan(longer.AsSpan(0, 6), Size), new ImageView(longer, Size, rowBytes: 16)));
    }

    [Fact]
    public void ANumberWithNoOrderIsNamedByItsPlace()
    {
        float[,] hole = { { 0, 0, 0 }, { 0, 0, float.NaN } }, spike = { { 0, float.NegativeInfinity, 0 }, { 0, 0, 0 } };
        Refuses("The image is NaN at x = 2, y = 1", () => Watershed.OfImage(hole, labels, labels));
        Refuses("The image is infinite at x = 1, y = 0", () => Watershed.OfImage(spike, labels, labels));
        Refuses("The relief is NaN at x = 2, y = 1", () => Watershed.OfRelief(hole, labels, labels));
        Refuses("The relief is NaN", () => Peaks.Mark(hole, labels, leastDrop: 1));
        Refuses("The mask is NaN", () => Watershed.SplitObjects(hole, labels));
        Refuses("The image is NaN", () => Gradient.Magnitude(hole, new float[6]));
    }

    [Fact]
    public void ImpossibleSettingsAreRefused()
    {
        Refuses("Threads", () => _ = new ImagingOptions { Threads = 0 });
        Refuses("neighbours", () => _ = new ImagingOptions { Neighborhood = Neighborhood.None });
        foreach (double spacing in (double[])[0, -1, double.NaN, double.PositiveInfinity, 1e7])
        {
            Refuses("spacing", () => _ = new ImagingOptions { Spacing = (1, 1, spacing) });
        }

        var flat = new ImagingOptions { Neighborhood = Neighborhood.Eight };
        Refuses("single slice", () => Watershed.OfImage(new byte[2, 1, 3], labels, labels, options: flat));
        Refuses("neck", () => Watershed.SplitObjects(gray, labels, neck: double.NaN));
        Refuses("leastRadius", () => Watershed.SplitObjects(gray, labels, leastRadius: -1));
        Refuses("leastHeight", () => Peaks.Mark(gray, labels, leastDrop: 1, leastHeight: double.NaN));
        Refuses("offset", () => CutCosts.OfImage(gray, (2, 0, 0), new ushort[6]));
        Refuses("offset", () => CutCosts.OfImage(gray, (0, 0, 0), new ushort[6]));
    }

    private void Refuses(string words, Action call)
    {
        Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
        Assert.Equal([1, 0, 0, 0, 0, 2], labels);
    }
}
