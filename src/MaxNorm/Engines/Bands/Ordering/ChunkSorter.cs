using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Copies a chunk to a tray, less the levels that no longer matter, and sorts it there. Any thread may use it.</summary>
internal readonly unsafe struct ChunkSorter(in BandMemory memory)
{
    private readonly int capacity = memory.Layout.SortCapacity;

    // It only reads the blocks of a claimed chunk, which no other thread touches.
    private readonly BlockLists lists = new(memory);

    // The states of so large a grid leave the nearer caches, and the filter would wait for a few at a time.
    private readonly bool prefetchesStates = memory.CellCount >= 1 << 19;

    /// <summary>Sorts the one list of a sample, and returns its length.</summary>
    public int SortSample<TLevel, TTopology>(in BandBuckets buckets, in Tray tray)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
    {
        var sample = new Chunk { Source = buckets.Lists.Read(0) };
        sample.Source.Left = Math.Min(sample.Source.Left, capacity);
        Sort<TLevel, TTopology>(ref sample, tray, filter: default, filters: false);
        return sample.Sorted.Count;
    }

    /// <summary>Fills <see cref="Tray.Sorted"/>, and <see cref="Tray.SortedIds"/> for <see cref="Chunk.Sorted"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public void Sort<TLevel, TTopology>(ref Chunk chunk, in Tray tray, in LevelFilter<TTopology> filter, bool filters)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
    {
        Debug.Assert(chunk.Source.Left <= capacity);
        UncheckedSpan<TLevel> levels = tray.Sorted<TLevel>();
        int count = (int)(filters ? Gather(chunk.Source, levels, filter) : Gather(chunk.Source, levels));
        if (!chunk.HasOneRank)
        {
            int* counters = tray.Counters<TLevel>().Address(0, EntrySort.Counters);
            EntrySort.Sort(levels.Address(0, count), count, tray.Spare<TLevel>().Address(0, count), counters);
        }

        UncheckedSpan<ulong> ids = tray.SortedIds<TLevel>();
        nint index = 0;
        for (; typeof(TLevel) == typeof(NarrowLevel) && index + Vector<ulong>.Count <= count; index += Vector<ulong>.Count)
        {
            ids.Store(index, NarrowLevel.Ids(levels.As<ulong>().Load(index)));
        }

        for (; index < count; index++) ids[index] = levels[index].Id;
        Unsafe.InitBlockUnaligned(ids.Address(count, LevelList.Lookahead), 0, LevelList.Lookahead * sizeof(ulong));
        chunk.Sorted = new LevelList(ids, count, isInTermOrder: count == 0 || levels[0].Rank == levels[count - 1].Rank);
    }

    /// <summary>Appends the levels of a block that matter. To avoid a branch it writes each, and counts only those.</summary>
    [MethodImpl(Compile.Hot)]
    private static nint Filter<TLevel, TTopology>(
        UncheckedSpan<TLevel> block,
        nint length,
        UncheckedSpan<TLevel> nextBlock,
        UncheckedSpan<TLevel> kept,
        ref LevelFilter<TTopology> filter)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
    {
        nint count = 0;
        for (nint index = 0; index < length; index++)
        {
            nextBlock.Prefetch(index);
            TLevel level = block[index];
            kept[count] = level;
            count += filter.Matters(new Level(level.Id)) ? 1 : 0;
        }

        return count;
    }

    // The filter comes by value, so that its cache lines are this thread's alone.
    [MethodImpl(Compile.Hot)]
    private nint Gather<TLevel, TTopology>(BlockLists.Reader reader, UncheckedSpan<TLevel> kept, LevelFilter<TTopology> filter)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
    {
        nint count = 0;
        while (lists.NextBlock(ref reader, out UncheckedSpan<TLevel> block, out int length))
        {
            for (int index = 0; prefetchesStates && index < length; index++) filter.Prefetch(new Level(block[index].Id));
            count += Filter(block, length, lists.Pool<TLevel>().From(reader.Block), kept.From(count), ref filter);
        }

        return count;
    }

    [MethodImpl(Compile.Hot)]
    private nint Gather<TLevel>(BlockLists.Reader reader, UncheckedSpan<TLevel> kept)
        where TLevel : unmanaged
    {
        nint count = 0;
        while (lists.NextBlock(ref reader, out UncheckedSpan<TLevel> block, out int length))
        {
            UncheckedSpan<TLevel> nextBlock = lists.Pool<TLevel>().From(reader.Block);
            for (int index = 0; index < length; index += WorkspaceLayout.Alignment / sizeof(TLevel)) nextBlock.Prefetch(index);
            Unsafe.CopyBlockUnaligned(kept.Address(count, length), block.Address(0, length), (uint)(length * sizeof(TLevel)));
            count += length;
        }

        return count;
    }
}
