using System.Numerics;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples.Tests;

public sealed class TiffTests
{
    private static readonly TiffSpelling Pair = new(2, 1);

    [Fact]
    public void ReadsEveryTypeInEveryLayout()
    {
        for (int form = 0; form < 64; form++)
        {
            bool Has(int bit) => (form >> bit) % 2 == 1;
            var spelling = new TiffSpelling(19, 17) { IsBigEndian = Has(0), IsBigTiff = Has(1), IsTiled = Has(2), IsDeflated = Has(3) };
            spelling = spelling with { IsPlanar = Has(4), Samples = Has(5) ? 3 : 1 };
            Action<TiffSpelling>[] types =
                [Check<byte>, Check<sbyte>, Check<ushort>, Check<short>, Check<uint>, Check<int>, Check<long>, Check<Half>, Check<float>, Check<double>];
            Array.ForEach(types, check => check(spelling));
        }

        static void Check<T>(TiffSpelling spelling)
            where T : unmanaged, INumber<T>
        {
            var random = new Random(1);
            T[] samples = [.. Enumerable.Range(0, 19 * 17 * 2 * spelling.Samples).Select(_ => T.CreateTruncating(random.Next(-60000, 60000)))];
            Raster raster = Read(spelling.Make(samples));
            Assert.Equal(new GridSize(19, 17, 2), raster.Size);
            Assert.True(samples.Select(double.CreateTruncating).SequenceEqual(raster.Samples()), $"{typeof(T)} in {spelling}");
        }
    }

    [Theory]
    [InlineData(259, 32773, new byte[] { 0xFD, 7, 0x01, 8, 9, 0x80 }, new double[] { 7, 7, 7, 7, 8, 9 })]
    [InlineData(259, 5, new byte[] { 0x80, 0x01, 0xE0, 0x50, 0x38, 0x08 }, new double[] { 7, 7, 7, 7, 7, 7 })]
    [InlineData(258, 1, new byte[] { 0b101100_00, 0, 0, 0, 0, 0 }, new double[] { 1, 0, 1, 1, 0, 0 })]
    [InlineData(258, 4, new byte[] { 0x12, 0x34, 0xF0, 0, 0, 0 }, new double[] { 1, 2, 3, 4, 15, 0 })]
    [InlineData(262, 0, new byte[] { 0, 1, 2, 3, 4, 255 }, new double[] { 255, 254, 253, 252, 251, 0 })]
    [InlineData(274, 2, new byte[] { 1, 2, 3, 4, 5, 6 }, new double[] { 6, 5, 4, 3, 2, 1 })]
    public void ReadsPackBitsLzwNarrowSamplesInvertedGreyAndMirrors(int tag, int value, byte[] stored, double[] expected) =>
        Assert.Equal(expected, Read(new TiffSpelling(6, 1) { Tags = { [tag] = [value] } }.Make(stored)).Samples());

    [Fact]
    public void UndoesThePredictor() =>
        Assert.Equal(
            [1000, 1300], Read((Pair with { IsDeflated = true, IsBigEndian = true, Tags = new() { [317] = [2] } }).Make<ushort>([1000, 300])).Samples());

    [Theory]
    [InlineData(1, 0x80C76400)]
    [InlineData(2, 0x80643200)]
    public void AlphaComesOutStraight(int kind, uint expected) =>
        Assert.Equal(expected, Read(new TiffSpelling(1, 1) { Samples = 4, Tags = { [338] = [kind] } }.Make<byte>([100, 50, 0, 128])).ToPicture().Pixels[0]);

    [Fact]
    public void ReadsCmyk() =>
        Assert.Equal(SKColors.Red, Read(new TiffSpelling(1, 1) { Samples = 4, Tags = { [262] = [5] } }.Make<byte>([0, 255, 255, 0])).ToPicture().Pixels[0]);

    [Fact]
    public void APaletteGivesColoursToAPictureAndIndicesToMarkers()
    {
        int[] palette = [.. Enumerable.Range(0, 3 * 256).Select(entry => 257 * (entry / 256 + 10 * (entry % 4)))];
        byte[] file = (Pair with { Tags = new() { [262] = [3], [320] = palette } }).Make<byte>([1, 3]);
        Assert.Equal([0xFF0A0B0C, 0xFF1E1F20], Read(file).ToPicture().Pixels);
        Assert.Equal([1, 3], Read(file, Wanted.Numbers).Samples());
    }

    [Fact]
    public void NamesWhatItCannotTake()
    {
        AssertRefused(Pair.Make([0, 0, 0, float.NaN]), "(1, 0, 1) is NaN");
        AssertRefused(Pair.Make([double.NegativeInfinity, 0]), "(0, 0) is NaN or infinite");
        AssertRefused((Pair with { Tags = new() { [259] = [34712] } }).Make(new byte[2]), "JPEG 2000");
        AssertRefused((Pair with { Tags = new() { [256] = [9000], [257] = [9000] } }).Make(new byte[2]), "too large, at 9000 × 9000");
        AssertRefused((Pair with { Description = "ImageJ=1.54\nimages=999999999\n" }).Make(new byte[2]), "limit for a stack");
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void RefusesAStackCutAtAnyPoint(bool isBig, bool isDeflated)
    {
        byte[] file = (Pair with { IsBigEndian = isBig, IsBigTiff = isBig, IsDeflated = isDeflated }).Make(new short[6]);
        for (int length = 4; length < file.Length; length++)
            AssertRefused(file[..length], "TIFF");
    }

    [Fact]
    public void RefusesATagThatClaimsMoreThanTheFileHolds()
    {
        byte[] file = Pair.Make(new byte[2]);
        file[file.IndexOf<byte>([0x0E, 0x01, 2, 0]) + 7] = 0x27;
        AssertRefused(file, "damaged");
    }

    [Theory]
    [InlineData(255, 8, SampleFormat.UINT)]
    [InlineData(256, 16, SampleFormat.UINT)]
    [InlineData(65536, 32, SampleFormat.UINT)]
    [InlineData(-1, 32, SampleFormat.INT)]
    public void WritesLabelsInTheNarrowestType(int label, int bits, SampleFormat type)
    {
        byte[] file = LabelTiff.Encode([0, 1, 2, 3, 4, label], new GridSize(2, 1, 3));

        using Tiff tiff = Tiff.ClientOpen("", "r", new MemoryStream(file), new TiffStream());
        Assert.Equal((3, bits, (int)type), (tiff.NumberOfDirectories(), tiff.Number(TiffTag.BITSPERSAMPLE), tiff.Number(TiffTag.SAMPLEFORMAT)));
        Assert.Equal([0, 1, 2, 3, 4, label], Read(file).Samples());
    }

    private static Raster Read(byte[] file, Wanted wanted = Wanted.Stack) => PictureReader.Read(file, "upload", Assert.Fail, wanted);

    private static void AssertRefused(byte[] file, string cause) => Assert.Contains(cause, Assert.Throws<SampleException>(() => Read(file)).Message);
}
