using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class ColorModelTests : FolderTest
{
    private const int Width = 120, Height = 80;

    private static readonly SKColor Orange = new(220, 140, 40), Blue = new(70, 110, 170);

    // Each side is checkered in two shades that differ more than the sides do. The stroke crosses both shades, but few of the squares.
    [Fact]
    public async Task LearntColoursFindACheckeredObjectThatEdgesAloneLose()
    {
        static bool IsObject(int x, int y) => x is >= 30 and < 90 && y is >= 20 and < 60;
        static SKColor Shade(int x, int y) =>
            (IsObject(x, y) ? new SKColor(250, 220, 180) : new SKColor(180, 220, 250)).Exposed(((x + 5) / 10 + (y + 5) / 10) % 2 == 0 ? 1 : 0.3, 0);

        Assert.InRange(await Wrong(IsObject, Shade, (48, 40)), 0, 24);
        Assert.InRange(await Wrong(IsObject, Shade, (48, 40), "--edges-only"), 600, int.MaxValue);
    }

    [Fact]
    public async Task AHoleOfTheBackgroundsColourNeedsNoStroke()
    {
        static bool IsRing(int x, int y) => double.Hypot(x - 60, y - 44) is > 12 and < 30;
        Assert.Equal(0, await Wrong(IsRing, (x, y) => IsRing(x, y) ? Orange : Blue, (50, 24)));
    }

    [Fact]
    public async Task ALookAlikeWithNoStrokeStaysBackground() =>
        Assert.Equal(0, await Wrong((x, y) => x is > 10 and < 50 && y > 20, (x, y) => x % 60 is > 10 and < 50 && y > 20 ? Orange : Blue, (20, 40)));

    [Fact]
    public async Task AnObjectMayFillMostOfTheBorder() => Assert.Equal(0, await Wrong((_, y) => y > 9, (_, y) => y > 9 ? Orange : Blue, (20, 20)));

    [Fact]
    public void TheModelIsTheSameAtAnyDepth()
    {
        var random = new Random(1);
        byte[] samples = random.GetItems<byte>([3, 50, 51, 90, 200], 3 * 20 * 10);
        bool?[] seeds = [true, .. new bool?[198], false];
        int[] Strengths(Raster raster) =>
            new ColorModel(new DeepPicture(raster), seeds) is var model ? [.. Enumerable.Range(0, 180).Select(cell => model.Strength(cell, cell + 20))] : [];

        Assert.Equal(
            Strengths(new Raster<byte>(new GridSize(20, 10), 3, samples, 0, byte.MaxValue)),
            Strengths(new Raster<ushort>(new GridSize(20, 10), 3, [.. samples.Select(sample => (ushort)(16 * sample))], 0, ushort.MaxValue)));
    }

    /// <summary>Paints a red stroke along the top, and a green one to the right of a point.</summary>
    private async Task<int> Wrong(Func<int, int, bool> isObject, Func<int, int, SKColor> color, (int X, int Y) start, params string[] options)
    {
        SKColor Stroke(int x, int y) =>
            y == 4 && x is > 10 and < 50 ? SKColors.Red : y == start.Y && x >= start.X && x < start.X + 20 ? SKColors.Lime : SKColors.Empty;
        string picture = Save("in.png", Picture.FromPixels(Width, Height, color)), strokes = Save("s.png", Picture.FromPixels(Width, Height, Stroke));
        (await Outcome.Of(new SegmentCommand(), [picture, "--scribbles", strokes, "-o", PathOf("figure.png"), "--mask", PathOf("mask.png"), .. options]))
            .AssertSucceeded();
        return LoadMask(PathOf("mask.png")).Where((label, cell) => label != isObject(cell % Width, cell / Width)).Count();
    }
}
