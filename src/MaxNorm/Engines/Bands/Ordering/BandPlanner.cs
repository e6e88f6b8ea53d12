namespace MaxNorm.Engines.Bands;

/// <summary>Chooses each band's end and buckets from the levels of a few scattered cells. Only speed depends on it.</summary>
internal unsafe struct BandPlanner
{
    /// <summary>Neighbouring cells share cache lines, so the sample takes a few at a time.</summary>
    public const int RunLength = 4;

    /// <summary>The distance between sampled runs, or zero for a grid whose levels can all be sorted at once.</summary>
    public readonly int Stride;

    /// <summary>This many decide most cells, after which a sweep finds little that still matters.</summary>
    private const double FirstBandLevelsPerCell = 2.5;

    private readonly int cells;
    private readonly int capacity;
    private readonly int bucketCount;
    private readonly int bucketSize;
    private readonly bool allLevelsFit;
    private bool fillsBand;
    private bool wasMisled;

    public BandPlanner(int cells, int levelsPerCell, in WorkspaceLayout layout, bool isShared)
    {
        // With threads the levels that come too late to matter are filtered beside the search, so they cost less than another sweep.
        fillsBand = isShared;
        (this.cells, capacity, bucketCount) = (cells, layout.BandCapacity, layout.BucketCount);
        bucketSize = Math.Min(BandFeeder.BucketSize, layout.SortCapacity / 2);
        allLevelsFit = (long)cells * levelsPerCell <= capacity;
        if ((long)cells * levelsPerCell <= layout.SortCapacity) return;

        // The sample must fit the sort buffer, and so be sorted in one piece.
        int runs = Math.Max(1, Math.Min(layout.SortCapacity / levelsPerCell, Math.Max(32, cells / 64)) / RunLength);
        Stride = Math.Max(RunLength, (cells + runs - 1) / runs);
    }

    /// <summary>The index of the first cell of a sampled run.</summary>
    public readonly long RunStart(int run) => ((long)run * Stride) + Jitter.Within(run, Stride - RunLength + 1);

    /// <summary>Stops trusting samples once one has ended a band far too early, which bounds the number of sweeps.</summary>
    public void Review(int collected) => wasMisled |= collected < capacity / 8;

    /// <summary>Starts the band that follows <paramref name="first"/>, given the sample's levels in order.</summary>
    public void Begin<TEntry>(ref BandBuckets buckets, WideEntry first, TEntry* sample, int count)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        double levelsPerSample = (double)Stride / RunLength;
        double wanted = fillsBand ? 0.9 * capacity : Math.Min(0.9 * capacity, FirstBandLevelsPerCell * cells);
        fillsBand = true;
        if (count == 0)
        {
            buckets.Begin(new Band(first, WideEntry.End), 0, 0, 1);
            return;
        }

        bool takesAll = allLevelsFit || wasMisled || count * levelsPerSample <= capacity;
        int last = takesAll ? count - 1 : Math.Min(count - 1, (int)(wanted / levelsPerSample));
        var band = new Band(first, takesAll ? WideEntry.End : new WideEntry(sample[last].Rank, ulong.MaxValue));

        // A few outliers must not stretch the buckets: one more bucket at each end catches them.
        int outliers = last / 1024;
        ulong from = sample[outliers].Rank, to = sample[last - outliers].Rank;
        (from, to) = (Math.Max(from, 1) - 1, Math.Min(to, ulong.MaxValue - 1) + 1);
        int bucketsWanted = to - from < (ulong)bucketCount ? bucketCount : (int)(2 * last * levelsPerSample / bucketSize);
        buckets.Begin(band, from, to, Math.Min(bucketCount, Math.Max(16, bucketsWanted)));
    }
}
