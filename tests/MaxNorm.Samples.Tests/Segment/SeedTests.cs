using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class SeedTests : FolderTest
{
    [Theory]
    [InlineData(-1f, 0f, 0.5f, "0")]
    [InlineData(-1f, 0f, 0.7f, "0")]
    [InlineData(0.0123f, 0.2f, 0.3f, "51")]
    [InlineData(0f, 0.2f, 1f, "51")]
    public async Task APixelThatEqualsAThresholdIsNoSeed(float dark, float middle, float bright, string threshold)
    {
        Outcome outcome = await Run([dark, middle, middle, bright], "--below", threshold, "--above", threshold);
        Assert.Contains($"1 object (above {threshold}), 1 background (below {threshold})", outcome.Output);
    }

    [Theory]
    [InlineData(-3.4e38f)]
    [InlineData(-9999f)]
    public async Task AnOutlierIsNamedAndMovesNoDefaultThreshold(float outlier)
    {
        (await Run([outlier, 0, 0, 1, 8, 9, 9])).AssertNoticed($"the value {outlier:G6}, far from the usual 0 to 9");
        Assert.Equal([false, false, false, false, true, true, true], LoadMask(PathOf("mask.png")));
    }

    [Fact]
    public async Task AnOutlierIsComparedByItsOwnValue()
    {
        Outcome outcome = await Run([0, 0.001f, 0.002f, 0.003f, 1e20f], "--below", "1", "--above", "200");
        Assert.Contains("1 object (above 200), 4 background (below 1)", outcome.Output);
    }

    private Task<Outcome> Run(float[] row, params string[] options)
    {
        string picture = Save("in.tif", new TiffSpelling(row.Length, 1).Make(row));
        return Outcome.Of(new SegmentCommand(), [picture, .. options, "-o", PathOf("figure.png"), "--mask", PathOf("mask.png")]);
    }
}
