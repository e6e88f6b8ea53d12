namespace MaxNorm.Samples.Tests;

/// <summary>Each page is one pixel that holds its number, so the samples show which pages went where.</summary>
public sealed class TiffAxesTests
{
    private const string ImageJ = "ImageJ=1.54\n";

    private readonly List<string> notices = [];

    public static TheoryData<string, int, int?, double[]> Volumes => new()
    {
        { "", 3, null, [1, 2, 3] },
        { "{ not JSON", 3, 1, [1, 2, 3] },
        { ImageJ + "images=3\nslices=3\n", 3, null, [1, 2, 3] },
        { ImageJ + "images=4\nchannels=4\n", 4, 3, [3] },
        { ImageJ + "images=6\nchannels=2\nslices=3\n", 6, 2, [2, 4, 6] },
        { "ImageJ=1.54\r\nimages=6\r\nchannels = 2\r\nslices=3\r\norder=zct\r\n", 6, 2, [4, 5, 6] },
        { ImageJ + "images=4\nchannels=2\nslices=2\nmode=composite\n", 4, null, [1, 2, 0, 3, 4, 0] },
        { """{"shape": [2, 3, 1, 1], "axes": "CZYX", "gain": NaN}""", 6, 2, [4, 5, 6] },
        { """{"shape": [1, 1]}""", 3, null, [1, 2, 3] },
        { Ome(Pixels(c: 4)), 4, 4, [4] },
        { Ome(Pixels(c: 2, z: 3)), 6, 1, [1, 3, 5] },
        { Ome(Pixels(c: 2, z: 3, order: "XYZCT", runs: """<TiffData IFD="0" PlaneCount="6"/>""")), 6, 2, [4, 5, 6] },
        { Ome(Pixels(z: 2, runs: Run("here", "FirstZ='1' IFD='0'") + Run("here", "IFD='1'"))), 2, null, [2, 1] },
    };

    public static TheoryData<string, int, string> NoVolumes => new()
    {
        { ImageJ + "images=4\nchannels=4\nmode=composite\n", 4, "4 channels, too many to take as colours. Choose one" },
        { ImageJ + "images=4\nframes=4\n", 4, "it has 4 time points" },
        { ImageJ + "images=4\nslices=2\nframes=2\n", 4, "2 time points × 2 slices" },
        { ImageJ + "images=2\nchannels=2\n", 4, "describes 2 pages, but has 4" },
        { """{"shape": [2, 2, 1, 1]}""", 4, "2 steps of an unnamed axis × 2 steps" },
        { """{"shape": [4, 1, 1], "axes": "TYX"}""", 4, "4 time points" },
        { """{"shape": [4, 1, 1], "axes": "RYX"}""", 4, "4 stage positions" },
        { Ome(Pixels(c: 5)), 5, "5 channels" },
        { Ome(Pixels(t: 2, c: 2)), 4, "2 time points × 2 channels" },
        { Ome(Pixels(z: 5)), 4, "describes 5 pages, but has 4" },
        { Ome(Pixels(z: 2) + Pixels(z: 2)), 4, "2 stage positions or series" },
        { Ome(Pixels(z: 4) + "<Modulo/>"), 4, "an axis besides" },
        { Ome("""<BinaryOnly MetadataFile="all.ome"/>"""), 4, "multi-file OME set, whose axes are in 'all.ome'" },
        { Ome(Pixels(z: 4, runs: Run("here", "PlaneCount='2'") + Run("there", "FirstZ='2'"))), 2, "2 of its 4 slices" },
        { Ome(Pixels(z: 4))[..^3], 4, "OME description is damaged" },
    };

    [Theory]
    [MemberData(nameof(Volumes))]
    public void ReadsThePagesThatTheAxesName(string description, int pages, int? channel, double[] expected)
    {
        Assert.Equal(expected, Read(description, pages, new Selection(channel)).Samples());
        Assert.Empty(notices);
    }

