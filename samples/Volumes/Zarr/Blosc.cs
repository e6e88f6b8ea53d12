using System.Buffers.Binary;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Unpacks the container of Blosc 1, for which .NET has no library. After a header comes the offset of each block. A block is
/// shuffled, perhaps split into a stream for each byte of a sample, and each stream is packed by an ordinary codec.
/// </summary>
internal static class Blosc
{
    private const int HeaderBytes = 16, FormatVersion = 2;

    // The bits of the header's flags. The top three name the codec.
    private const int ByteShuffled = 1, Stored = 2, BitShuffled = 4, Reserved = 8, Unsplit = 16, CodecShift = 5;

    // Whatever the flags say, a block is not split into more streams than this, or into shorter ones.
    private const int MostStreams = 16, ShortestStream = 128;

    /// <returns>The number of bytes that it wrote.</returns>
    public static int Unpack(ArraySegment<byte> packed, Span<byte> plain)
    {
        if (packed.Count < HeaderBytes) throw Codecs.Damaged("it is shorter than a Blosc header");

        (int version, int flags, int sampleBytes) = (packed[0], packed[2], packed[3]);
        (int plainBytes, int blockBytes, int packedBytes) = (IntAt(packed, 4), IntAt(packed, 8), IntAt(packed, 12));
        if (packedBytes != packed.Count) throw Codecs.Damaged("its length is not the one in its Blosc header");
        if (version != FormatVersion) throw new InvalidDataException($"has the Blosc format {version}, which is not supported");
        if ((uint)plainBytes > plain.Length) throw Codecs.TooLarge();
        if (sampleBytes == 0 || blockBytes <= 0 || (flags & Reserved) != 0) throw Codecs.Damaged("its Blosc header is invalid");

        if ((flags & Stored) != 0) Codecs.Unpack(Compression.None, packed[HeaderBytes..], plain[..plainBytes]);
        else UnpackBlocks(packed, plain[..plainBytes], flags, sampleBytes, blockBytes);
        return plainBytes;
    }

    private static void UnpackBlocks(ArraySegment<byte> packed, Span<byte> plain, int flags, int sampleBytes, int blockBytes)
    {
        Compression codec = CodecOf(flags >> CodecShift);
        bool isByteShuffled = (flags & ByteShuffled) != 0 && sampleBytes > 1, isBitShuffled = (flags & BitShuffled) != 0;
        bool isSplit = (flags & Unsplit) == 0 && sampleBytes <= MostStreams && blockBytes / sampleBytes >= ShortestStream;
        using var shuffled = new PooledBytes(Math.Min(blockBytes, plain.Length));

        for (int index = 0; !plain.IsEmpty; index++)
        {
            Span<byte> block = plain[..Math.Min(blockBytes, plain.Length)];
            Span<byte> unpacked = isByteShuffled || isBitShuffled ? shuffled.Span[..block.Length] : block;
            int streams = isSplit && block.Length == blockBytes ? sampleBytes : 1;
            UnpackStreams(packed, IntAt(packed, HeaderBytes + (index * sizeof(int))), codec, streams, unpacked);

            if (isByteShuffled) Shuffles.UndoByteShuffle(unpacked, block, sampleBytes);
            else if (isBitShuffled) Shuffles.UndoBitShuffle(unpacked, block, sampleBytes);
            plain = plain[block.Length..];
        }
    }

    /// <summary>Each stream has its packed length in front. One that did not shrink is stored as it is.</summary>
    private static void UnpackStreams(ArraySegment<byte> packed, int offset, Compression codec, int streams, Span<byte> block)
    {
        if (block.Length % streams != 0) throw Codecs.Damaged("its Blosc blocks do not hold whole samples");

        int plainBytes = block.Length / streams;
        for (int stream = 0; stream < streams; stream++)
        {
            int length = IntAt(packed, offset);
            offset += sizeof(int);
            if (length <= 0 || length > packed.Count - offset) throw PointsOutside();

            Span<byte> plain = block.Slice(stream * plainBytes, plainBytes);
            Codecs.Unpack(length == plainBytes ? Compression.None : codec, packed.Slice(offset, length), plain);
            offset += length;
        }
    }

    private static Compression CodecOf(int number) => number switch
    {
        0 => throw Unsupported("'blosclz'"),
        1 => Compression.Lz4,
        2 => throw Unsupported("'snappy'"),
        3 => Compression.Zlib,
        4 => Compression.Zstandard,
        _ => throw Unsupported($"number {number}"),
    };

    private static int IntAt(ReadOnlySpan<byte> packed, int offset) =>
        offset >= 0 && offset <= packed.Length - sizeof(int)
            ? BinaryPrimitives.ReadInt32LittleEndian(packed[offset..])
            : throw PointsOutside();

    private static InvalidDataException PointsOutside() => Codecs.Damaged("a Blosc block lies outside it");

    private static InvalidDataException Unsupported(string codec) => new($"has the Blosc codec {codec}, which is not supported");
}
