using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Chooses each band's end and buckets from the levels of a few scattered cells. Only speed depends on it.</summary>
internal struct BandPlanner
{
    /// <summary>Neighbouring cells share cache lines, so the sample takes a few at a time.</summary>
    public const int RunLength = 4;

    /// <summary>The cells of so many levels stay in the cache from the filter to the search.</summary>
    public const int CachedLevels = 1024;

    /// <summary>This many decide most cells, after which a sweep finds little that still matters.</summary>
    private const double FirstBandLevelsPerCell = 2.5;

    /// <summary>The share of the memory to plan for, since the sample may be a little off.</summary>
    private const double Fullness = 0.9;

    private const int FewestBuckets = 16;

    private readonly int cells;
    private readonly int capacity;
    private readonly int mostBuckets;
    private readonly int bucketSize;
    private readonly bool allLevelsFit;

    // The distance between sampled runs, or zero for no sample.
    private readonly int stride;
    private bool fillsBand;
    private bool wasMisled;

    public BandPlanner(in BandMemory memory, int levelsPerCell)
    {
        ref readonly WorkspaceLayout layout = ref memory.Layout;
        (cells, capacity, mostBuckets) = (memory.CellCount, layout.BandCapacity, layout.BucketCount);
        bucketSize = BucketSize(layout.SortCapacity);
        allLevelsFit = (long)cells * levelsPerCell <= capacity;

        // Helpers filter out the levels that come too late to matter, which then cost less than another sweep would.
        fillsBand = memory.Trays.Workers > 1;
        if ((long)cells * levelsPerCell <= layout.SortCapacity) return;

        // The sample must fit a tray, and so be sorted in one piece.
        int runs = Math.Max(1, Math.Min(layout.SortCapacity / levelsPerCell, Math.Max(32, cells / 64)) / RunLength);
        stride = Math.Max(RunLength, (cells + runs - 1) / runs);
    }

    /// <summary>False for a grid whose levels can all be sorted at once.</summary>
    public readonly bool NeedsSample => stride != 0;

    /// <summary>The number of levels in a bucket to aim for.</summary>
    public static int BucketSize(int sortCapacity) => Math.Min(CachedLevels, sortCapacity / 2);

    /// <summary>The index of the first cell of a sampled run.</summary>
    public readonly long RunStart(int run) => ((long)run * stride) + Jitter.Within(run, stride - RunLength + 1);

    /// <summary>Stops trusting samples once one has ended a band far too early, which bounds the number of sweeps.</summary>
    public void Review(int collected) => wasMisled |= collected < capacity / 8;

    /// <summary>Starts the band that follows <paramref name="first"/>, given the sample's levels in order.</summary>
    public void Begin<TLevel>(ref BandBuckets buckets, WideLevel first, UncheckedSpan<TLevel> sample, int count)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        double levelsPerSample = (double)stride / RunLength;
        double wanted = fillsBand ? Fullness * capacity : Math.Min(Fullness * capacity, FirstBandLevelsPerCell * cells);
        fillsBand = true;
        if (count == 0)
        {
            buckets.Begin(new Band(first, WideLevel.End));
            return;
        }

        bool takesAll = allLevelsFit || wasMisled || count * levelsPerSample <= capacity;
        int last = takesAll ? count - 1 : Math.Min(count - 1, (int)(wanted / levelsPerSample));
        var band = new Band(first, takesAll ? WideLevel.End : WideLevel.AfterRank(sample[last].Rank));

        // A few outliers must not stretch the buckets: one more rank at each end catches them.
        int outliers = last / 1024;
        ulong from = Math.Max(sample[outliers].Rank, 1) - 1;
        ulong to = Math.Min(sample[last - outliers].Rank, ulong.MaxValue - 1) + 1;

        // A bucket for each rank needs no sort. Otherwise ask for twice enough, since their width must be a power of two.
        int bucketsWanted = to - from < (ulong)mostBuckets ? mostBuckets : (int)(2 * last * levelsPerSample / bucketSize);
        buckets.Begin(band, from, to, Math.Min(mostBuckets, Math.Max(FewestBuckets, bucketsWanted)));
    }
}
