using System.Buffers.Binary;

namespace MaxNorm.Samples;

/// <summary>What Skia does not tell about a file: its bit depth, a size that Skia refuses, and whether it is cut short.</summary>
/// <param name="Width">The width that the file states last.</param>
/// <param name="Height">The height.</param>
/// <param name="IsComplete">Whether the file has its end.</param>
internal readonly record struct PictureHeader(long Width, long Height, bool IsComplete)
{
    public int BitsPerChannel { get; init; }

    public bool HasPalette { get; init; }

    /// <summary>How often the file states its size. With two, one could pass the limit while a decoder takes the other.</summary>
    private int Sizes { get; init; }

    /// <summary>Gives null where Skia says enough.</summary>
    public static PictureHeader? Read(ReadOnlySpan<byte> file, string format) => format switch
    {
        PngReader.Format => ReadPng(file),
        "JPEG" => ReadJpeg(file[2..]),
        "BMP" when file.Length >= 26 && file[14] > 12 => new(Math.Abs(Int32At(file, 18)), Math.Abs(Int32At(file, 22)), IsComplete: true),
        "WebP" => new(0, 0, IsComplete: file.Length >= Int32At(file, 4) + 8),
        _ => null,
    };

    public static PictureHeader ReadPng(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> chunks = file[8..];

        // A chunk is its length, its name, its data and a checksum.
        const int Framing = 12;
        var header = default(PictureHeader);
        while (chunks.Length >= Framing)
        {
            long length = BinaryPrimitives.ReadUInt32BigEndian(chunks);
            if (length > chunks.Length - Framing)
                break;

            ReadOnlySpan<byte> name = chunks[4..8], data = chunks.Slice(8, (int)length);
            if (name.SequenceEqual("IEND"u8))
                return header with { IsComplete = true };
            if (name.SequenceEqual("IHDR"u8) && data.Length > 9)
            {
                header = header with
                {
                    Width = BinaryPrimitives.ReadUInt32BigEndian(data),
                    Height = BinaryPrimitives.ReadUInt32BigEndian(data[4..]),
                    BitsPerChannel = data[8],
                    HasPalette = data[9] == 3,
                    Sizes = header.Sizes + 1,
                };
            }

            chunks = chunks[(Framing + data.Length)..];
        }

        return header;
    }

    public void Check(string format)
    {
        if (Sizes > 1)
            throw new SampleException($"the {format} data is damaged: it has more than one header.");
        Refusals.CheckSize(Width, Height);
        if (!IsComplete)
            throw Refusals.Truncated(format);
    }

    private static long Int32At(ReadOnlySpan<byte> file, int offset) => BinaryPrimitives.ReadInt32LittleEndian(file[offset..]);

    private static PictureHeader ReadJpeg(ReadOnlySpan<byte> rest)
    {
        const byte MarkerPrefix = 0xFF, EndOfImage = 0xD9;
        var header = default(PictureHeader);
        while (rest.IndexOf(MarkerPrefix) is >= 0 and int prefix && prefix + 1 < rest.Length)
        {
            rest = rest[(prefix + 1)..];
            byte marker = rest[0];
            if (marker == EndOfImage)
                return header with { IsComplete = true };

            // Stuffing, restarts and padding have no length.
            if (marker is 0x00 or 0x01 or (>= 0xD0 and <= 0xD8) or MarkerPrefix)
                continue;
            if (!BinaryPrimitives.TryReadUInt16BigEndian(rest[1..], out ushort length) || length >= rest.Length)
                break;

            bool startsFrame = marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);
            if (startsFrame && length >= 7)
            {
                header = header with
                {
                    Sizes = header.Sizes + 1,
                    Height = BinaryPrimitives.ReadUInt16BigEndian(rest[4..]),
                    Width = BinaryPrimitives.ReadUInt16BigEndian(rest[6..]),
                };
            }

            rest = rest[(1 + length)..];
        }

        return header;
    }
}
