using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class SeedTests : FolderTest
{
    [Theory]
    [InlineData(-3.4e38f)]
    [InlineData(-9999f)]
    public async Task AnOutlierIsNamedAndMovesNoDefaultThreshold(float outlier)
    {
        (await Run([outlier, 0, 0, 1, 8, 9, 9])).AssertNoticed($"the value {outlier:G6}, far from the usual 0 to 9");
        Assert.Equal([false, false, false, false, true, true, true], LoadMask(PathOf("mask.png")));
    }

    private Task<Outcome> Run(float[] row, params string[] options)
    {
        string picture = Save("in.tif", new TiffSpelling(row.Length, 1).Make(row));
        return Outcome.Of(new SegmentCommand(), [picture, .. options, "-o", PathOf("figure.png"), "--mask", PathOf("mask.png")]);
    }
}
