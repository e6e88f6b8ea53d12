namespace MaxNorm.Samples.Tests;

public sealed class PictureReaderTests : FolderTest
{
    private static readonly Picture Gradient = Picture.FromPixels(24, 16, (x, y) => new SKColor((byte)(10 * x), (byte)(15 * y), (byte)(x * y)));

    [Theory]
    [InlineData(8, PngFile.Gray, new byte[] { 0x1E, 0x96 }, 0xFF1E1E1E, 0xFF969696)]
    [InlineData(1, PngFile.Gray, new byte[] { 0b0100_0000 }, 0xFF000000, 0xFFFFFFFF)]
    [InlineData(4, PngFile.Gray, new byte[] { 0x3C }, 0xFF333333, 0xFFCCCCCC)]
    [InlineData(8, PngFile.GrayAlpha, new byte[] { 0x10, 0xFF, 0xC8, 0x03 }, 0xFF101010, 0x03C8C8C8)]
    [InlineData(8, PngFile.Rgb, new byte[] { 1, 2, 3, 4, 5, 6 }, 0xFF010203, 0xFF040506)]
    [InlineData(8, PngFile.Rgba, new byte[] { 1, 2, 3, 0x80, 4, 5, 6, 0xFF }, 0x80010203, 0xFF040506)]
    public void ReadsEachKindOfPng(byte bits, byte colorType, byte[] row, uint left, uint right) =>
        Assert.Equal([left, right], Read(PngFile.Make(2, 1, bits, colorType, [row])).Pixels);

    [Fact]
    public void ReadsAPaletteWithTransparency()
    {
        byte[] palette = [.. PngFile.Chunk("PLTE", [1, 2, 3, 4, 5, 6]), .. PngFile.Chunk("tRNS", [0x40])];
        Assert.Equal([0xFF040506, 0x40010203], Read(PngFile.Make(2, 1, 2, PngFile.Palette, [[0b01_00_0000]], extraChunks: palette)).Pixels);
    }

