namespace MaxNorm.Engines.Bands;

/// <summary>
/// Where each part of a solve lies in its one block of memory. The generator compiles this file too, to size the stack
/// of a fixed-size labeler, so a later version must never need more bytes for the same arguments.
/// </summary>
internal readonly struct WorkspaceLayout
{
    /// <summary>The rows that a term batch holds.</summary>
    public const int BatchRows = 256;

    /// <summary>A row of a batch has a cost and an id for each of a table's four entries.</summary>
    public const int BatchColumns = 8;

    /// <summary>The most levels that one batch can yield: a table's cheapest cost is no level.</summary>
    public const int BatchLevels = 3 * BatchRows;

    /// <summary>The most cells in one run of a sweep, so that a byte can number them.</summary>
    public const int LongestRun = 256;

    /// <summary>The low bits of a level's id, which say which of a table's entries belong to it.</summary>
    public const int EntryBits = 4;

    /// <summary>The most lists into which one list is split.</summary>
    public const int WidestSplit = 256;

    /// <summary>The counters of the radix sort: two digits of eight bits.</summary>
    public const int SortCounters = 2 * 256;

    /// <summary>Parts start on cache lines, and so must the block.</summary>
    public const int Alignment = 64;

    public readonly int Offsets;

    /// <summary>The bits of a level's id below its cell's index.</summary>
    public readonly int IdShift;

    /// <summary>Whether a level's rank or id needs over 32 bits, so that it takes 16 bytes rather than 8.</summary>
    public readonly bool IsWide;

    /// <summary>The most levels in one band.</summary>
    public readonly int BandCapacity;

    /// <summary>The most levels that are sorted at once.</summary>
    public readonly int SortCapacity;

    /// <summary>The most lists that a sweep deals levels into.</summary>
    public readonly int BucketCount;

    /// <summary>The lists kept back for splits in two: one for each bit of a cost.</summary>
    public readonly int HalvingLists;

    /// <summary>The most lists, with those that splitting adds.</summary>
    public readonly int ListCount;

    /// <summary>The levels in one block of a list. It is a power of two.</summary>
    public readonly int BlockSize;

    // An element for each cell: see CellMemory.
    public readonly Part States;
    public readonly Part Adjacency;
    public readonly Part Trail;
    public readonly Part Forest;

    // Tables that every sweep reads: see OpenCells.
    public readonly Part AllDistances;
    public readonly Part Deltas;

    // The first tray: see Tray.
    public readonly Part OpenDistances;
    public readonly Part Batch;
    public readonly Part Marks;
    public readonly Part Sort;

    // The band's levels: see BlockLists.
    public readonly Part Lists;
    public readonly Part NextBlocks;
    public readonly Part Pool;

    public readonly int GuardBytes;
    public readonly long Bytes;

    /// <summary>Lays out a solve on one thread.</summary>
    /// <param name="cells">The cells of the grid.</param>
    /// <param name="costBytes">The size of a cost.</param>
    /// <param name="offsets">The number of offsets.</param>
    /// <param name="levelsPerCell">The most levels that the terms of one cell can have.</param>
    /// <param name="searches">Whether the labeler needs adjacency rows and a trail.</param>
    /// <param name="guardBytes">Bytes to leave free after each part. Only Debug builds ask, and never on the stack.</param>
    public WorkspaceLayout(long cells, int costBytes, int offsets, int levelsPerCell, bool searches, int guardBytes = 0)
    {
        Offsets = offsets;
        IdShift = SlotBits(offsets) + EntryBits;
        IsWide = costBytes > 4 || cells << IdShift > 1L << 32;
        int levelBytes = IsWide ? 16 : 8;

        // Few bands mean few cost calls, so levels get what is left of about 48 bytes a cell, or 80 for 13 offsets.
        long tenthsPerCell = 31 + (2 * offsets) + (searches ? 0 : 12);
        long affordable = cells * tenthsPerCell / (IsWide && costBytes <= 4 ? 20 : 10);
        long levels = cells * levelsPerCell;
        BandCapacity = (int)Math.Min(levels, Clamp(affordable, 2 * BatchLevels, 1 << 30));

        // A large grid sorts its buckets whole: in pieces, their cells would lie too far apart for the cache.
        SortCapacity = (int)Math.Max(Clamp(cells / 4, 512, 1 << 14), Math.Min(cells / 128, 1 << 18));
        BucketCount = (int)Clamp(cells / 128, 16, 1024);
        BlockSize = cells >= 1 << 19 ? 128 : cells >= 1 << 11 ? 32 : 8;
        HalvingLists = 8 * costBytes;
        ListCount = BucketCount + (2 * Math.Min(BucketCount, WidestSplit)) + HalvingLists;

        // A band may overflow by one batch before it is cut short, and each list has a last block that is not full.
        long blocks = (Math.Min(levels, BandCapacity + BatchLevels) / BlockSize) + ListCount + 4;

        long end = 0;
        Part Next(long bytes)
        {
            var part = new Part(end, bytes);
            end += Align(bytes) + guardBytes;
            return part;
        }

        States = Next(cells);
        Adjacency = Next(searches ? cells * 2 * RowBytes(offsets) : 0);
        Trail = Next(searches ? 2 * Align(sizeof(int) * (cells + 1)) : 0);
        Forest = Next(sizeof(int) * (cells + 1));
        AllDistances = Next(LongestRun);
        Deltas = Next(sizeof(int) * offsets);
        OpenDistances = Next(LongestRun);
        Batch = Next(BatchColumns * BatchRows * Math.Max(costBytes, 4));
        Marks = Next(4 * BatchRows / 8);
        Sort = Next((2L * SortCapacity * levelBytes) + (sizeof(int) * SortCounters));
        Lists = Next(((3L * sizeof(int)) + sizeof(bool)) * ListCount);
        NextBlocks = Next(sizeof(int) * blocks);
        Pool = Next(blocks * BlockSize * levelBytes);
        GuardBytes = guardBytes;
        Bytes = end;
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

    public static long Align(long bytes) => (bytes + Alignment - 1) & -Alignment;

    private static long Clamp(long value, long least, long most) => Math.Min(Math.Max(value, least), most);

    /// <summary>A range of bytes, counted from the start of the block.</summary>
    public readonly struct Part(long start, long bytes)
    {
        public readonly long Start = start;
        public readonly long Bytes = bytes;

        public Part Moved(long distance) => new(Start + distance, Bytes);
    }
}
