using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class ScribbleTests : FolderTest
{
    private const int Side = 96;

    private static readonly bool[] Disc = [.. Enumerable.Range(0, Side * Side).Select(cell => double.Hypot(cell % Side - 48, cell / Side - 48) < 28)];

    [Theory]
    [InlineData("dc1e1e", "808080", 0)]
    [InlineData("ff0000", "ffffff", 0)]
    [InlineData("c82828", "28a03c", 0)]
    [InlineData("146428", "a03232", 0)]
    [InlineData("c82828", "3c3cb4", 9)]
    [InlineData("e6d23c", "963228", 9)]
    public void StrokesOnACopyGiveTheMaskOfTheSameStrokesOnALayer(string inside, string outside, int grain)
    {
        Picture picture = Scene(SKColor.Parse(inside), SKColor.Parse(outside), grain);
        var deep = new DeepPicture(picture);
        foreach ((SKColor green, SKColor red) in (ValueTuple<SKColor, SKColor>[])[(SKColors.Lime, SKColors.Red), (new(34, 177, 76), new(237, 28, 36))])
        {
            foreach ((float width, float softness, float opacity) in (ValueTuple<float, float, float>[])[(4, 0, 1), (6, 1, 1), (9, 9, 1), (6, 1, 0.7f)])
            {
                Picture layer = Layer(green, red, width, softness, opacity);
                Picture copy = Picture.FromPixels(Side, Side, (x, y) => layer.Pixels[y * Side + x].Over(picture.Pixels[y * Side + x]));
                Assert.Equal(0, CountDifferences(Disc, Solve(deep, Scribbles.Find(layer, deep, StrokeColors.Usual).Labels)));
                foreach (int quality in (int[])[0, 100, 70])
                {
                    Picture saved = quality == 0 ? copy : PictureReader.Read(JpegFile.Encode(copy, quality), "copy").ToPicture();
                    bool?[] found = Scribbles.Find(saved, deep, StrokeColors.Usual).Labels;
                    int wrong = CountDifferences(Disc, Solve(deep, found));
                    Assert.True(wrong == 0, $"{green}, {width} wide, {softness} soft, {opacity} opaque, quality {quality}: {wrong} wrong");
                }
            }
        }
    }

    [Fact]
    public void ASoftBrushOnALosslessCopyEndsWhereItsLayerDoes()
    {
        Picture picture = Scene(new SKColor(220, 30, 30), new SKColor(40, 160, 60), grain: 9), layer = Layer(SKColors.Lime, SKColors.Red, 9, 7.3f, 1);
        Picture copy = Picture.FromPixels(Side, Side, (x, y) => layer.Pixels[y * Side + x].Over(picture.Pixels[y * Side + x]));
        var deep = new DeepPicture(picture);
        Assert.Equal(Scribbles.Find(layer, deep, StrokeColors.Usual).Labels, Scribbles.Find(copy, deep, StrokeColors.Usual).Labels);
    }

    [Fact]
    public void AWhiteLayerIsNoCopyOfAMostlyWhitePicture()
    {
        Picture layer = Layer(SKColors.Lime, SKColors.Red, 4, 0, 1);
        Picture onWhite = Picture.FromPixels(Side, Side, (x, y) => layer.Pixels[y * Side + x].Over(SKColors.White));
        var deep = new DeepPicture(Scene(SKColors.Lime, SKColors.White, 0));
        Assert.Equal(Scribbles.Find(layer, deep, StrokeColors.Usual).Labels, Scribbles.Find(onWhite, deep, StrokeColors.Usual).Labels);
    }

    [Theory]
    [InlineData("ffffcf", "db0000", "--object-color #ffffcf")]
    [InlineData("fff200", "3f48cc", "--object-color yellow --background-color Blue")]
    [InlineData("ff0000", "00ff00", "--object-color red --background-color green")]
    [InlineData("ffffff", "ff7f27", "--object-color white --background-color orange")]
    public async Task StrokesMayHaveOtherColours(string inside, string outside, string options)
    {
        Picture picture = Scene(new SKColor(200, 40, 40), new SKColor(40, 160, 60), 0), layer = Layer(SKColor.Parse(inside), SKColor.Parse(outside), 4, 0, 1);
        foreach (Func<int, SKColor> ground in (Func<int, SKColor>[])[_ => SKColors.Black, cell => picture.Pixels[cell]])
        {
            string strokes = Save("s.png", Picture.FromPixels(Side, Side, (x, y) => layer.Pixels[y * Side + x].Over(ground(y * Side + x))));
            (await Attempt([Save("in.png", picture), "--scribbles", strokes, .. options.Split(' ')])).AssertSucceeded();
            Assert.Equal(Disc, LoadMask(PathOf("mask.png")));
        }
    }

    [Theory]
    [InlineData("reddish", "--object-color takes a name")]
    [InlineData("red", "Both sides have the colour red")]
    [InlineData("blue", "no visible pixel is scribbled blue")]
    public async Task ExplainsColoursThatWillNotDo(string color, string cause)
    {
        string picture = Save("in.png", Scene(SKColors.White, SKColors.Gray, 0)), strokes = Save("s.png", Layer(SKColors.Lime, SKColors.Red, 4, 0, 1));
        (await Attempt(picture, "--scribbles", strokes, "--object-color", color)).AssertFailed(cause);
    }

    private static Picture Scene(SKColor inside, SKColor outside, int grain)
    {
        var random = new Random(1);
        return Picture.FromPixels(Side, Side, (x, y) => (Disc[y * Side + x] ? inside : outside).Exposed(1, random.Normal(grain)));
    }

    // A slanted stroke through the disc, and a level one above it. The width is where a soft brush is half opaque.
    private static Picture Layer(SKColor inside, SKColor outside, float width, float softness, float opacity) => Picture.FromPixels(Side, Side, (x, y) =>
    {
        double toInside = double.Hypot(x - Math.Clamp(x, 38, 58), y - 48 - (Math.Clamp(x, 38, 58) - 48) / 3.0);
        double toOutside = double.Hypot(x - Math.Clamp(x, 15, 80), y - 7.4);
        double alpha = Math.Clamp(0.5 + (width / 2 - Math.Min(toInside, toOutside)) / (softness + 1e-9), 0, 1);
        return (toInside < toOutside ? inside : outside).WithAlpha((byte)Math.Round(255 * opacity * alpha));
    });

    private static bool[] Solve(DeepPicture picture, bool?[] seeds)
    {
        bool[] labels = new bool[seeds.Length];
        new Segmenter(new Evidence(picture, Model: null), seeds).Solve(picture.Size, labels);
        return labels;
    }

    private Task<Outcome> Attempt(params string[] args) =>
        Outcome.Of(new SegmentCommand(), [.. args, "-o", PathOf("figure.png"), "--mask", PathOf("mask.png")]);
}
