namespace MaxNorm.Engines.Bands;

/// <summary>
/// Where each part of a solve lies in its one block of memory. The generator compiles this file too, to size the stack
/// of a fixed-size labeler, so a later version must never need more bytes for the same arguments.
/// </summary>
internal readonly struct WorkspaceLayout
{
    /// <summary>The rows that a term batch holds.</summary>
    public const int BatchRows = 256;

    /// <summary>The most levels that one batch can yield.</summary>
    public const int BatchLevels = 3 * BatchRows;

    /// <summary>The counters of the radix sort: two digits of eight bits.</summary>
    public const int SortCounters = 2 * 256;

    /// <summary>Parts start on cache lines, and so must the block.</summary>
    public const int Alignment = 64;

    public readonly int IdShift;
    public readonly bool IsWide;
    public readonly int BandCapacity;
    public readonly int SortCapacity;
    public readonly int BucketCount;
    public readonly int ListCount;
    public readonly int BlockSize;

    // Byte offsets. Cell states come first, at zero.
    public readonly long Adjacency;
    public readonly long Trail;
    public readonly long Causes;
    public readonly long Forest;
    public readonly long CellLists;
    public readonly long Batch;
    public readonly long SortBuffers;
    public readonly long Counters;
    public readonly long Lists;
    public readonly long Links;
    public readonly long Pool;
    public readonly long Bytes;

    public WorkspaceLayout(long cells, int costBytes, int offsets, int levelsPerCell, bool searches)
    {
        IdShift = SlotBits(offsets) + 4;
        IsWide = costBytes > 4 || cells << IdShift > 1L << 32;
        int entryBytes = IsWide ? 16 : 8;

        // Few bands mean few cost calls, so levels get what is left of about 48 bytes a cell, or 80 for 13 offsets.
        long tenths = 31 + (2 * offsets) + (searches ? 0 : 12);
        long affordable = cells * tenths / (IsWide && costBytes <= 4 ? 20 : 10);
        long levels = cells * levelsPerCell;
        BandCapacity = (int)Math.Min(levels, Clamp(affordable, 2 * BatchLevels, 1 << 30));

        // A large grid sorts its buckets whole: in pieces, their cells would lie too far apart for the cache.
        SortCapacity = (int)Math.Max(Clamp(cells / 4, 512, 1 << 14), Math.Min(cells / 128, 1 << 18));
        BucketCount = (int)Clamp(cells / 128, 16, 1024);
        BlockSize = cells >= 1 << 19 ? 128 : cells >= 1 << 11 ? 32 : 8;

        // Splitting adds lists: twice a full fan-out, then one for each halving of the key range.
        ListCount = BucketCount + (2 * Math.Min(BucketCount, 256)) + (8 * costBytes);
        long blocks = (Math.Min(levels, BandCapacity + BatchLevels) / BlockSize) + ListCount + 4;

        long searchInts = searches ? 4 * (cells + 1) : 0;
        Adjacency = Align(cells);
        Trail = Adjacency + Align(searches ? cells * 2 * RowBytes(offsets) : 0);
        Causes = Trail + Align(searchInts);
        Forest = Causes + Align(searchInts);
        CellLists = Forest + Align(4 * (cells + 1));
        Batch = CellLists + Align((2 * 256) + (4 * offsets));
        SortBuffers = Batch + (8L * BatchRows * Math.Max(costBytes, 4)) + (BatchRows / 2);
        Counters = SortBuffers + Align(2L * SortCapacity * entryBytes);
        Lists = Counters + (4 * SortCounters);
        Links = Lists + Align(13L * ListCount);
        Pool = Links + Align(4 * blocks);
        Bytes = Pool + (blocks * BlockSize * entryBytes);
    }

    /// <summary>The bits that number a cell's terms: slot zero is the unary term, and the offsets follow.</summary>
    public static int SlotBits(int offsets)
    {
        int bits = 0;
        while (offsets >> bits != 0) bits++;
        return bits;
    }

    /// <summary>The size of an adjacency row: two bits for each offset and for its mirror.</summary>
    public static int RowBytes(int offsets) => offsets <= 2 ? 1 : offsets <= 4 ? 2 : offsets <= 8 ? 4 : offsets <= 16 ? 8 : 16;

    private static long Align(long bytes) => (bytes + Alignment - 1) & -Alignment;

    private static long Clamp(long value, long least, long most) => Math.Min(Math.Max(value, least), most);
}
