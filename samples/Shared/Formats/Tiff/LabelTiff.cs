using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>Writes labels or markers as a TIFF that Fiji and tifffile open as one picture or stack.</summary>
public static class LabelTiff
{
    /// <summary>A page for each slice, in the narrowest of 8, 16 and 32 bits that holds the numbers.</summary>
    /// <param name="labels">A number for each cell.</param>
    /// <param name="size">The grid.</param>
    /// <param name="areUnsigned">Whether a negative label stands for the <see cref="uint"/> with the same bits.</param>
    /// <param name="calibration">The picture's, so that measurements of the labels are in its units.</param>
    public static byte[] Encode(int[] labels, GridSize size, bool areUnsigned = false, Calibration? calibration = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(labels.Length, size.CellCount);
        calibration ??= Calibration.None;
        if (labels.Min() < 0)
            return Encode<int>(labels, size, areUnsigned ? SampleFormat.UINT : SampleFormat.INT, calibration);

        return labels.Max() switch
        {
            <= byte.MaxValue => Encode<byte>(labels, size, SampleFormat.UINT, calibration),
            <= ushort.MaxValue => Encode<ushort>(labels, size, SampleFormat.UINT, calibration),
            _ => Encode<uint>(labels, size, SampleFormat.UINT, calibration),
        };
    }

    private static byte[] Encode<T>(int[] labels, GridSize size, SampleFormat type, Calibration calibration)
        where T : unmanaged, INumber<T>
    {
        using var file = new MemoryStream();
        using (Tiff tiff = TiffFile.Create(file))
        {
            var slice = new T[size.Width * size.Height];
            for (int z = 0; z < size.Depth; z++)
            {
                if (z == 0)
                    Describe(tiff, size, calibration);
                tiff.SetField(TiffTag.IMAGEWIDTH, size.Width);
                tiff.SetField(TiffTag.IMAGELENGTH, size.Height);
                tiff.SetField(TiffTag.ROWSPERSTRIP, size.Height);
                tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
                tiff.SetField(TiffTag.BITSPERSAMPLE, 8 * Unsafe.SizeOf<T>());
                tiff.SetField(TiffTag.SAMPLEFORMAT, type);
                tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
                tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);

                // Not only for size: ImageJ takes uncompressed slices to be adjacent, and LibTiff puts a directory after each.
                tiff.SetField(TiffTag.COMPRESSION, Compression.ADOBE_DEFLATE);
                for (int index = 0; index < slice.Length; index++)
                    slice[index] = T.CreateTruncating(labels[z * slice.Length + index]);
                byte[] strip = Deflate(MemoryMarshal.AsBytes(slice.AsSpan()));
                if (tiff.WriteRawStrip(0, strip, strip.Length) < 0 || !tiff.WriteDirectory())
                    throw new SampleException($"Cannot make a TIFF of {size} labels.");
            }
        }

        return file.ToArray();
    }

    private static void Describe(Tiff tiff, GridSize size, Calibration calibration)
    {
        if (ImageJDescription.Write(size.Depth, calibration) is { } description)
            tiff.SetField(TiffTag.IMAGEDESCRIPTION, description);
        calibration.Place?.WriteTo(tiff);
        if (calibration == Calibration.None || calibration.Place is not null)
            return;

        tiff.SetField(TiffTag.XRESOLUTION, 1 / calibration.Width);
        tiff.SetField(TiffTag.YRESOLUTION, 1 / calibration.Height);
        ResUnit unit = calibration.Unit switch
        {
            "inch" => ResUnit.INCH,
            "cm" => ResUnit.CENTIMETER,
            _ => ResUnit.NONE,
        };
        tiff.SetField(TiffTag.RESOLUTIONUNIT, unit);
    }

    // The runtime's zlib is native code, and LibTiff's is not.
    private static byte[] Deflate(ReadOnlySpan<byte> bytes)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Fastest))
            zlib.Write(bytes);
        return compressed.ToArray();
    }
}
