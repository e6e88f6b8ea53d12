using MaxNorm.Samples.Regions;

namespace MaxNorm.Samples.Tests;

/// <summary>Runs Regions in the test's folder, and reads the labels that it writes.</summary>
public abstract class RegionsFolderTest : FolderTest
{
    protected string LabelFile => PathOf("labels.tif");

    private protected Task<Outcome> Attempt(params string[] args) =>
        Outcome.Of(new RegionsCommand(), [.. args, "-o", PathOf("figure.png"), "--labels", LabelFile]);

    protected async Task<double[]> Labels(params string[] args)
    {
        (await Attempt(args)).AssertSucceeded();
        return WrittenLabels();
    }

    protected double[] WrittenLabels() => PictureReader.Read(LabelFile, Assert.Fail, Wanted.Numbers).Samples();
}
