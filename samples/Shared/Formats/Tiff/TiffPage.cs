using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>What the pages of one stack must have in common.</summary>
internal readonly record struct TiffPage(int Width, int Height, int Samples, int Bits, SampleFormat Type, Photometric Colors)
{
    /// <summary>Whether LibTiff must make RGB of it, as for JPEG's YCbCr and for CMYK.</summary>
    public bool IsConverted => Colors is not (Photometric.MINISBLACK or Photometric.MINISWHITE or Photometric.RGB or Photometric.PALETTE);

    public static TiffPage Of(Tiff tiff)
    {
        var page = new TiffPage(
            tiff.Number(TiffTag.IMAGEWIDTH),
            tiff.Number(TiffTag.IMAGELENGTH),
            tiff.Number(TiffTag.SAMPLESPERPIXEL, 1),
            tiff.Number(TiffTag.BITSPERSAMPLE, 1),
            (SampleFormat)tiff.Number(TiffTag.SAMPLEFORMAT, (int)SampleFormat.UINT),
            (Photometric)tiff.Number(TiffTag.PHOTOMETRIC, (int)Photometric.MINISBLACK));
        Refusals.CheckSize((uint)page.Width, (uint)page.Height);
        if (page.Width == 0 || page.Height == 0 || page.Samples < (page.Colors == Photometric.RGB ? 3 : 1))
            throw Refusals.Damaged(TiffReader.Format);

        if (tiff.Number(TiffTag.IMAGEDEPTH, 1) > 1)
            throw new SampleException("it keeps a whole volume in one page, which is not supported. Save it with a page for each slice.");

        int compression = tiff.Number(TiffTag.COMPRESSION, (int)Compression.NONE);
        return tiff.IsCodecConfigured((Compression)compression)
            ? page
            : throw new SampleException($"its compression, {Name(compression)}, is not supported. Save it with Deflate, LZW, PackBits or none.");
    }

    public override string ToString() => $"{Width} × {Height} with {Samples} × {Bits} bits";

    private static string Name(int compression) => compression switch
    {
        33003 or 33005 or 34712 => "JPEG 2000",
        34925 => "LZMA",
        50000 => "Zstandard",
        50001 => "WebP",
        _ => $"number {compression & ushort.MaxValue}",
    };
}
