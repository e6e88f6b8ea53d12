using System.IO.Compression;
using K4os.Compression.LZ4;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace MaxNorm.Samples.Volumes;

internal enum Compression
{
    None,
    Blosc,
    Zstandard,
    Gzip,
    Zlib,

    /// <summary>Only within Blosc.</summary>
    Lz4,
}

/// <summary>Packs and unpacks chunks. Nothing is ever unpacked beyond the size that the metadata give.</summary>
internal static class Codecs
{
    public const int ZstandardLevel = 1;

    /// <summary>Fills <paramref name="plain"/> exactly.</summary>
    /// <exception cref="InvalidDataException">It cannot. The message goes on from the chunk's name.</exception>
    public static void Unpack(Compression compression, ArraySegment<byte> packed, Span<byte> plain)
    {
        int length = compression switch
        {
            Compression.Blosc => Blosc.Unpack(packed, plain),
            Compression.Zstandard => UnpackZstandard(packed, plain),
            Compression.Gzip => ReadAll(new GZipStream(StreamOf(packed), CompressionMode.Decompress), plain),
            Compression.Zlib => ReadAll(new ZLibStream(StreamOf(packed), CompressionMode.Decompress), plain),
            Compression.Lz4 => LZ4Codec.Decode(packed, plain),
            _ => packed.AsSpan().TryCopyTo(plain) ? packed.Count : throw TooLarge(),
        };
        if (length < 0) throw Damaged("its codec cannot unpack it");
        if (length < plain.Length) throw Damaged($"it gives {length} bytes where {plain.Length} are due");
    }

    /// <summary>Packs with Zstandard and its checksum.</summary>
    public static ReadOnlySpan<byte> Pack(ReadOnlySpan<byte> plain, Span<byte> room)
    {
        using var compressor = new Compressor(ZstandardLevel);
        compressor.SetParameter(ZSTD_cParameter.ZSTD_c_checksumFlag, 1);
        return room[..compressor.Wrap(plain, room)];
    }

    /// <summary>More than any codec takes for so many bytes, however badly they pack.</summary>
    public static int MostPackedBytes(int plainBytes) => plainBytes + (plainBytes / 4) + (64 << 10);

    public static InvalidDataException Damaged(string sign) => new($"is damaged: {sign}");

    public static InvalidDataException TooLarge() => new("unpacks past its size");

    private static MemoryStream StreamOf(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count);

    private static int UnpackZstandard(ReadOnlySpan<byte> packed, Span<byte> plain)
    {
        using var decompressor = new Decompressor();
        try
        {
            return decompressor.TryUnwrap(packed, plain, out int length) ? length : throw TooLarge();
        }
        catch (ZstdException)
        {
            return -1;
        }
    }

    private static int ReadAll(Stream unpacking, Span<byte> plain)
    {
        int length;
        try
        {
            using (unpacking)
            {
                // Reading on to the end is what checks the checksum.
                length = unpacking.ReadAtLeast(plain, plain.Length, throwOnEndOfStream: false);
                if (unpacking.ReadByte() >= 0) length++;
            }
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            return -1;
        }

        return length <= plain.Length ? length : throw TooLarge();
    }
}
