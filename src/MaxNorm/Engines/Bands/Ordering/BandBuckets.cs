using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The levels of one band, dealt by rank into a stack of lists with the dearest on top. Each list is in term order. A
/// sample only suggests the band and its buckets: when the levels overflow, the band ends earlier, and a bucket too
/// large to sort is split.
/// </summary>
internal partial struct BandBuckets(in BandMemory memory, CancellationToken cancellation)
{
    public BlockLists Lists = new(memory);
    public Band Band;

    /// <summary>The number of lists on the stack.</summary>
    public int Height;

    /// <summary>The number of levels collected.</summary>
    public int Count;

    private readonly int capacity = memory.Layout.BandCapacity;
    private readonly bool isWide = memory.Layout.IsWide;

    // A list that has left the stack keeps its last block for as long as it is on a tray, so each further tray takes one list.
    private readonly int listsForWideSplits = memory.Layout.ListCount - memory.Layout.HalvingLists - (memory.Trays.Count - 1);

    // A level's bucket is its rank >> bucketShift. List zero has bottomBucket, and each list above it the one before.
    private int bucketShift;
    private ulong bottomBucket;

    /// <summary>Starts to collect a band, with at most <paramref name="buckets"/> buckets across a range of ranks.</summary>
    [MethodImpl(Compile.Hot)]
    public void Begin(Band band, ulong fromRank, ulong toRank, int buckets)
    {
        Debug.Assert(fromRank <= toRank);
        (Band, Count) = (band, 0);
        bucketShift = ShiftFor(fromRank, toRank, buckets);
        bottomBucket = toRank >> bucketShift;
        Height = (int)(bottomBucket - (fromRank >> bucketShift)) + 1;
        Lists.Clear();
        for (int list = 0; list < Height; list++)
        {
            // The two end buckets also catch the ranks outside the range.
            Lists.Open(list);
            Lists.HasOneRank[list] = bucketShift == 0 && list > 0 && list < Height - 1;
        }
    }

    /// <summary>Starts to collect a band in a single list.</summary>
    public void Begin(Band band) => Begin(band, fromRank: 0, toRank: 0, buckets: 1);

    /// <summary>Replaces the top list by several with narrower ranges, unless all its levels have one cost.</summary>
    /// <param name="listSize">The size of list to aim for.</param>
    [MethodImpl(Compile.Hot)]
    public bool TrySplitTop<TLevel>(int listSize)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        int bottom = Height - 1;
        if (Lists.HasOneRank[bottom]) return false;

        (ulong from, ulong to) = RangeOfRanks<TLevel>(bottom);
        if (from == to) return false;

        // Even with no room, a split halves the range, so the lists kept back for halvings cannot run out.
        const int Widest = WorkspaceLayout.WidestSplit;
        BlockLists.Reader reader = Lists.Read(bottom);
        int room = (listsForWideSplits - Height) / 2;
        int wanted = to - from < Widest ? Widest : Math.Min(Widest, reader.Left / (listSize / 2));
        int shift = ShiftFor(from, to, Math.Min(wanted, room));
        Height += (int)((to >> shift) - (from >> shift));
        for (int list = bottom; list < Height; list++)
        {
            Lists.Open(list);
            Lists.HasOneRank[list] = shift == 0;
        }

        for (int block = reader.Block; Lists.NextBlock(ref reader, out UncheckedSpan<TLevel> levels, out int length);)
        {
            cancellation.ThrowIfCancellationRequested();
            for (nint index = 0; index < length; index++)
            {
                Lists.Append(bottom + (int)((to >> shift) - (levels[index].Rank >> shift)), levels[index]);
            }

            Lists.Free(block, block);
            block = reader.Block;
        }

        return true;
    }

    /// <summary>The smallest shift that leaves a range of ranks at most so many values, or two if that is more.</summary>
    [MethodImpl(Compile.Inline)]
    private static int ShiftFor(ulong from, ulong to, int buckets)
    {
        buckets = Math.Max(buckets, 2);
        int shift = Math.Max(0, BitOperations.Log2(to - from) - BitOperations.Log2((uint)buckets) - 1);
        while ((to >> shift) - (from >> shift) >= (ulong)buckets) shift++;
        return shift;
    }

    [MethodImpl(Compile.Inline)]
    private readonly (ulong From, ulong To) RangeOfRanks<TLevel>(int list)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        ulong from = ulong.MaxValue, to = 0;
        BlockLists.Reader reader = Lists.Read(list);
        while (Lists.NextBlock(ref reader, out UncheckedSpan<TLevel> levels, out int length))
        {
            cancellation.ThrowIfCancellationRequested();
            for (nint index = 0; index < length; index++)
            {
                ulong rank = levels[index].Rank;
                if (rank < from) from = rank;
                if (rank > to) to = rank;
            }
        }

        return (from, to);
    }

    /// <summary>Leaves the cheapest levels for a later sweep, until an eighth of the memory is free again.</summary>
    private void EndEarlier<TLevel>()
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        for (int list = 0; Count > capacity - (capacity / 8);)
        {
            int count = Lists.Count(list);
            if (count == 0)
            {
                list++;
                continue;
            }

            // The whole list goes, unless that would leave the band less than half full.
            TLevel cut = Count - count >= capacity / 2
                ? ListCut.First<TLevel>(Lists, list, cancellation)
                : ListCut.NearLastQuarter<TLevel>(Lists, list);
            Band.Last = WideLevel.BeforeTerm(cut.Rank, cut.Id);
            ListCut.KeepBefore(ref Lists, list, cut, cancellation);
            Count -= count - Lists.Count(list);
        }
    }
}