    [Theory]
    [InlineData(ImageJ + "images=4\nslices=4\n", null, new double[] { 1, 2, 3, 4 })]
    [InlineData(ImageJ + "images=4\nchannels=2\nslices=2\n", 2, new double[] { 2, 4 })]
    [InlineData("""{"truncated": true, "shape": [2, 2, 1, 1], "axes": "CZYX"}""", 2, new double[] { 3, 4 })]
    public void ReadsPagesThatHaveNoDirectory(string description, int? channel, double[] expected)
    {
        var spelling = new TiffSpelling(1, 1) { Description = description, IsOneBlock = true, IsBigEndian = true };
        Assert.Equal(expected, Read(spelling.Make<short>([1, 2, 3, 4]), new Selection(channel)).Samples());
    }

    [Theory]
    [MemberData(nameof(NoVolumes))]
    public void RefusesByNameWhatIsNoVolumeButStillGivesAPicture(string description, int pages, string cause)
    {
        Assert.Contains(cause, Assert.Throws<SampleException>(() => Read(description, pages)).Message);

        Raster picture = Read(description, pages, wanted: Wanted.Picture);
        Assert.Equal((1, 1.0), (picture.CellCount, picture[0, 0]));
        Assert.Contains("Only the first", Assert.Single(notices));
    }

    [Fact]
    public void RefusesAStackThatLacksPages() =>
        Assert.Contains("truncated", Assert.Throws<SampleException>(() => Read(ImageJ + "images=5\nslices=5\n", 4)).Message);

    [Theory]
    [InlineData(Wanted.Stack)]
    [InlineData(Wanted.Picture)]
    public void TakesThreeChannelsAsColoursAndSaysSo(Wanted wanted)
    {
        foreach (string description in (string[])[ImageJ + "images=3\nchannels=3\nmode=grayscale\n", Ome(Pixels(c: 3))])
        {
            notices.Clear();
            Raster raster = Read(description, 3, wanted: wanted);
            Assert.Equal(new GridSize(1, 1), raster.Size);
            Assert.Equal([1, 2, 3], raster.Samples());
            Assert.Contains("3 channels, which are taken as colours", Assert.Single(notices));
        }
    }

    [Theory]
    [InlineData("channels=3")]
    [InlineData("frames=3")]
    public void AMisnamedAxisIsSlicesOnRequestAndInMarkers(string axis)
    {
        string description = $"{ImageJ}images=3\n{axis}\n";
        Assert.Equal(3, Read(description, 3, new Selection(AsSlices: true)).Size.Depth);
        Assert.Equal(3, Read(description, 3, wanted: Wanted.Numbers).Size.Depth);
    }

    [Theory]
    [InlineData("UUID='here'")]
    [InlineData("")]
    public void ReadsTheWholeVolumeThatOneFileOfASetHolds(string identity)
    {
        string channels = Pixels(c: 2, z: 2, order: "XYZCT", runs: Run("there", "PlaneCount='2'") + Run("here", "FirstC='1'"));
        string positions = Pixels(z: 2, runs: Run("there", "")) + Pixels(z: 2, runs: Run("here", ""));
        foreach (string set in (string[])[channels, positions])
        {
            notices.Clear();
            Assert.Equal(new GridSize(1, 1, 2), Read(Ome(set, identity), 2).Size);
            Assert.Contains("one file of a multi-file OME set", Assert.Single(notices));
        }
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(5, false)]
    [InlineData(5, true)]
    public void TakesOneOfACellsSamples(int samples, bool isPlanar)
    {
        var spelling = new TiffSpelling(2, 1) { Samples = samples, IsPlanar = isPlanar };
        byte[] file = spelling.Make([.. Enumerable.Range(1, 2 * samples)]);
        Assert.Equal([samples, 2 * samples], Read(file, new Selection(Channel: samples)).Samples());
        Assert.Contains("no channel 6", Assert.Throws<SampleException>(() => Read(file, new Selection(Channel: 6))).Message);
    }

