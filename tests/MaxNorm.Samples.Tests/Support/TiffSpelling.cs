using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace MaxNorm.Samples.Tests;

/// <summary>Spells out a TIFF byte by byte, so that the reader is not tested against its own library.</summary>
internal sealed record TiffSpelling(int Width, int Height)
{
    public int Samples { get; init; } = 1;

    public bool IsBigEndian { get; init; }

    public bool IsBigTiff { get; init; }

    public bool IsTiled { get; init; }

    public bool IsPlanar { get; init; }

    public bool IsDeflated { get; init; }

    /// <summary>Whether to give only the first page a directory.</summary>
    public bool IsOneBlock { get; init; }

    public string Description { get; init; } = "";

    /// <summary>Tags of 16-bit values, to add or to put in place of the usual ones.</summary>
    public Dictionary<int, int[]> Tags { get; init; } = [];

    /// <summary>Tags of text, of doubles, or of rationals as a numerator and a denominator.</summary>
    public Dictionary<int, object> RichTags { get; init; } = [];

    /// <summary>Tags of 16-bit values for the pages after the first.</summary>
    public Dictionary<int, int[]> LaterTags { get; init; } = [];

    private int Word => IsBigTiff ? 8 : 4;

    /// <summary>Makes as many pages as the samples fill.</summary>
    public byte[] Make<T>(T[] samples)
        where T : unmanaged, INumber<T>
    {
        List<byte> file = [.. IsBigEndian ? "MM"u8 : "II"u8, .. IsBigTiff ? [.. Bytes(43, 2), .. Bytes(8, 2), 0, 0] : Bytes(42, 2), .. new byte[Word]];
        int link = file.Count - Word;
        byte[][][] pages = [.. samples.Chunk(Width * Height * Samples).Select(page => Blocks(page).ToArray())];
        long[][] offsets = Array.ConvertAll(pages, page => Array.ConvertAll(page, block => Append(file, block)));
        for (int index = 0; index < (IsOneBlock ? 1 : pages.Length); index++)
        {
            SortedDictionary<int, (int Type, int Count, byte[] Values)> entries = [];
            foreach ((int tag, int[] values) in UsualTags<T>().Concat(Tags).Concat(index > 0 ? LaterTags : []))
                entries[tag] = (3, values.Length, [.. values.SelectMany(value => Bytes(value, 2))]);
            (int, int, byte[]) Words(IEnumerable<long> values) => (IsBigTiff ? 16 : 4, values.Count(), [.. values.SelectMany(value => Bytes(value, Word))]);
            entries[IsTiled ? 324 : 273] = Words(offsets[index]);
            entries[IsTiled ? 325 : 279] = Words(pages[index].Select(block => block.LongLength));
            entries[270] = Spell(Description);
            foreach ((int tag, object value) in RichTags)
                entries[tag] = Spell(value);

            byte[] Field(byte[] values) => values.Length <= Word ? [.. values, .. new byte[Word - values.Length]] : Bytes(Append(file, values), Word);
            byte[] Entry(int tag, (int Type, int Count, byte[] Values) entry) =>
                [.. Bytes(tag, 2), .. Bytes(entry.Type, 2), .. Bytes(entry.Count, Word), .. Field(entry.Values)];
            long place =
                Append(file, [.. Bytes(entries.Count, IsBigTiff ? 8 : 2), .. entries.SelectMany(pair => Entry(pair.Key, pair.Value)), .. new byte[Word]]);
            Bytes(place, Word).CopyTo(CollectionsMarshal.AsSpan(file)[link..]);
            link = file.Count - Word;
        }

        return [.. file];
    }

    private static long Append(List<byte> file, byte[] bytes)
    {
        file.AddRange(bytes);
        return file.Count - bytes.Length;
    }

    private static byte[] Deflate(byte[] bytes)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
            zlib.Write(bytes);
        return compressed.ToArray();
    }

    private (int Type, int Count, byte[] Values) Spell(object value) => value switch
    {
        string text => (2, Encoding.UTF8.GetByteCount(text) + 1, Encoding.UTF8.GetBytes(text + '\0')),
        double[] numbers => (12, numbers.Length, [.. numbers.SelectMany(Bytes)]),
        (int numerator, int denominator) => (5, 1, [.. Bytes(numerator), .. Bytes(denominator)]),
        _ => throw new ArgumentException($"No TIFF type fits {value}."),
    };

    private Dictionary<int, int[]> UsualTags<T>()
        where T : INumber<T> => new()
        {
            [256] = [Width],
            [257] = [Height],
            [258] = [.. Enumerable.Repeat(8 * Unsafe.SizeOf<T>(), Samples)],
            [259] = [IsDeflated ? 8 : 1],
            [262] = [Samples < 3 ? 1 : 2],
            [277] = [Samples],
            [IsTiled ? 322 : 278] = [16],
            [IsTiled ? 323 : 278] = [16],
            [284] = [IsPlanar ? 2 : 1],
            [339] = [.. Enumerable.Repeat(T.CreateTruncating(0.5) != T.Zero ? 3 : T.CreateSaturating(-1) < T.Zero ? 2 : 1, Samples)],
        };

    private IEnumerable<byte[]> Blocks<T>(T[] page)
        where T : unmanaged =>
        from plane in Enumerable.Range(0, IsPlanar ? Samples : 1)
        from top in Enumerable.Sequence(0, Height - 1, 16)
        from left in Enumerable.Sequence(0, Width - 1, IsTiled ? 16 : Width)
        let bytes = (
            from y in Enumerable.Range(top, IsTiled ? 16 : Math.Min(16, Height - top))
            from x in Enumerable.Range(left, IsTiled ? 16 : Width)
            from sample in Enumerable.Range(plane, IsPlanar ? 1 : Samples)
            from part in Bytes(x < Width && y < Height ? page[(y * Width + x) * Samples + sample] : default)
            select part).ToArray()
        select IsDeflated ? Deflate(bytes) : bytes;

    private byte[] Bytes(long value, int length) => Bytes(value)[IsBigEndian ? ^length.. : ..length];

    private byte[] Bytes<T>(T value)
        where T : unmanaged
    {
        byte[] bytes = MemoryMarshal.AsBytes<T>([value]).ToArray();
        return IsBigEndian ? [.. bytes.Reverse()] : bytes;
    }
}
