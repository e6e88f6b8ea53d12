using System.Numerics;

namespace MaxNorm.Samples.Tests;

/// <summary>What a batch of a microscope's fields may hold: inverted grey, nothing at all, or another format.</summary>
public sealed class FieldTests : RegionsFolderTest
{
    private static readonly TiffSpelling Field = new(12, 12);

    // Three squares, one within another, of 10, 60 and 110.
    private static readonly int[] Steps =
    [
        .. from y in Enumerable.Range(0, 12)
           from x in Enumerable.Range(0, 12)
           select 110 - 50 * (int)(Math.Max(Math.Abs(x - 5.5), Math.Abs(y - 5.5)) / 2),
    ];

    [Fact]
    public async Task AThresholdIsInTheFilesOwnNumbersWhenZeroIsWhite()
    {
        await Check<byte>();
        await Check<ushort>();
        await Check<short>();
        await Check<float>();

        async Task Check<T>()
            where T : unmanaged, INumber<T>
        {
            TiffSpelling minIsWhite = Field with { Tags = new() { [262] = [0] } };
            string picture = Save("in.tif", minIsWhite.Make(Array.ConvertAll(Steps, T.CreateChecked)));
            Outcome outcome = await Attempt(picture, "--auto", "dark", "--threshold", "60");
            Assert.Contains("Objects are not below 60.", outcome.Output);
            Assert.Equal(Steps.Select(value => value >= 60 ? 1.0 : 0), WrittenLabels());

            await Labels(picture, "--auto", "bright", "--threshold", "61");
            Assert.Equal(Steps.Select(value => value < 61), WrittenLabels().Select(label => label > 0));
        }
    }

    [Theory]
    [InlineData(0, "--auto bright")]
    [InlineData(0, "--auto dark")]
    [InlineData(0, "--auto dark --follow bright --smooth 1")]
    [InlineData(9, "--auto bright")]
    [InlineData(9, "--auto bright --threshold 50")]
    public async Task AnEmptyFieldGivesEmptyLabelsAndANotice(byte speck, string options)
    {
        string picture = Save("in.tif", Field.Make<byte>([.. new byte[50], speck, .. new byte[93]]));
        (await Attempt([picture, .. options.Split(' ')])).AssertNoticed("There is no object");
        Assert.Equal(new double[144], WrittenLabels());
    }

    [Fact]
    public async Task SoDoEmptyMarkers()
    {
        Outcome outcome = await Attempt(Save("in.tif", Field.Make(Steps)), "--markers", Save("m.tif", Field.Make(new byte[144])));
        outcome.AssertNoticed("The markers are all 0");
        Assert.Equal(new double[144], WrittenLabels());
    }

    [Theory]
    [InlineData(new byte[0])]
    [InlineData(new byte[] { 0x49, 0x49, 42, 0, 0x54, 0x18, 8, 0 })]
    public async Task ADicomFileIsNamedWhateverItsPreambleHolds(byte[] preamble)
    {
        string file = Save("scan", [.. preamble, .. new byte[128 - preamble.Length], .. "DICM"u8, .. new byte[200]]);
        (await Attempt(file, "--auto", "bright")).AssertFailed("it is a DICOM file");
    }

    [Fact]
    public async Task ADicomFileThatIsAlsoATiffIsReadWithANotice()
    {
        byte[] file = Field.Make(Array.ConvertAll(Steps, byte.CreateChecked));
        "DICM"u8.CopyTo(file.AsSpan(128));
        Outcome outcome = await Attempt(Save("slide.dcm", file), "--auto", "bright", "--threshold", "50");
        outcome.AssertNoticed("is read by its TIFF header");
    }
}
