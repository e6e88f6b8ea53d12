using System.Text;
using System.Text.Unicode;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>The first page's metadata, read from the bytes: LibTiff rounds rationals to floats, and reads no UTF-8.</summary>
internal sealed class TiffTags(TiffDirectories directories)
{
    private const int GdalNoData = 42113;

    public bool Has(int tag) => Find(tag) is not null;

    public string? Text(int tag)
    {
        if (Find(tag) is not { } entry)
            return null;

        ReadOnlySpan<byte> bytes = directories.BytesOf(entry);
        bytes = bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes;
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>Empty if the tag is missing.</summary>
    public double[] Numbers(int tag) =>
        Find(tag) is { } entry ? [.. Enumerable.Range(0, (int)entry.Count).Select(index => Number(entry, index))] : [];

    /// <summary>The size of a pixel by TIFF's own tags, which give the number of pixels to a unit.</summary>
    public Calibration Resolution()
    {
        double? Side(TiffTag tag) => Numbers((int)tag) is [> 0 and var pixels, ..] && double.IsFinite(pixels) ? 1 / pixels : null;
        if (Side(TiffTag.XRESOLUTION) is not { } width)
            return Calibration.None;

        string? unit = (ResUnit)Numbers((int)TiffTag.RESOLUTIONUNIT).FirstOrDefault((int)ResUnit.INCH) switch
        {
            ResUnit.INCH => "inch",
            ResUnit.CENTIMETER => "cm",
            _ => null,
        };
        return new Calibration(width, Side(TiffTag.YRESOLUTION) ?? width, null, unit);
    }

    /// <summary>The value that marks the cells with no data, by GDAL's tag.</summary>
    public double? NoData(Action<string> notify)
    {
        string text = Text(GdalNoData)?.Trim() ?? "";

        // C libraries spell these in several ways, such as "-inf" and "1.#QNAN".
        if (text.Contains("nan", StringComparison.OrdinalIgnoreCase) || text.Contains("#IND", StringComparison.Ordinal))
            return double.NaN;
        if (text.Contains("inf", StringComparison.OrdinalIgnoreCase))
            return text.StartsWith('-') ? double.NegativeInfinity : double.PositiveInfinity;

        double? noData = Lengths.ParseNumber(text);
        if (noData is null && text.Length > 0)
            notify($"has the no-data value '{text}', which is not a number and is ignored.");
        return noData;
    }

    // Micro-Manager writes two descriptions, of which the first says more.
    private TiffDirectories.Entry? Find(int tag) =>
        Array.FindIndex(directories.All[0], entry => entry.Tag == tag) is >= 0 and int index ? directories.All[0][index] : null;

    private double Number(TiffDirectories.Entry entry, int index)
    {
        int size = (int)(entry.Bytes / entry.Count);
        long place = entry.Place + (long)index * size;
        return (TiffType)entry.Type switch
        {
            TiffType.RATIONAL or TiffType.SRATIONAL =>
                (double)directories.NumberAt(place, 4) / directories.NumberAt(place + 4, 4),
            TiffType.FLOAT => BitConverter.UInt32BitsToSingle((uint)directories.NumberAt(place, size)),
            TiffType.DOUBLE => BitConverter.Int64BitsToDouble(directories.NumberAt(place, size)),
            _ => directories.NumberAt(place, size),
        };
    }
}
