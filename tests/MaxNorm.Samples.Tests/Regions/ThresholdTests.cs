namespace MaxNorm.Samples.Tests;

/// <summary>The right half is the object, and a threshold that equals the left half leaves that out.</summary>
public sealed class ThresholdTests : RegionsFolderTest
{
    private const int Side = 24;

    private static readonly TiffSpelling Field = new(Side, Side);

    [Theory]
    [InlineData(0f, 0.5f, -1f, "0")]
    [InlineData(0f, 0.7f, -1f, "0")]
    [InlineData(0.1f, 0.11f, 0.0987f, "0.1")]
    [InlineData(0.3f, 0.4f, 0.0123f, "0.3")]
    [InlineData(0.2f, 1f, 0f, "0.2")]
    [InlineData(60f, 61f, 50f, "60.7")]
    public async Task APixelThatEqualsTheThresholdIsNotAboveIt(float background, float objects, float corner, string threshold)
    {
        float[] samples = [corner, .. Enumerable.Range(1, Side * Side - 1).Select(cell => IsRight(cell) ? objects : background)];
        string[] arguments = [Save("in.tif", Field.Make(samples)), "--auto", "bright", "--threshold", threshold];
        Assert.Contains($"Objects are above {threshold}.", (await Attempt(arguments)).Output);
        Assert.Equal(Enumerable.Range(0, Side * Side).Select(IsRight), WrittenLabels().Select(label => label > 0));

        double[] smoothed = await Labels([.. arguments, "--smooth", "1"]);
        Assert.Equal((0, 1), (smoothed[12 * Side + 2], smoothed[12 * Side + 20]));
    }

    private static bool IsRight(int cell) => cell % Side >= Side / 2;
}
