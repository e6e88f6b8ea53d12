using System.Numerics;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>Decodes the chosen pages of a TIFF into a raster of the file's own type of number.</summary>
internal sealed class TiffDecoder
{
    private readonly Tiff tiff;
    private readonly TiffStack stack;
    private readonly Stream? oneBlock;
    private readonly TiffPages pages;
    private readonly TiffPage page;
    private readonly GridSize size;
    private readonly ExtraSample alpha;
    private readonly int pictureSamples;

    /// <param name="tiff">The file, at its first page.</param>
    /// <param name="stack">The pages to decode.</param>
    /// <param name="oneBlock">The file's bytes, if the later pages have no directories.</param>
    /// <param name="mayHaveAlpha">Whether to believe a tag that calls a sample alpha.</param>
    public TiffDecoder(Tiff tiff, TiffStack stack, Stream? oneBlock, bool mayHaveAlpha)
    {
        (this.tiff, this.stack, this.oneBlock) = (tiff, stack, oneBlock);
        (pages, page) = (new TiffPages(tiff), TiffPage.Of(tiff));
        size = new GridSize(page.Width, page.Height, stack.Depth);

        int colors = page.Colors == Photometric.RGB ? 3 : 1;
        if (mayHaveAlpha && page.Samples > colors && tiff.GetField(TiffTag.EXTRASAMPLES) is [_, var kinds])
            alpha = (ExtraSample)kinds.ToShortArray()[0];
        pictureSamples = alpha == ExtraSample.UNSPECIFIED ? colors : colors + 1;
    }

    /// <summary>Whether a cell has more samples than its colour and alpha, as in a GeoTIFF of many bands.</summary>
    public bool HasSpareSamples => !page.IsConverted && page.Samples > pictureSamples;

    public string SpareSamplesNotice =>
        $"has {page.Samples} channels. Only the first {(pictureSamples > 1 ? $"{pictureSamples} are" : "is")} used.";

    /// <param name="band">The one sample of each cell to take, counted from 1, or null for its colour and alpha.</param>
    public Raster Decode(int? band) => (page.Type, page.Bits) switch
    {
        _ when page.IsConverted => DecodeConverted(),
        (SampleFormat.IEEEFP, 16) => Decode<Half>(band, 0, 1),
        (SampleFormat.IEEEFP, 32) => Decode<float>(band, 0, 1),
        (SampleFormat.IEEEFP, 64) => Decode<double>(band, 0, 1),
        (SampleFormat.INT, 8) => Decode<sbyte>(band, sbyte.MinValue, sbyte.MaxValue),
        (SampleFormat.INT, 16) => Decode<short>(band, short.MinValue, short.MaxValue),
        (SampleFormat.INT, 32) => Decode<int>(band, int.MinValue, int.MaxValue),
        (SampleFormat.INT, 64) => Decode<long>(band, long.MinValue, long.MaxValue),
        (SampleFormat.UINT or SampleFormat.VOID, > 0 and <= 8) => Decode<byte>(band, 0, (1 << page.Bits) - 1),
        (SampleFormat.UINT or SampleFormat.VOID, > 8 and <= 16) => Decode<ushort>(band, 0, (1 << page.Bits) - 1),
        (SampleFormat.UINT or SampleFormat.VOID, 32) => Decode<uint>(band, 0, uint.MaxValue),
        (SampleFormat.UINT or SampleFormat.VOID, 64) => Decode<ulong>(band, 0, ulong.MaxValue),
        _ => throw new SampleException($"its samples, of {page.Bits} bits and the format {page.Type}, are not supported."),
    };

    /// <summary>The mask that follows a single page, if there is one. Call it after <see cref="Decode(int?)"/>.</summary>
    public Raster? DecodeMask()
    {
        if (!pages.MoveToMask())
            return null;

        var mask = TiffPage.Of(tiff);
        if ((mask.Width, mask.Height, mask.Samples) != (page.Width, page.Height, 1) || mask.Bits > 8)
            return null;

        byte[] samples = new byte[size.CellCount];
        new TiffSamples<byte>(tiff, mask, channels: 1, first: 0, kept: 1).ReadPage(samples);
        return new Raster<byte>(size, 1, samples, 0, byte.MaxValue);
    }

    private Raster<T> Decode<T>(int? band, double black, double white)
        where T : unmanaged, INumber<T>
    {
        Refusals.CheckChannel(band ?? 1, page.Samples);
        int kept = band is null ? pictureSamples : 1, channels = stack.PagesPerSlice > 1 ? 3 : kept;
        Refusals.CheckStack(size, channels);

        var samples = new T[size.CellCount * channels];
        var reader = new TiffSamples<T>(tiff, page, channels, first: (band ?? 1) - 1, kept);
        foreach ((int index, int slice, int color) in VisitPages())
        {
            Span<T> target = samples.AsSpan(slice * page.Width * page.Height * channels + color);
            if (oneBlock is null)
                reader.ReadPage(target);
            else
                reader.ReadFollowing(oneBlock, index, target);
        }

        if (alpha == ExtraSample.ASSOCALPHA && band is null)
            TiffColors.Straighten(samples, channels, white);
        return new Raster<T>(size, channels, samples, black, white);
    }

    private Raster<byte> DecodeConverted()
    {
        const int Channels = 4;
        Refusals.CheckStack(size, Channels);
        int[] colors = new int[page.Width * page.Height];
        byte[] samples = new byte[size.CellCount * Channels];
        foreach ((_, int slice, _) in VisitPages())
        {
            var asStored = (Orientation)tiff.Number(TiffTag.ORIENTATION, (int)Orientation.TOPLEFT);
            bool hasDirectory = oneBlock is null || slice == 0;
            if (!hasDirectory || !tiff.ReadRGBAImageOriented(page.Width, page.Height, colors, asStored, stopOnError: true))
                throw Refusals.Damaged(TiffReader.Format);
            MemoryMarshal.AsBytes(colors.AsSpan()).CopyTo(samples.AsSpan(slice * colors.Length * Channels));
        }

        return new Raster<byte>(size, Channels, samples, 0, byte.MaxValue);
    }

    /// <summary>Moves the file to each chosen page in turn, and says where that page belongs.</summary>
    private IEnumerable<(int Page, int Slice, int Color)> VisitPages()
    {
        IEnumerable<(int Page, int Slice, int Color)> chosen =
            from slice in Enumerable.Range(0, stack.Depth)
            from color in Enumerable.Range(0, stack.PagesPerSlice)
            select (stack.PageAt(slice, color), slice, color);
        return oneBlock is null ? chosen.Order().Select(MoveTo) : chosen;
    }

    private (int, int, int) MoveTo((int Page, int Slice, int Color) place)
    {
        pages.MoveTo(place.Page);
        return TiffPage.Of(tiff) is var other && other == page
            ? place
            : throw new SampleException($"its pages differ: the first is {page}, but page {place.Page + 1} is {other}.");
    }
}
