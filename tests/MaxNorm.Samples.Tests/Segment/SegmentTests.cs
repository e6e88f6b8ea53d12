using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class SegmentTests : FolderTest
{
    private static readonly Dictionary<char, SKColor> Colors = new()
    {
        ['.'] = SKColors.Empty,
        ['g'] = new SKColor(34, 177, 76),
        ['r'] = new SKColor(237, 28, 36),

        // Two colours of the same brightness.
        ['p'] = new SKColor(150, 80, 150),
        ['t'] = new SKColor(60, 130, 130),
    };

    [Fact]
    public async Task FindsThePebblesThatNoThresholdCan()
    {
        var scene = PebbleScene.Draw();
        Outcome outcome = await Run();

        Assert.Contains($"Objects: {PebbleScene.Columns * PebbleScene.Rows}", outcome.Output);
        bool[] mask = LoadMask(PathOf("mask.png"));
        Assert.InRange(CountDifferences(scene.Truth, mask), 0, mask.Length / 1000);

        byte[] gray = Array.ConvertAll(scene.Photograph.Pixels, ColorMath.Brightness);
        int best = Enumerable.Range(0, 32).Min(step => CountDifferences(scene.Truth, Array.ConvertAll(gray, value => value > 8 * step)));
        Assert.True(best > mask.Length / 50);
    }

    [Fact]
    public async Task CutsAtTheStrongestEdgeAndDrawsIt()
    {
        Picture picture = Row("0134569");
        Outcome outcome = await Run(Save("in.png", picture), "--below", "10", "--above", "200");

        Assert.Equal("0000001", Mask());
        Assert.Contains("faintest at (5, 0), with a contrast of 75", outcome.Output);
        Assert.Equal([.. picture.Pixels[..5], Outline.Color, Outline.Color], Load(PathOf("figure.png")).Pixels);
    }

    [Theory]
    [InlineData("any", "111100")]
    [InlineData("brighter", "110000")]
    [InlineData("darker", "111100")]
    public async Task PolarityPicksTheEdgeThatFacesTheRightWay(string polarity, string expected)
    {
        await Run(Save("in.png", Row("441199")), "--scribbles", Save("s.png", Row("g....r")), "--polarity", polarity);
        Assert.Equal(expected, Mask());

        await Run(Save("in.png", Row("991144")), "--scribbles", Save("s.png", Row("r....g")), "--polarity", polarity);
        Assert.Equal(string.Concat(expected.Reverse()), Mask());
    }

    [Theory]
    [InlineData("ppptt", "g...r", "11100")]
    [InlineData("ppttt", "g999r", "11000")]
    [InlineData("ppttt", "r000g", "00111")]
    [InlineData("r3399999", "r3g9999r", "11100000")]
    public async Task FollowsColourAndScribblesOnALayerOrACopy(string picture, string scribbles, string expected)
    {
        await Run(Save("in.png", Row(picture)), "--scribbles", Save("s.png", Row(scribbles)));
        Assert.Equal(expected, Mask());
    }

    [Theory]
    [InlineData("brighter", "000111")]
    [InlineData("darker", "111000")]
    public async Task ThresholdsSeedTheSideThatThePolarityNames(string polarity, string expected)
    {
        await Run(Save("in.png", Row("012789")), "--polarity", polarity);
        Assert.Equal(expected, Mask());
    }

    [Fact]
    public async Task AScribbleOverrulesAThreshold()
    {
        await Run(Save("in.png", Row("99099")), "--scribbles", Save("s.png", Row("...rr")), "--below", "10", "--above", "200");
        Assert.Equal("11000", Mask());
    }

    [Fact]
    public async Task ATransparentPixelIsBackgroundWhateverColourItHides()
    {
        Picture picture = Row("09999");
        picture.Pixels[3] = SKColors.White.WithAlpha(0);

        Outcome outcome = await Run(Save("in.png", picture));

        Assert.Equal("01101", Mask());
        Assert.Contains("Objects: 2", outcome.Output);
    }

    [Theory]
    [InlineData("1289", "--below 150 --above 30", "crossed")]
    [InlineData("1289", "--below 25", "Nothing seeds the background: no visible pixel is below 25. The picture's brightness runs from 25 to 225")]
    [InlineData("1289", "--above 225", "Nothing seeds the object")]
    [InlineData("4444", "--below 30", "brightness of 100")]
    [InlineData("....", "--below 30", "wholly transparent")]
    public async Task ExplainsThresholdsThatWillNotDo(string picture, string options, string cause) =>
        (await Attempt([Save("in.png", Row(picture)), .. options.Split(' ')])).AssertFailed(cause);

    [Theory]
    [InlineData("g.r", "The scribbles are 3 × 1 pixels, but the picture is 4 × 1")]
    [InlineData("....", "no scribbles")]
    [InlineData("1289", "no scribbles")]
    [InlineData("g...", "Nothing seeds the background: no visible pixel is scribbled red")]
    [InlineData("...r", "Nothing seeds the object: no visible pixel is scribbled green")]
    public async Task ExplainsScribblesThatWillNotDo(string scribbles, string cause) =>
        (await Attempt(Save("in.png", Row("1289")), "--scribbles", Save("s.png", Row(scribbles)))).AssertFailed(cause);

    [Fact]
    public async Task NeverWritesOverTheScribbles() => (await Attempt("--scribbles", Save("mask.png", Row("gr")))).AssertFailed("already uses");

    [Fact]
    public void RegionsDoNotJoinAtCornersOrAcrossTheBorder() =>
        Assert.Equal([2, 1, 2], Areas.Of([.. ("101" + "100" + "011").Select(cell => cell == '1')], width: 3));

    [Fact]
    public void SpecksAreCountedApart() => Assert.Equal("Objects: 2. Specks, under 1 % of the largest object: 1", Areas.Summarize([9, 1000, 10]));

    /// <summary>One row of pixels, where a digit is a grey in steps of 25.</summary>
    private static Picture Row(string pixels) =>
        Picture.FromPixels(pixels.Length, 1, (x, _) => Colors.GetValueOrDefault(pixels[x], SKColors.Black.Exposed(0, 25 * (pixels[x] - '0'))));

    private string Mask() => string.Concat(LoadMask(PathOf("mask.png")).Select(label => label ? '1' : '0'));

    private Task<Outcome> Attempt(params string[] args) =>
        Outcome.Of(new SegmentCommand(), [.. args, "--output", PathOf("figure.png"), "--mask", PathOf("mask.png")]);

    private async Task<Outcome> Run(params string[] args)
    {
        Outcome outcome = await Attempt(args);
        outcome.AssertSucceeded();
        return outcome;
    }
}
