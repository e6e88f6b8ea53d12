using System.Numerics;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples.Tests;

public sealed class SpacingTests : RegionsFolderTest
{
    private const int XResolution = 282, YResolution = 283;
    private const string OmePixels = "<OME><Pixels SizeZ='8' PhysicalSizeX='0.25' PhysicalSizeY='0.25' ";

    private static readonly TiffSpelling QuarterUnits =
        new(44, 24) { RichTags = { [XResolution] = (4, 1), [YResolution] = (4, 1) } };

    // Two touching balls, in slices that are three pixels apart.
    private static readonly byte[] Balls = Volume(
        new GridSize(44, 24, 8), p => new Vector3(Math.Abs(p.X - 21.5f) - 8.5f, p.Y - 12, 3 * (p.Z - 4)).Length() < 10);

    [Theory]
    [InlineData("ImageJ=1.54\nimages=8\nslices=8\nunit=\\u00B5m\nspacing=0.75\n")]
    [InlineData("ImageJ=1.54\nimages=8\nslices=8\nunit=µm\nzunit=nm\nspacing=-750\n")]
    [InlineData("""{"shape": [8, 24, 44], "spacing": 0.75, "unit": "\u00b5m"}""")]
    [InlineData(OmePixels + "PhysicalSizeZ='750' PhysicalSizeZUnit='nm' PhysicalSizeXUnit='µm'/></OME>")]
    public async Task TheFilesSpacingIsUsedAndWrittenBack(string description)
    {
        string bare = Save("bare.tif", new TiffSpelling(44, 24).Make(Balls));
        double[] expected = await Labels(bare, "--auto", "bright", "--smooth", "2", "--slice-spacing", "3");
        Assert.NotEqual(expected, await Labels(bare, "--auto", "bright", "--smooth", "2"));

        string calibrated = Save("in.tif", (QuarterUnits with { Description = description }).Make(Balls));
        Assert.Equal(expected, await Labels(calibrated, "--auto", "bright", "--smooth", "2"));
        AssertWritten("unit=\\u00B5m\nspacing=0.75\n");
    }

    [Fact]
    public async Task TheFlagOverrulesTheFile()
    {
        await Labels(Stack("unit=mm\nspacing=0.75\n"), "--auto", "bright", "--slice-spacing", "2");
        AssertWritten("unit=mm\nspacing=0.5\n");
    }

    [Fact]
    public async Task ImageJLeavesOutASpacingOfOneUnit()
    {
        Assert.Contains("slices are 4 pixels apart", (await Attempt(Stack("unit=mm\n"), "--auto", "bright")).Output);
        AssertWritten("unit=mm\nspacing=1\n");
    }

    [Fact]
    public async Task AnUnlikelySpacingIsNamedAndOnlyWrittenBack()
    {
        (await Attempt(Stack("unit=mm\nspacing=750\n"), "--auto", "bright")).AssertNoticed("slices are 3000 pixels apart");
        AssertWritten("unit=mm\nspacing=750\n");
    }

    [Theory]
    [InlineData(72, "", null)]
    [InlineData(72, """{"shape": [8, 24, 44]}""", null)]
    [InlineData(72, "ImageJ=1.54\nimages=8\nslices=8\n", null)]
    [InlineData(72, "ImageJ=1.54\nimages=8\nslices=8\nunit=inch\n", "inch")]
    [InlineData(300, "", "inch")]
    public async Task SeventyTwoDotsToAnInchAreNoCalibration(int dots, string description, string? unit)
    {
        var spelling = new TiffSpelling(44, 24) { RichTags = { [XResolution] = (dots, 1), [YResolution] = (dots, 1) } };
        await Labels(Save("in.tif", (spelling with { Description = description }).Make(Balls)), "--auto", "bright");
        Assert.Equal(unit, PictureReader.Read(LabelFile, Assert.Fail, Wanted.Numbers).Calibration.Unit);
    }

    [Theory]
    [InlineData("--slice-spacing 1", 2)]
    [InlineData("--slice-spacing 3", 1)]
    [InlineData("--slice-spacing 3 --neck 1", 2)]
    public async Task ADentOfOnePixelIsNoNeckIfTheSlicesAreFarApart(string options, int objects)
    {
        byte[] bar = Volume(
            new GridSize(35, 13, 2), p => p.X is > 0 and < 34 && Math.Abs(p.Y - 6) <= (p.X is > 14 and < 20 ? 4 : 5));
        string picture = Save("in.tif", new TiffSpelling(35, 13).Make(bar));
        double[] labels = await Labels([picture, "--auto", "bright", .. options.Split(' ')]);
        Assert.Equal(objects, labels.Max());
    }

    [Fact]
    public async Task RowsMayBeFartherApartThanColumns()
    {
        // Each band is two rows high. Only rows that are far apart make that a radius of two pixels.
        byte[] bands = Volume(new GridSize(12, 8), p => p.Y is 1 or 2 or 5 or 6);
        var tall = new TiffSpelling(12, 8) { RichTags = { [XResolution] = (3, 1), [YResolution] = (1, 1) } };
        Assert.Equal(2, (await Labels(Save("in.tif", tall.Make(bands)), "--auto", "bright")).Max());
    }

    [Fact]
    public async Task AMapKeepsItsPlaceOnTheEarth()
    {
        double[] scale = [30, 30, 0], tiePoint = [0, 0, 0, 500_000, 6_000_000, 0];
        int[] keys = [1, 1, 0, 1, 3072, 0, 1, 32633];
        var map = new TiffSpelling(2, 1)
        {
            Tags = { [34735] = keys },
            RichTags = { [33550] = scale, [33922] = tiePoint, [34737] = "UTM|" },
        };
        string picture = Save("in.tif", map.Make<byte>([1, 2]));
        await Labels(picture, "--markers", picture);

        using FileStream file = File.OpenRead(LabelFile);
        var tags = new TiffTags(new TiffDirectories(file));
        Assert.Equal([.. scale, .. tiePoint, .. keys], [.. tags.Numbers(33550), .. tags.Numbers(33922), .. tags.Numbers(34735)]);
        Assert.Equal("UTM|", tags.Text(34737));
    }

    private static byte[] Volume(GridSize size, Func<Cell, bool> isInside) =>
        [.. Enumerable.Range(0, (int)size.CellCount).Select(cell => (byte)(isInside(size.CellAt(cell)) ? 200 : 0))];

    private string Stack(string lines) =>
        Save("in.tif", (QuarterUnits with { Description = $"ImageJ=1.54\nimages=8\nslices=8\n{lines}" }).Make(Balls));

    private void AssertWritten(string lines)
    {
        using Tiff tiff = Tiff.Open(LabelFile, "r");
        Assert.EndsWith($"slices=8\n{lines}", tiff.GetField(TiffTag.IMAGEDESCRIPTION)[0].ToString());
        Assert.All([TiffTag.XRESOLUTION, TiffTag.YRESOLUTION], tag => Assert.Equal(4, tiff.GetField(tag)[0].ToDouble()));
    }
}
