using System.Text;
using MaxNorm.Samples.Binarize;
using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class LosslessFormTests : FolderTest
{
    private const int Width = 24, Height = 20;

    private static readonly TiffSpelling Tiff = new(Width, Height);
    private static readonly int[] Gray = Noise(20, 240);

    [Theory]
    [InlineData("Segment")]
    [InlineData("Segment --below 60 --above 200")]
    [InlineData("Segment --above 90 --polarity darker")]
    [InlineData("Binarize")]
    public async Task OnePictureGivesOneMask(string call)
    {
        List<byte[]> files = [.. Forms()];
        if (!call.Contains("--", StringComparison.Ordinal))
            files.AddRange(Tiff.Make([.. Gray.Select(gray => (short)(16 * gray))]), Tiff.Make([.. Gray.Select(gray => (float)gray)]), Tiff.Make(Gray));

        bool[] expected = await Mask(call, PngEncoder.Encode(AsPicture()));
        Assert.InRange(expected.Count(label => label), 20, expected.Length - 20);
        foreach (byte[] file in files)
            Assert.Equal(expected, await Mask(call, file));
    }

    [Fact]
    public async Task TheLowBitsDecideTheOutline()
    {
        // In eight bits the last three steps would be equal. Gradients are told apart from 0.4 % on.
        int[] row = [0, 1000, 2004, 3004, 4004];
        var spelling = new TiffSpelling(row.Length, 1);
        bool[] expected = [false, false, true, true, true];
        Assert.Equal(expected, await Mask("Segment --below 1 --above 15", spelling.Make([.. row.Select(value => (ushort)value)])));
        Assert.Equal(expected, await Mask("Segment --below 1 --above 100", spelling.Make([.. row.Select(value => value / 9999.7f)])));
    }

    [Fact]
    public async Task ACutAtFullContrastIsNotFree()
    {
        bool[] mask = await Mask("Segment", new TiffSpelling(2, 2).Make<byte>([255, 0, 0, 0]));
        Assert.Equal([true, false, false, false], mask);
    }

    [Fact]
    public void NoFormIsMisreadWhenItIsCutShort()
    {
        foreach (byte[] file in Forms())
            Assert.Throws<SampleException>(() => PictureReader.Read(file[..(file.Length * 3 / 4)], "cut"));
    }

    [Fact]
    public void RefusesAnOversizedBmpOrGifByItsHeader()
    {
        byte[] bmp = Bmp(), gif = Gif();
        (bmp[19], bmp[23], gif[7], gif[9]) = (0xF0, 0xF0, 0xF0, 0xF0);
        Assert.All([bmp, gif], file => Assert.Contains("too large", Assert.Throws<SampleException>(() => PictureReader.Read(file, "huge")).Message));
    }

    private static int[] Noise(int least, int most)
    {
        var random = new Random(4);
        return [.. Enumerable.Range(0, Width * Height).Select(_ => random.Next(least, most))];
    }

    private static Picture AsPicture() => Picture.FromPixels(Width, Height, (x, y) => SKColors.Black.Exposed(0, Gray[y * Width + x]));

    private static IEnumerable<byte[]> Forms()
    {
        using SKImage image = AsPicture().ToImage();
        using SKPixmap pixmap = image.PeekPixels();
        using SKData webp = pixmap.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 50))!;
        return
        [
            webp.ToArray(),
            Bmp(),
            Gif(),
            Encoding.ASCII.GetBytes($"P2 {Width} {Height} 255 {string.Join(' ', Gray)}"),
            [.. Encoding.ASCII.GetBytes($"P6 {Width} {Height} 65535\n"), .. Gray.SelectMany(gray => Enumerable.Repeat((byte)gray, 6))],
            PngFile.Make(Width, Height, 16, PngFile.Gray, [.. Gray.SelectMany(gray => (byte[])[(byte)gray, 0]).Chunk(2 * Width)]),
            Tiff.Make([.. Gray.Select(gray => (ushort)(257 * gray))]),
            Tiff.Make([.. Gray.Select(gray => (short)(257 * gray + short.MinValue))]),
            Tiff.Make([.. Gray.Select(gray => gray / 255f)]),
            Tiff.Make([.. Gray.Select(gray => gray / 255.0)]),
        ];
    }

    private static byte[] Bmp() =>
    [
        .. "BM"u8, .. ((int[])[0, 0, 54, 40, Width, Height, (24 << 16) + 1, 0, 0, 0, 0, 0, 0]).SelectMany(BitConverter.GetBytes),
        .. Gray.Chunk(Width).Reverse().SelectMany(row => row).SelectMany(gray => Enumerable.Repeat((byte)gray, 3)),
    ];

    // Clearing the table before every pixel keeps each code at nine bits.
    private static byte[] Gif()
    {
        IEnumerable<int> bits = Gray.SelectMany(gray => (int[])[256, gray])
            .Append(257).SelectMany(code => Enumerable.Range(0, 9).Select(bit => (code >> bit) & 1));
        IEnumerable<byte> packed = bits.Chunk(8).Select(eight => (byte)eight.Select((bit, place) => bit << place).Sum());
        return
        [
            .. "GIF89a"u8, Width, 0, Height, 0, 0xF7, 0, 0, .. Enumerable.Range(0, 3 * 256).Select(entry => (byte)(entry / 3)),
            0x2C, 0, 0, 0, 0, Width, 0, Height, 0, 0, 8, .. packed.Chunk(255).SelectMany(block => block.Prepend((byte)block.Length)), 0, 0x3B,
        ];
    }

    private async Task<bool[]> Mask(string call, byte[] file)
    {
        string[] words = call.Split(' ');
        SampleCommand command = words[0] == "Segment" ? new SegmentCommand() : new BinarizeCommand();
        Outcome outcome = await Outcome.Of(command, [Save("in", file), .. words[1..], "-o", PathOf("figure.png"), "--mask", PathOf("mask.png")]);
        Assert.Equal(0, outcome.ExitCode);
        return LoadMask(PathOf("mask.png"));
    }
}
