namespace MaxNorm.Samples.Tests;

/// <summary>A ridge at the third cell parts two markers, whatever the last cell holds.</summary>
public sealed class NoDataTests : RegionsFolderTest
{
    private const int NoDataTag = 42113;

    private static readonly TiffSpelling Row = new(8, 1);
    private static readonly double[] LastLeftOut = [1, 1, 1, 2, 2, 2, 2, 0];

    [Theory]
    [InlineData(-3.4e38f)]
    [InlineData(1e20f)]
    public async Task AnOutlierCostsTheOthersNothingAndIsNamed(float outlier)
    {
        (await Attempt(Arguments(Row.Make(Ridge(outlier))))).AssertNoticed($"the value {outlier:G6}, far from the usual 0 to 9");
        Assert.Equal([1, 1, 1, 2, 2, 2, 2, 2], WrittenLabels());
    }

    [Theory]
    [InlineData("-3.39999995214436425e+38", -3.4e38f)]
    [InlineData("-3.40282e+038", float.MinValue)]
    [InlineData("-9999.9", -9999.9f)]
    [InlineData(" -9999,5 ", -9999.5f)]
    [InlineData("nan", float.NaN)]
    [InlineData("-inf", float.NegativeInfinity)]
    public async Task GdalsNoDataIsLeftOut(string text, float value)
    {
        byte[] file = (Row with { RichTags = new() { [NoDataTag] = text } }).Make(Ridge(value));
        Assert.Equal(LastLeftOut, await Labels(Arguments(file)));
    }

    [Fact]
    public async Task GdalsOwnMaskIsLeftOut()
    {
        byte[] file = (Row with { LaterTags = new() { [254] = [4], [262] = [4] } })
            .Make<byte>([0, 1, 9, 1, 0, 0, 0, 0, 255, 255, 255, 255, 255, 255, 255, 0]);
        Assert.Equal(LastLeftOut, await Labels(Arguments(file)));
    }

    [Fact]
    public void AColourHasNoDataOnlyIfAllItsChannelsSaySo()
    {
        byte[] file = new TiffSpelling(2, 1) { Samples = 3, RichTags = { [NoDataTag] = "0" } }.Make<byte>([255, 0, 0, 0, 0, 0]);
        Assert.Equal([SKColors.Red, SKColors.Empty], PictureReader.Read(file, "map").ToPicture().Pixels);
    }

    [Theory]
    [InlineData("-9999", -9999f)]
    [InlineData("nan", float.NaN)]
    public void AChosenChannelHasItsOwnNoData(string text, float value)
    {
        var map = new TiffSpelling(2, 1) { Samples = 3, RichTags = { [NoDataTag] = text } };
        using var file = new MemoryStream(map.Make([1, value, 3, value, 5, 6]));
        Raster green = PictureReader.Read(file, "map", Assert.Fail, Wanted.Stack, new Selection(Channel: 2));
        Assert.Equal([0, 255], [green.AlphaAt(0), green.AlphaAt(1)]);
    }

    [Fact]
    public async Task NoDataInTheMarkersIsNoMarker()
    {
        string[] arguments = Arguments(Row.Make(Ridge(0)));
        Save("m.tif", (Row with { RichTags = new() { [NoDataTag] = "-1" } }).Make([1, -1, -1, -1, -1, -1, 2, -1]));
        double[] labels = await Labels(arguments);
        Assert.Equal([1, 1, 1, 2, 2, 2, 2, 2], labels);
    }

    [Theory]
    [InlineData(-3.4e38f)]
    [InlineData(float.NaN)]
    public async Task AMaskLeavesOutAnyValueAndAnyMarker(float value)
    {
        string[] arguments = Arguments(Row.Make(Ridge(value)));
        Save("m.tif", Row.Make<byte>([1, 0, 0, 0, 0, 0, 2, 3]));
        string mask = Save("mask.png", Picture.FromPixels(8, 1, (x, _) => x < 7 ? SKColors.Blue : SKColors.Black));
        Assert.Equal(LastLeftOut, await Labels([.. arguments, "--mask", mask]));
    }

    [Fact]
    public async Task AMaskMustFitAndIsNotOverwritten()
    {
        string[] arguments = Arguments(Row.Make(Ridge(0)));
        Outcome small = await Attempt([.. arguments, "--mask", Save("mask.tif", new TiffSpelling(2, 1).Make<byte>([1, 1]))]);
        small.AssertFailed("The mask is 2 × 1, but the picture is 8 × 1");
        (await Attempt([.. arguments, "--mask", Save("labels.tif", Row.Make(new byte[8]))])).AssertFailed("already uses");
    }

    [Fact]
    public void CellsThatAreLeftOutDoNotDarkenABlur()
    {
        float[] values = [0, .. Enumerable.Repeat(50f, 14), -1];
        byte[] file = new TiffSpelling(16, 1) { RichTags = { [NoDataTag] = "-1" } }.Make(values);
        var picture = new DeepPicture(PictureReader.Read(file, "map"));
        picture.Smooth(1, Spacing.Even);
        Assert.Equal(50, picture.ToSample(picture.Channels[0][14]), 1e-3);
    }

    private static float[] Ridge(float last) => [0, 1, 9, 1, 0, 0, 0, last];

    private string[] Arguments(byte[] picture) =>
        [Save("in.tif", picture), "--markers", Save("m.tif", Row.Make<byte>([1, 0, 0, 0, 0, 0, 2, 0])), "--follow", "bright"];
}
