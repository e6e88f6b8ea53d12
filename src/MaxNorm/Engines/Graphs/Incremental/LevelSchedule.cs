using System.Numerics;
using MaxNorm.Common;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// Forbids a problem's levels by falling cost, with ties in term order. It is a lazy radix sort, highest digit first: a bucket
/// is split or sorted only when its turn comes. By then many of its levels have both vertices decided, and are dropped unsorted.
/// </summary>
internal sealed class LevelSchedule<T>(TermList<T> terms, RemainingLabelings remaining, SolveMonitor monitor)
    where T : unmanaged, INumber<T>
{
    /// <summary>A bucket of more levels is split again, since sorting it would not fit the cache.</summary>
    private const int SortLimit = 1 << 14;
    private const int LevelsPerBucket = 256;
    private const int LevelsPerAdvance = 1024;
    private const int PrefetchDistance = 4;

    private readonly BucketedLevels<T> all = new(terms, monitor.Cancellation);
    private readonly int[] counters = new int[EntrySort.Counters];

    public int Count => all.Levels.Length;

    public void ForbidByFallingCost()
    {
        ScheduledLevel<T>[] spare = GC.AllocateUninitializedArray<ScheduledLevel<T>>(all.LargestBucket);
        int start = 0;
        foreach (int end in all.Ends)
        {
            SortAndForbid(all.Levels.AsSpan(start..end), spare);
            start = end;
        }
    }

    // Each split takes at least seven bits off the range of keys, so the recursion is shallow.
    private void SortAndForbid(Span<ScheduledLevel<T>> levels, Span<ScheduledLevel<T>> spare)
    {
        levels = DropDecided(levels);
        if (levels.IsEmpty)
            return;

        if (levels.Length <= SortLimit)
        {
            Sort(levels, spare);
        }
        else if (!IsSorted(levels))
        {
            SplitAndForbid(levels, spare);
            return;
        }

        Forbid(levels);
    }

    private unsafe void Sort(Span<ScheduledLevel<T>> levels, Span<ScheduledLevel<T>> spare)
    {
        fixed (ScheduledLevel<T>* first = levels, room = spare[..levels.Length])
        fixed (int* firstCounter = counters)
            EntrySort.Sort(first, levels.Length, room, firstCounter);
    }

    private void SplitAndForbid(Span<ScheduledLevel<T>> levels, Span<ScheduledLevel<T>> spare)
    {
        KeyBuckets buckets = BucketsFor(levels);
        Span<int> ends = stackalloc int[buckets.Count];
        Scatter(levels, buckets, ends, spare);

        int start = 0;
        foreach (int end in ends)
        {
            SortAndForbid(spare[start..end], levels);
            start = end;
        }
    }

    private Span<ScheduledLevel<T>> DropDecided(Span<ScheduledLevel<T>> levels)
    {
        CancellationToken cancellation = monitor.Cancellation;
        int kept = 0;
        foreach (ScheduledLevel<T> level in levels)
        {
            cancellation.ThrowIfCancellationRequested();
            levels[kept] = level;
            kept += remaining.AreDecided(level.First, level.Second) ? 0 : 1;
        }

        monitor.Advance(levels.Length - kept);
        return levels[..kept];
    }

    private bool IsSorted(ReadOnlySpan<ScheduledLevel<T>> levels)
    {
        CancellationToken cancellation = monitor.Cancellation;
        for (int next = 1; next < levels.Length; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (levels[next - 1].Cost < levels[next].Cost)
                return false;
        }

        return true;
    }

    private KeyBuckets BucketsFor(ReadOnlySpan<ScheduledLevel<T>> levels)
    {
        CancellationToken cancellation = monitor.Cancellation;
        (ulong lowest, ulong highest) = (ulong.MaxValue, ulong.MinValue);
        foreach (ref readonly ScheduledLevel<T> level in levels)
        {
            cancellation.ThrowIfCancellationRequested();
            KeyBuckets.Widen(ref lowest, ref highest, level.Key);
        }

        return new KeyBuckets(lowest, highest, levels.Length / LevelsPerBucket);
    }

    private void Scatter(
        ReadOnlySpan<ScheduledLevel<T>> levels, KeyBuckets buckets, Span<int> ends, Span<ScheduledLevel<T>> destination)
    {
        CancellationToken cancellation = monitor.Cancellation;
        ends.Clear();
        foreach (ref readonly ScheduledLevel<T> level in levels)
        {
            cancellation.ThrowIfCancellationRequested();
            ends[buckets.Of(level.Key)]++;
        }

        KeyBuckets.SizesToStarts(ends);
        foreach (ref readonly ScheduledLevel<T> level in levels)
        {
            cancellation.ThrowIfCancellationRequested();
            destination[ends[buckets.Of(level.Key)]++] = level;
        }
    }

    private void Forbid(ReadOnlySpan<ScheduledLevel<T>> levels)
    {
        for (int start = 0; start < levels.Length; start += LevelsPerAdvance)
        {
            ReadOnlySpan<ScheduledLevel<T>> batch = levels.Slice(start, Math.Min(LevelsPerAdvance, levels.Length - start));
            for (int index = 0; index < batch.Length; index++)
            {
                if (index + PrefetchDistance < batch.Length)
                {
                    remaining.Prefetch(batch[index + PrefetchDistance].First);
                    remaining.Prefetch(batch[index + PrefetchDistance].Second);
                }

                remaining.Forbid(batch[index].First, batch[index].Second, batch[index].Entries);
            }

            monitor.Advance(batch.Length);
        }
    }
}
