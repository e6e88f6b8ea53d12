using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The levels of one band, dealt by rank into a stack of lists with the dearest on top. Each list is in term order. A
/// sample only suggests the band and its buckets: when the levels overflow, the band ends earlier, and a bucket too
/// large to sort is split.
/// </summary>
internal unsafe partial struct BandBuckets(byte* memory, in WorkspaceLayout layout, int trays, CancellationToken cancellation)
{
    public BlockLists Lists = new(memory, layout);
    public Band Band;

    /// <summary>The number of lists on the stack.</summary>
    public int Height;

    /// <summary>The number of levels collected.</summary>
    public int Count;

    private readonly int capacity = layout.BandCapacity;
    private readonly bool isWide = layout.IsWide;

    // A list that has left the stack keeps its last block for as long as it is on a tray.
    private readonly int spareLists = layout.ListCount - (trays - 1);
    private readonly int halvings = layout.ListCount - layout.BucketCount - (2 * Math.Min(layout.BucketCount, 256));
    private int shift;
    private ulong bottomBucket;

    /// <summary>Starts to collect a band, with at most <paramref name="buckets"/> buckets across a range of ranks.</summary>
    [MethodImpl(Compile.Hot)]
    public void Begin(Band band, ulong fromRank, ulong toRank, int buckets)
    {
        (Band, Count) = (band, 0);
        shift = ShiftFor(fromRank, toRank, buckets);
        bottomBucket = toRank >> shift;
        Height = (int)(bottomBucket - (fromRank >> shift)) + 1;
        Lists.Clear();
        for (int list = 0; list < Height; list++)
        {
            // The two end buckets also catch the ranks outside the range.
            Lists.Open(list);
            Lists.HasOneRank[list] = shift == 0 && list > 0 && list < Height - 1;
        }
    }

    /// <summary>Replaces the top list by several with narrower ranges, unless all its levels have one cost.</summary>
    /// <param name="listSize">The size of list to aim for.</param>
    /// <returns>Whether it split the list.</returns>
    [MethodImpl(Compile.Hot)]
    public bool SplitTop<TEntry>(int listSize)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        TEntry* pool = (TEntry*)Lists.Pool;
        int bottom = Height - 1;
        if (Lists.HasOneRank[bottom]) return false;

        ulong from = ulong.MaxValue, to = 0;
        for (BlockLists.Reader scan = Lists.Read(bottom); Lists.Peek(ref scan, out int start, out int count);)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = start; i < start + count; i++)
            {
                ulong rank = pool[i].Rank;
                if (rank < from) from = rank;
                if (rank > to) to = rank;
            }
        }

        if (from == to) return false;

        // Each split at least halves the range, so the lists kept back for halvings cannot run out.
        BlockLists.Reader reader = Lists.Read(bottom);
        int room = (spareLists - halvings - Height) / 2;
        int wanted = to - from < 256 ? 256 : Math.Min(256, reader.Left / (listSize / 2));
        int bits = ShiftFor(from, to, Math.Min(wanted, room));
        Height += (int)((to >> bits) - (from >> bits));
        for (int list = bottom; list < Height; list++)
        {
            Lists.Open(list);
            Lists.HasOneRank[list] = bits == 0;
        }

        while (Lists.Peek(ref reader, out int start, out int count))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = start; i < start + count; i++) Lists.Append(bottom + (int)((to >> bits) - (pool[i].Rank >> bits)), pool[i]);
            Lists.Free(start, start);
        }

        return true;
    }

    /// <summary>The smallest shift that leaves a range of ranks at most so many values, or two if that is more.</summary>
    [MethodImpl(Compile.Inline)]
    private static int ShiftFor(ulong from, ulong to, int buckets)
    {
        buckets = Math.Max(buckets, 2);
        int bits = Math.Max(0, BitOperations.Log2(to - from) - BitOperations.Log2((uint)buckets) - 1);
        while ((to >> bits) - (from >> bits) >= (ulong)buckets) bits++;
        return bits;
    }

    /// <summary>Leaves the cheapest levels for a later sweep, until an eighth of the memory is free again.</summary>
    private void EndEarlier<TEntry>()
        where TEntry : unmanaged, IEntry<TEntry>
    {
        for (int list = 0; Count > capacity - (capacity / 8);)
        {
            int count = Lists.Count(list);
            if (count == 0)
            {
                list++;
                continue;
            }

            TEntry cut = Count - count >= capacity / 2
                ? ListCut.First<TEntry>(Lists, list, cancellation)
                : ListCut.NearLastQuarter<TEntry>(Lists, list);
            Band.Last = new WideEntry(cut.Rank, cut.Id & ~15UL);
            ListCut.KeepBefore(ref Lists, list, cut, cancellation);
            Count -= count - Lists.Count(list);
        }
    }
}
