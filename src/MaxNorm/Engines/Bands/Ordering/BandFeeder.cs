using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Takes one band's lists from the top, drops the levels that no longer matter, and sorts the rest.</summary>
internal unsafe struct BandFeeder(byte* memory, in WorkspaceLayout layout, int cells, bool isShared)
{
    /// <summary>The size of bucket whose cells stay in the cache from the filter to the search.</summary>
    public const int BucketSize = 1024;

    private readonly byte* buffers = memory + layout.SortBuffers;
    private readonly byte* counters = memory + layout.Counters;
    private readonly int capacity = layout.SortCapacity;

    // Handing a part of a long list to another core has a fixed cost, which a longer part spreads.
    private readonly int partLength = Math.Min(isShared ? 4 * BucketSize : BucketSize, layout.SortCapacity) & -layout.BlockSize;

    // Only to read claimed blocks by, which no other thread touches.
    private readonly BlockLists lists = new(memory, layout);

    // The states of a larger grid lie beyond the caches, and the filter would wait for a few at a time.
    private readonly bool prefetches = cells >= 1 << 21;
    private BlockLists.Reader rest = new() { Left = -1 };
    private bool restIsLong;

    /// <summary>Where <see cref="Sort"/> puts its entries.</summary>
    public readonly TEntry* Sorted<TEntry>(nint shift)
        where TEntry : unmanaged => (TEntry*)(buffers + shift);

    /// <summary>Sorts the one list of a sample on tray zero, and returns its length.</summary>
    public readonly int SortSample<TEntry, TTopology>(ref BandBuckets buckets)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
    {
        var sample = new Chunk { Entries = buckets.Lists.Read(0) };
        sample.Entries.Left = Math.Min(sample.Entries.Left, capacity);
        Sort<TEntry, TTopology>(ref sample, shift: 0, filter: default, filters: false);
        return sample.Levels.Count;
    }

    /// <summary>Frees the blocks of a chunk, and replaces it by the next.</summary>
    /// <returns>False when the band is used up.</returns>
    public bool Claim<TEntry>(ref BandBuckets buckets, ref Chunk chunk)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        if (chunk.HasBlocks) buckets.Lists.Free(chunk.Entries.Block, chunk.LastBlock);
        if (rest.Left < 0)
        {
            if (buckets.Height == 0) return false;
            while (lists.Count(buckets.Height - 1) > capacity && buckets.SplitTop<TEntry>(Math.Min(BucketSize, capacity / 2)))
            {
            }

            // A list that is still too long has one cost, so it is in order already and can go in parts.
            rest = lists.Read(--buckets.Height);
            restIsLong = rest.Left > capacity;
        }

        chunk = new Chunk { HasBlocks = true, HasOneRank = lists.HasOneRank[buckets.Height] };
        chunk.Entries = lists.Take(buckets.Height, ref rest, restIsLong ? partLength : capacity, out chunk.LastBlock);
        return true;
    }

    /// <summary>Puts a chunk's entries in order on a tray, with their ids behind them.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly void Sort<TEntry, TTopology>(ref Chunk chunk, nint shift, in LevelFilter<TTopology> filter, bool filters)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
    {
        TEntry* sorted = Sorted<TEntry>(shift);
        int count = (int)(Gather(chunk.Entries, sorted, filter, filters) - sorted);
        if (!chunk.HasOneRank) EntrySort.Sort(sorted, count, sorted + capacity, (int*)(counters + shift));

        ulong* ids = (ulong*)(sorted + capacity);
        nint i = 0;
        for (; sizeof(TEntry) == 8 && i + Vector<ulong>.Count <= count; i += Vector<ulong>.Count)
        {
            NarrowEntry.Ids(Vector.Load((ulong*)sorted + i)).Store(ids + i);
        }

        for (; i < count; i++) ids[i] = sorted[i].Id;

        // The counters follow this buffer, so there is room for the padding.
        Unsafe.InitBlockUnaligned(ids + count, 0, LevelList.Lookahead * sizeof(ulong));
        chunk.Levels = new LevelList(ids, count, isInTermOrder: count == 0 || sorted[0].Rank == sorted[count - 1].Rank);
    }

    [MethodImpl(Compile.Hot)]
    private static TEntry* Filter<TEntry, TTopology>(TEntry* entries, TEntry* end, TEntry* kept, nint toComing, ref LevelFilter<TTopology> filter)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
    {
        for (; entries < end; entries++)
        {
            Cache.Prefetch(entries + toComing);
            TEntry entry = *entries;
            *kept = entry;
            kept += filter.Matters(new Level(entry.Id)) ? 1 : 0;
        }

        return kept;
    }

    // The filter comes by value, so that its cache lines are this thread's alone.
    [MethodImpl(Compile.Hot)]
    private readonly TEntry* Gather<TEntry, TTopology>(BlockLists.Reader reader, TEntry* kept, LevelFilter<TTopology> filter, bool filters)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
    {
        TEntry* pool = (TEntry*)lists.Pool;
        while (lists.Peek(ref reader, out int start, out int count))
        {
            if (filters)
            {
                for (int i = 0; prefetches && i < count; i++) filter.Prefetch(new Level(pool[start + i].Id));
                kept = Filter(pool + start, pool + start + count, kept, reader.Block - start, ref filter);
            }
            else
            {
                for (int i = 0; i < count; i += 64 / sizeof(TEntry)) Cache.Prefetch(pool + reader.Block + i);
                Unsafe.CopyBlockUnaligned(kept, pool + start, (uint)(count * sizeof(TEntry)));
                kept += count;
            }
        }

        return kept;
    }
}
