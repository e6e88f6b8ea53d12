using System.Numerics;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>Reads a TIFF or BigTIFF file in its own type of number.</summary>
internal sealed class TiffReader(Stream stream, Tiff tiff, TiffStack stack, Wanted wanted, Action<string> notify)
{
    public const string Format = "TIFF";

    private readonly TiffPage page = stack.Page;
    private readonly GridSize size = new(stack.Page.Width, stack.Page.Height, stack.Depth);

    public static Raster Read(Stream stream, Wanted wanted, Action<string> notify)
    {
        var directories = new TiffDirectories(stream);
        TiffStack stack;
        using (Tiff surveyed = TiffFile.Open(stream, directories))
            stack = TiffStack.Survey(surveyed, wanted, notify);

        using Tiff tiff = TiffFile.Open(stream, directories);
        var origin = (SKEncodedOrigin)tiff.Number(TiffTag.ORIENTATION, (int)Orientation.TOPLEFT);
        return new TiffReader(stream, tiff, stack, wanted, notify).Read().TurnUpright(origin);
    }

    private Raster Read() => (page.Type, page.Bits) switch
    {
        _ when page.IsConverted => ReadConverted(),
        (SampleFormat.IEEEFP, 16) => Read<Half>(0, 1),
        (SampleFormat.IEEEFP, 32) => Read<float>(0, 1),
        (SampleFormat.IEEEFP, 64) => Read<double>(0, 1),
        (SampleFormat.INT, 8) => Read<sbyte>(sbyte.MinValue, sbyte.MaxValue),
        (SampleFormat.INT, 16) => Read<short>(short.MinValue, short.MaxValue),
        (SampleFormat.INT, 32) => Read<int>(int.MinValue, int.MaxValue),
        (SampleFormat.INT, 64) => Read<long>(long.MinValue, long.MaxValue),
        (SampleFormat.UINT or SampleFormat.VOID, > 0 and <= 8) => Read<byte>(0, (1 << page.Bits) - 1),
        (SampleFormat.UINT or SampleFormat.VOID, > 8 and <= 16) => Read<ushort>(0, (1 << page.Bits) - 1),
        (SampleFormat.UINT or SampleFormat.VOID, 32) => Read<uint>(0, uint.MaxValue),
        (SampleFormat.UINT or SampleFormat.VOID, 64) => Read<ulong>(0, ulong.MaxValue),
        _ => throw new SampleException($"its samples, of {page.Bits} bits and the format {page.Type}, are not supported."),
    };

    private Raster Read<T>(double black, double white)
        where T : unmanaged, INumber<T>
    {
        int colors = page.Colors == Photometric.RGB ? 3 : 1;
        ExtraSample extra = page.Samples > colors && tiff.GetField(TiffTag.EXTRASAMPLES) is [_, var kinds] ? (ExtraSample)kinds.ToShortArray()[0] : default;
        int kept = extra == ExtraSample.UNSPECIFIED ? colors : colors + 1, channels = stack.PagesPerSlice > 1 ? 3 : kept;
        if (page.Samples > kept)
            notify($"has {page.Samples} channels. Only the first {(kept > 1 ? $"{kept} are" : "is")} used.");

        // In ImageJ a palette only tints the values for display.
        bool usesPalette = page.Colors == Photometric.PALETTE && wanted != Wanted.Numbers && !stack.IsImageJ;
        short[][]? palette = usesPalette ? Array.ConvertAll(tiff.GetField(TiffTag.COLORMAP), channel => channel.ToShortArray()) : null;
        Refusals.CheckStack(size, usesPalette ? channels + 2 : channels);

        var samples = new T[size.CellCount * channels];
        var reader = new TiffSamples<T>(tiff, page, channels, kept);
        for (int index = 0; index < size.Depth * stack.PagesPerSlice; index++)
        {
            Span<T> target = samples.AsSpan(index / stack.PagesPerSlice * page.Width * page.Height * channels + index % stack.PagesPerSlice);
            if (stack.IsOneBlock)
                reader.ReadFollowing(stream, index, target);
            else if (index == 0 || TiffStack.NextPage(tiff))
                reader.ReadPage(target);
        }

        if (extra == ExtraSample.ASSOCALPHA)
            TiffColors.Straighten(samples, channels, white);
        if (page.Colors == Photometric.MINISWHITE && wanted != Wanted.Numbers)
            TiffColors.Invert(samples, channels, black, white);
        var raster = new Raster<T>(size, channels, samples, black, white);
        return palette is null ? raster : TiffColors.LookUp(raster, palette);
    }

    private Raster<byte> ReadConverted()
    {
        const int Channels = 4;
        Refusals.CheckStack(size, Channels);
        int[] slice = new int[page.Width * page.Height];
        byte[] samples = new byte[size.CellCount * Channels];
        for (int z = 0; z < size.Depth && (z == 0 || TiffStack.NextPage(tiff)); z++)
        {
            var asStored = (Orientation)tiff.Number(TiffTag.ORIENTATION, (int)Orientation.TOPLEFT);
            if (!tiff.ReadRGBAImageOriented(page.Width, page.Height, slice, asStored, stopOnError: true))
                throw Refusals.Damaged(Format);
            MemoryMarshal.AsBytes(slice.AsSpan()).CopyTo(samples.AsSpan(z * slice.Length * Channels));
        }

        return new Raster<byte>(size, Channels, samples, 0, byte.MaxValue);
    }
}
