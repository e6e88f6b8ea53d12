using Sdcb.SimdCodecs.Png;
using Decoder = Sdcb.SimdCodecs.Png.PngReader;

namespace MaxNorm.Samples;

/// <summary>Reads what Skia would lose of a PNG: the low half of 16 bits, and a palette's indices.</summary>
internal static class PngReader
{
    public const string Format = "PNG";

    public static Raster Read(byte[] file, Wanted wanted, Action<string> notify)
    {
        PictureHeader header = PictureHeader.ReadPng(file);
        bool isDeep = header.BitsPerChannel > 8;
        if (!isDeep && !(header.HasPalette && wanted == Wanted.Numbers))
            return SkiaReader.Read(file, Format, notify);

        header.Check(Format);
        PngImage image = Decoder.Decode(file);
        var size = new GridSize(image.Width, image.Height);
        if (!isDeep)
            return Indices(image, size);

        (int channels, ushort[] samples) = (image.SamplesPerPixel, image.AsUInt16Samples());
        return image.TransparentColor is { } clear && channels % 2 == 1
            ? new Raster<ushort>(size, channels + 1, WithAlpha(samples, clear), 0, ushort.MaxValue)
            : new Raster<ushort>(size, channels, samples, 0, ushort.MaxValue);
    }

    // Optimisers save a grey picture with a palette, in an order of their own. Then the greys are the numbers.
    private static Raster<byte> Indices(PngImage image, GridSize size)
    {
        byte[] palette = image.Palette ?? [];
        bool isGray = palette.Chunk(3).All(color => color[0] == color[1] && color[0] == color[2]);
        return new Raster<byte>(size, 1, isGray ? Array.ConvertAll(image.Pixels, index => palette[3 * index]) : image.Pixels, 0, byte.MaxValue);
    }

    private static ushort[] WithAlpha(ushort[] samples, ushort[] clear)
    {
        int colors = clear.Length;
        ushort[] widened = new ushort[samples.Length / colors * (colors + 1)];
        for (int from = 0, to = 0; from < samples.Length; from += colors, to += colors + 1)
        {
            Span<ushort> color = samples.AsSpan(from, colors);
            color.CopyTo(widened.AsSpan(to));
            widened[to + colors] = color.SequenceEqual(clear) ? ushort.MinValue : ushort.MaxValue;
        }

        return widened;
    }
}
