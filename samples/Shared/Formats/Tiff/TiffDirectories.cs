using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>The entries of a TIFF's directories, checked before LibTiff allocates whatever they claim.</summary>
internal sealed class TiffDirectories
{
    private readonly Stream file;

    public TiffDirectories(Stream file)
    {
        this.file = file;
        IsBigEndian = NumberAt(0, 1) == 'M';
        IsBigTiff = NumberAt(2, 2) == 43;

        // A directory is a count, the entries, and the place of the next.
        (int countBytes, int word) = IsBigTiff ? (8, 8) : (2, 4);
        int entryBytes = 4 + 2 * word;
        HashSet<long> seen = [];
        for (long at = NumberAt(word, word), room = file.Length; at != 0;)
        {
            long count = NumberAt(at, countBytes), first = at + countBytes;
            room -= countBytes + count * entryBytes;
            if (count is <= 0 or > ushort.MaxValue || room < 0 || !seen.Add(at))
                throw Refusals.Damaged(TiffReader.Format);

            Entry[] entries = [.. Enumerable.Range(0, (int)count).Select(index => ReadEntry(first + index * entryBytes, word))];
            long Length(TiffTag tag) => Array.Find(entries, entry => entry.Tag == (int)tag) is { Count: 1 } found ? NumberAt(found.Place, (int)found.Bytes) : 0;
            Refusals.CheckSize(Length(TiffTag.IMAGEWIDTH), Length(TiffTag.IMAGELENGTH));
            All.Add(entries);
            at = NumberAt(first + count * entryBytes, word);
        }
    }

    public bool IsBigEndian { get; }

    public bool IsBigTiff { get; }

    public List<Entry[]> All { get; } = [];

    private static ReadOnlySpan<byte> TypeSizes => [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 1, 1, 8, 8, 8];

    public long NumberAt(long at, int bytes)
    {
        Span<byte> digits = stackalloc byte[bytes];
        file.Position = at;
        if (file.ReadAtLeast(digits, bytes, throwOnEndOfStream: false) < bytes)
            throw Refusals.Truncated(TiffReader.Format);

        long number = 0;
        for (int index = 0; index < bytes; index++)
            number = (number << 8) | digits[IsBigEndian ? index : bytes - 1 - index];
        return number;
    }

    public byte[] BytesOf(Entry entry)
    {
        byte[] bytes = new byte[entry.Bytes];
        file.Position = entry.Place;
        file.ReadExactly(bytes);
        return bytes;
    }

    // An entry is a tag, a type, a count, and the values if they fit or else their place.
    private Entry ReadEntry(long at, int word)
    {
        int type = (int)NumberAt(at + 2, 2);
        long count = NumberAt(at + 4, word), bytes = count * (type < TypeSizes.Length ? TypeSizes[type] : 0), field = at + 4 + word;
        if (count < 0 || count > file.Length)
            throw Refusals.Damaged(TiffReader.Format);

        long place = bytes <= word ? field : NumberAt(field, word);
        return place <= file.Length - bytes ? new Entry((int)NumberAt(at, 2), type, count, bytes, place) : throw Refusals.Truncated(TiffReader.Format);
    }

    /// <summary>A tag, and the type, number, total size and place of its values.</summary>
    public readonly record struct Entry(int Tag, int Type, long Count, long Bytes, long Place);
}