    [Fact]
    public void ReadsAnInterlacedPng()
    {
        byte[][] passes = [[1], [3], [7, 9], [2], [8], [4, 5, 6]];
        Picture picture = Read(PngFile.Make(3, 3, 8, PngFile.Gray, passes, interlaced: true));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9], picture.Pixels.Select(pixel => (int)pixel.Red));
    }

    [Fact]
    public void KeepsTheStoredValuesWhateverTheGamma()
    {
        byte[] linear = PngFile.Chunk("gAMA", [0x00, 0x01, 0x86, 0xA0]);
        Assert.Equal(30, Read(PngFile.Make(1, 1, 8, PngFile.Gray, [[30]], extraChunks: linear)).Pixels[0].Red);
    }

    [Theory]
    [InlineData(PngFile.Gray, new byte[] { 0x12, 0x34 }, new[] { 0x1234 })]
    [InlineData(PngFile.GrayAlpha, new byte[] { 0x12, 0x34, 0, 1 }, new[] { 0x1234, 1 })]
    [InlineData(PngFile.Rgb, new byte[] { 1, 2, 3, 4, 5, 6 }, new[] { 0x0102, 0x0304, 0x0506 })]
    public void KeepsSixteenBits(byte colorType, byte[] row, int[] expected) =>
        Assert.Equal(expected.Select(sample => (double)sample), PictureReader.Read(PngFile.Make(1, 1, 16, colorType, [row]), "deep").Samples());

    [Fact]
    public void ReadsATransparentColourOfSixteenBits() => Assert.Equal(
        [0x0102, 0, 0x0103, 0xFFFF],
        PictureReader.Read(PngFile.Make(2, 1, 16, PngFile.Gray, [[1, 2, 1, 3]], extraChunks: PngFile.Chunk("tRNS", [1, 2])), "deep").Samples());

    [Theory]
    [InlineData(new byte[] { 1, 2, 3, 4, 5, 6 }, 1, 0)]
    [InlineData(new byte[] { 9, 9, 9, 0, 0, 0 }, 0, 9)]
    public void APalettesNumbersAreItsIndicesUnlessItIsGrey(byte[] palette, int left, int right)
    {
        byte[] file = PngFile.Make(2, 1, 2, PngFile.Palette, [[0b01_00_0000]], extraChunks: PngFile.Chunk("PLTE", palette));
        Assert.Equal([left, right], PictureReader.Read(file, "markers", wanted: Wanted.Numbers).Samples());
    }

    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    public void RefusesASecondHeaderThatHidesTheSizeOfTheFirst(byte bits)
    {
        byte[] small = PngFile.Chunk("IHDR", [0, 0, 0, 1, 0, 0, 0, 1, bits, PngFile.Gray, 0, 0, 0]);
        AssertRefused(Save("two.png", PngFile.Make(40000, 40000, bits, PngFile.Gray, [[0]], extraChunks: small)), "more than one header");
        AssertRefused(Save("two.jpg", [.. JpegFile.RedInCmyk(60000)[..^2], .. JpegFile.RedInCmyk()[2..]]), "more than one header");
    }

    [Theory]
    [InlineData(1, "abc/def")]
    [InlineData(2, "cba/fed")]
    [InlineData(3, "fed/cba")]
    [InlineData(4, "def/abc")]
    [InlineData(5, "ad/be/cf")]
    [InlineData(6, "da/eb/fc")]
    [InlineData(7, "fc/eb/da")]
    [InlineData(8, "cf/be/ad")]
    public void TurnsAJpegUpright(byte orientation, string expected)
    {
        const int Block = 8, Step = 40;
        Picture stored = Picture.FromPixels(3 * Block, 2 * Block, (x, y) => SKColors.Black.Exposed(0, Step * (y / Block * 3 + x / Block)));
        Picture upright = Read(JpegFile.WithOrientation(JpegFile.Encode(stored), orientation));

        IEnumerable<string> rows = upright.Pixels.Chunk(upright.Width).Where((_, y) => y % Block == 0)
            .Select(row => string.Concat(row.Chunk(Block).Select(block => (char)('a' + (block[0].Red + Step / 2) / Step))));
        Assert.Equal(expected, string.Join('/', rows));
    }

    [Fact]
    public void ReadsACmykJpeg() => Assert.All(Read(JpegFile.RedInCmyk()).Pixels, pixel => Assert.Equal(SKColors.Red, pixel));

    [Fact]
    public void ReadsAJpegWithAThumbnailBeforeAndAVideoAfter()
    {
        byte[] jpeg = JpegFile.Encode(Gradient);
        Assert.Equal(Read(jpeg).Pixels, Read([.. JpegFile.WithSegment(jpeg, 0xE1, JpegFile.RedInCmyk()), 0xFF, 0xDA, 0x7F, 0x7F]).Pixels);
    }

    [Fact]
    public void ReadsBackWhatItWrites() => Assert.Equal(Gradient.Pixels, Read(PngEncoder.Encode(Gradient)).Pixels);

    [Fact]
    public void RefusesAFileCutAtAnyPoint()
    {
        byte[][] files = [PngEncoder.Encode(Gradient), JpegFile.WithSegment(JpegFile.Encode(Gradient), 0xE1, JpegFile.RedInCmyk())];
        foreach (byte[] file in files)
        {
            for (int length = 8; length < file.Length; length++)
                AssertRefused(Save("cut", file[..length]), "truncated");
        }
    }

    [Fact]
    public void RefusesDamagedData()
    {
        AssertRefused(Save("short rows.png", PngFile.Make(2, 9, 8, PngFile.Gray, [[1, 2]])), "damaged");
        AssertRefused(Save("no width.png", PngFile.Make(0, 1, 8, PngFile.Gray, [[]])), "damaged");
    }

    [Theory]
    [InlineData(8193, 8192)]
    [InlineData(65536, 1)]
    [InlineData(int.MaxValue, int.MaxValue)]
    public void RefusesAnOversizedPngByItsHeader(int width, int height) =>
        AssertRefused(Save("huge.png", PngFile.Make(width, height, 8, PngFile.Gray, [[0]])), $"too large, at {width} × {height}");

    [Fact]
    public void RefusesAnOversizedJpegByItsHeader() => AssertRefused(Save("huge.jpg", JpegFile.RedInCmyk(60000)), "too large, at 60000 × 60000");

    [Fact]
    public void NamesWhatIsWrongWithAPath()
    {
        AssertRefused(PathOf("missing.png"), "no such file");
        AssertRefused(PathOf("missing/picture.png"), "no such file");
        AssertRefused(Folder, "folder");
        AssertRefused("", "not a valid path");
        AssertRefused(Save("empty.png", []), "the file is empty");
        AssertRefused(Save("words.png", [.. "Dear diary"u8]), "not a PNG, JPEG, BMP");
    }

    private static void AssertRefused(string path, string cause)
    {
        string message = Assert.Throws<SampleException>(() => Load(path)).Message;
        Assert.Contains(path, message);
        Assert.Contains(cause, message[(message.LastIndexOf("': ", StringComparison.Ordinal) + 1)..]);
    }

    private Picture Read(byte[] file) => Load(Save("naïve picture", file));
}