    [Theory]
    [InlineData("""{"axes": "CYX", "shape": [4, 1, 2]}""", true)]
    [InlineData("""{"axes": "YXC", "shape": [1, 2, 4]}""", false)]
    public void AFourthChannelIsNoAlpha(string description, bool isPlanar)
    {
        var spelling = new TiffSpelling(2, 1) { Samples = 4, IsPlanar = isPlanar, Tags = { [338] = [2] } };
        byte[] file = (spelling with { Description = description }).Make<ushort>([1, 2, 3, 0, 5, 6, 7, 8]);
        Assert.Contains("4 channels, too many to take as colours", Assert.Throws<SampleException>(() => Read(file)).Message);
        Assert.Equal([0, 8], Read(file, new Selection(Channel: 4)).Samples());
        Assert.Equal([1, 5], Read(file, new Selection(Channel: 1)).Samples());
        Assert.False(Read(file, wanted: Wanted.Picture).HasAlpha);
        Assert.Contains("4 channels. Only the first 3 are used", Assert.Single(notices));

        Assert.True(Read((spelling with { Description = description.Replace('C', 'S') }).Make(new ushort[8])).HasAlpha);
    }

    [Theory]
    [InlineData("""{"axes": "ZYX", "shape": [5, 1, 1]}""")]
    [InlineData("""{"shape": [5, 1, 1]}""")]
    [InlineData(ImageJ + "images=5\nslices=5\n")]
    public void SaysThatItJoinsAppendedVolumes(string description)
    {
        Assert.Equal(15, Read(description, 15, new Selection(AsSlices: true)).Size.Depth);
        Assert.Empty(notices);
        Assert.Equal(15, Read(description, 15).Size.Depth);
        Assert.Contains("describes 5 slices, but has 15 pages", Assert.Single(notices));
    }

    [Fact]
    public void TakesOneColourOfAPngWithItsAlpha()
    {
        byte[] file = PngEncoder.Encode(Picture.FromPixels(1, 1, (_, _) => new SKColor(10, 20, 30, 40)));
        Assert.Equal([20, 40], Read(file, new Selection(Channel: 2)).Samples());
    }

    [Fact]
    public void RefusesSlicesThatWereSavedAsColours()
    {
        const string Description = """{"axes": "ZYX", "shape": [3, 2, 2]}""";
        var spelling = new TiffSpelling(2, 2) { Samples = 3, IsPlanar = true, Description = Description };
        Assert.Contains("its axes are ZYX", Assert.Throws<SampleException>(() => Read(spelling.Make(new byte[12]))).Message);
    }

    [Fact]
    public void SaysThatItDoesNotReadAVendorsAxes()
    {
        Read(new TiffSpelling(1, 1) { Tags = { [34412] = [0] } }.Make(new byte[2]));
        Assert.Contains("Zeiss LSM file, whose axes are not read", Assert.Single(notices));
    }

    private static string Ome(string content, string identity = "UUID='here'") =>
        $"<?xml version='1.0' encoding='UTF-8'?>" +
        $"<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' {identity}>{content}</OME>";

    private static string Pixels(int c = 1, int z = 1, int t = 1, string order = "XYCZT", string runs = "") =>
        $"<Image><Pixels DimensionOrder='{order}' SizeC='{c}' SizeZ='{z}' SizeT='{t}'>{runs}</Pixels></Image>";

    private static string Run(string file, string attributes) =>
        $"<TiffData {attributes}><UUID FileName='{file}.ome.tif'>{file}</UUID></TiffData>";

    private Raster Read(string description, int pages, Selection selection = default, Wanted wanted = Wanted.Stack) =>
        Read(new TiffSpelling(1, 1) { Description = description }.Make([.. Enumerable.Range(1, pages)]), selection, wanted);

    private Raster Read(byte[] file, Selection selection = default, Wanted wanted = Wanted.Stack) =>
        PictureReader.Read(new MemoryStream(file), "folder/here.ome.tif", notices.Add, wanted, selection);
}
