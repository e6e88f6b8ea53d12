using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Takes a band's lists from the top, drops the levels that no longer matter, and sorts the rest.</summary>
internal unsafe struct BandFeeder(byte* memory, in WorkspaceLayout layout, int cells)
{
    /// <summary>The size of bucket whose cells stay in the cache from the filter to the search.</summary>
    public const int BucketSize = 1024;

    /// <summary>Where <see cref="Next"/> puts its entries.</summary>
    public readonly void* Buffer = memory + layout.SortBuffers;

    private readonly int capacity = layout.SortCapacity;
    private readonly int* counters = (int*)(memory + layout.Counters);

    // The states of a larger grid lie beyond the caches, and the filter would wait for a few at a time.
    private readonly bool prefetches = cells >= 1 << 21;
    private BlockLists.Reader reader = new() { Left = -1 };
    private int chunk;

    /// <summary>The number of levels read from all bands, dropped ones included.</summary>
    public long Read;

    /// <summary>Sorts the one list of a sample into <see cref="Buffer"/>, and returns its length.</summary>
    public int SortSample<TEntry, TGraph>(ref BandBuckets buckets, ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        Read -= buckets.Count;
        return Next<TEntry, TGraph>(ref buckets, ref graph, filters: false);
    }

    /// <summary>Fills <see cref="Buffer"/> with the next levels in order.</summary>
    /// <returns>Their number, or −1 when the band is used up.</returns>
    public int Next<TEntry, TGraph>(ref BandBuckets buckets, ref TGraph graph, bool filters)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        if (reader.Left < 0)
        {
            if (buckets.Height == 0) return -1;
            while (buckets.Lists.Count(buckets.Height - 1) > capacity && buckets.SplitTop<TEntry>(Math.Min(BucketSize, capacity / 2)))
            {
            }

            // A list that is still too long has one cost, so it is in order already and can go in pieces.
            reader = buckets.Lists.Read(--buckets.Height);
            chunk = reader.Left > capacity ? Math.Min(BucketSize, capacity) - buckets.Lists.BlockSize : capacity;
        }

        TEntry* sorted = (TEntry*)Buffer;
        int length = Gather<TEntry, TGraph>(ref buckets.Lists, ref graph, filters);
        if (!buckets.Lists.HasOneRank[buckets.Height]) EntrySort.Sort(sorted, length, sorted + capacity, counters);
        return length;
    }

    /// <summary>The ids of the entries in <see cref="Buffer"/>, which keeps them.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly LevelList Levels<TEntry>(int count)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        TEntry* sorted = (TEntry*)Buffer;
        ulong* ids = (ulong*)(sorted + capacity);
        for (nint i = 0; i < count; i++) ids[i] = sorted[i].Id;

        // The counters follow this buffer, so there is room for the padding.
        Unsafe.InitBlockUnaligned(ids + count, 0, LevelList.Lookahead * sizeof(ulong));
        return new LevelList(ids, count, isInTermOrder: count == 0 || sorted[0].Rank == sorted[count - 1].Rank);
    }

    [MethodImpl(Compile.Hot)]
    private static TEntry* Filter<TEntry, TGraph>(TEntry* entries, TEntry* end, TEntry* kept, nint toComing, ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        for (; entries < end; entries++)
        {
            new UncheckedSpan<TEntry>(entries).Prefetch(toComing);
            TEntry entry = *entries;
            *kept = entry;
            kept += graph.Matters(new Level(entry.Id)) ? 1 : 0;
        }

        return kept;
    }

    [MethodImpl(Compile.Hot)]
    private int Gather<TEntry, TGraph>(ref BlockLists lists, ref TGraph graph, bool filters)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        TEntry* pool = (TEntry*)lists.Pool, kept = (TEntry*)Buffer;
        int taken = 0;
        for (; taken <= chunk && lists.Peek(ref reader, out int start, out int count); taken += count)
        {
            if (filters)
            {
                for (int i = 0; prefetches && i < count; i++) graph.Prefetch(new Level(pool[start + i].Id));
                kept = Filter(pool + start, pool + start + count, kept, reader.Block - start, ref graph);
            }
            else
            {
                for (int i = 0; i < count; i += 64 / sizeof(TEntry)) new UncheckedSpan<TEntry>(pool).Prefetch(reader.Block + i);
                Unsafe.CopyBlockUnaligned(kept, pool + start, (uint)(count * sizeof(TEntry)));
                kept += count;
            }

            lists.Free(start);
        }

        Read += taken;
        return (int)(kept - (TEntry*)Buffer);
    }
}
