using System.Numerics;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// Hands out a problem's levels by falling cost, ties in term order. It is a stable radix sort from the highest digit,
/// which refines a bucket only when its turn comes, and first drops the levels whose vertices have been decided by then.
/// </summary>
internal sealed class LevelSchedule<T>(TermList<T> terms, RemainingLabelings remaining, SolveMonitor monitor)
    where T : unmanaged, INumber<T>
{
    private const int InsertionLimit = 24;
    private const int LevelsPerAdvance = 1024;
    private const int Lookahead = 4;

    private readonly BucketedLevels<T> all = new(terms, monitor.Cancellation);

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

    private static void InsertionSort(Span<ScheduledLevel<T>> levels)
    {
        for (int next = 1; next < levels.Length; next++)
        {
            ScheduledLevel<T> level = levels[next];
            int place = next;
            for (; place > 0 && levels[place - 1].Cost < level.Cost; place--)
                levels[place] = levels[place - 1];

            levels[place] = level;
        }
    }

    // Each call takes at least five bits off the range of keys, which bounds the depth.
    private void SortAndForbid(Span<ScheduledLevel<T>> levels, Span<ScheduledLevel<T>> spare)
    {
        levels = DropDecided(levels);
        if (IsSorted(levels))
        {
            Forbid(levels);
            return;
        }

        if (levels.Length <= InsertionLimit)
        {
            ForbidNearlySorted(levels);
            return;
        }

        KeyBuckets buckets = BucketsFor(levels);
        Span<int> ends = stackalloc int[buckets.Count];
        Scatter(levels, buckets, ends, spare);

        // Small buckets are left to pile up, and share one insertion sort.
        int start = 0, pending = 0;
        foreach (int end in ends)
        {
            if (end - start > InsertionLimit)
            {
                ForbidNearlySorted(spare[pending..start]);
                SortAndForbid(spare[start..end], levels);
                pending = end;
            }

            start = end;
        }

        ForbidNearlySorted(spare[pending..start]);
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

        return new KeyBuckets(lowest, highest, levels.Length);
    }

    private void Scatter(ReadOnlySpan<ScheduledLevel<T>> levels, KeyBuckets buckets, Span<int> ends, Span<ScheduledLevel<T>> destination)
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

    private void ForbidNearlySorted(Span<ScheduledLevel<T>> levels)
    {
        InsertionSort(levels);
        Forbid(levels);
    }

    private void Forbid(ReadOnlySpan<ScheduledLevel<T>> levels)
    {
        for (int start = 0; start < levels.Length; start += LevelsPerAdvance)
        {
            ReadOnlySpan<ScheduledLevel<T>> batch = levels.Slice(start, Math.Min(LevelsPerAdvance, levels.Length - start));
            for (int index = 0; index < batch.Length; index++)
            {
                if (index + Lookahead < batch.Length)
                {
                    remaining.Prefetch(batch[index + Lookahead].First);
                    remaining.Prefetch(batch[index + Lookahead].Second);
                }

                remaining.Forbid(batch[index].First, batch[index].Second, batch[index].Entries);
            }

            monitor.Advance(batch.Length);
        }
    }
}
