using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

/// <summary>Regions and Segment on pictures whose right outlines are known.</summary>
public sealed class ShapeTests : RegionsFolderTest
{
    private const int Side = 41, Radius = 10;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(41, 1)]
    [InlineData(13, 3)]
    public async Task RegionsFindsASoftDiscOrBallRound(int depth, int spacing)
    {
        double[] distances = Distances(depth, spacing);
        var pages = new TiffSpelling(Side, Side);
        string picture = Save("in.tif", pages.Make(Array.ConvertAll(distances, Gray)));
        byte[] markers = [2, .. distances.Skip(1).Select(distance => (byte)(distance == 0 ? 1 : 0))];

        double[] labels = await Labels(picture, "--markers", Save("m.tif", pages.Make(markers)), "--slice-spacing", $"{spacing}");
        AssertRound(distances, cell => labels[cell] == 1, tolerance: 0.5 + 0.25 * spacing);
    }

    [Theory]
    [InlineData("any")]
    [InlineData("brighter")]
    public async Task SegmentFindsASoftDiscRound(string polarity)
    {
        double[] distances = Distances(depth: 1, spacing: 1);
        string picture = Save("in.tif", new TiffSpelling(Side, Side).Make(Array.ConvertAll(distances, Gray)));
        bool[] mask = await Segment(picture, "--below", "22", "--above", "218", "--polarity", polarity);
        AssertRound(distances, cell => mask[cell], tolerance: 0.75);
    }

    [Fact]
    public async Task LearntColorsFindASoftDiscRound()
    {
        double[] distances = Distances(depth: 1, spacing: 1);
        string picture = Save("in.tif", new TiffSpelling(Side, Side).Make(Array.ConvertAll(distances, Gray)));
        Picture strokes = Picture.FromPixels(Side, Side, (x, y) =>
            y == 1 ? SKColors.Red : distances[y * Side + x] < 3 ? SKColors.Lime : SKColors.Empty);
        bool[] mask = await Segment(picture, "--scribbles", Save("s.png", strokes));

        // The colours may put the outline anywhere on the slope, but at one distance all round.
        double nearestOutside = distances.Where((_, cell) => !mask[cell]).Min();
        Assert.InRange(nearestOutside, Radius - 3, Radius + 3);
        AssertRound([.. distances.Select(distance => distance - nearestOutside + Radius)], cell => mask[cell], tolerance: 1.5);
    }

    [Fact]
    public async Task FlatGroundIsShared()
    {
        var row = new TiffSpelling(10, 1);
        string picture = Save("in.tif", row.Make(new byte[10])), markers = Save("m.tif", row.Make<byte>([1, .. new byte[8], 2]));
        Assert.Equal("1111122222", string.Concat(await Labels(picture, "--markers", markers)));
        Assert.Equal("1111122222", string.Concat(await Labels(picture, "--markers", markers, "--follow", "dark")));

        Picture strokes = Picture.FromPixels(10, 1, (x, _) => x == 0 ? SKColors.Lime : x == 9 ? SKColors.Red : SKColors.Empty);
        bool[] mask = await Segment(picture, "--scribbles", Save("s.png", strokes), "--edges-only");
        Assert.Equal(Enumerable.Range(0, 10).Select(x => x < 5), mask);
    }

    // Close to a step that was blurred by a Gaussian with a deviation of 2.
    private static byte Gray(double distance) => (byte)(20.5 + 200 / (1 + Math.Exp(0.85 * (distance - Radius))));

    private static double[] Distances(int depth, int spacing) =>
    [
        .. Enumerable.Range(0, Side * Side * depth).Select(new GridSize(Side, Side, depth).CellAt)
            .Select(p => double.Hypot(double.Hypot(p.X - Side / 2, p.Y - Side / 2), spacing * (p.Z - depth / 2))),
    ];

    private static void AssertRound(double[] distances, Func<int, bool> isInside, double tolerance) =>
        Assert.InRange(distances.Select((distance, cell) => (distance - Radius) * (isInside(cell) ? 1 : -1)).Max(), -1, tolerance);

    private async Task<bool[]> Segment(params string[] args)
    {
        string mask = PathOf("mask.png");
        (await Outcome.Of(new SegmentCommand(), [.. args, "-o", PathOf("figure.png"), "--mask", mask])).AssertSucceeded();
        return LoadMask(mask);
    }
}
