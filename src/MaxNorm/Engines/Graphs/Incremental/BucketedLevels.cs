using System.Numerics;
using MaxNorm.Common;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// A problem's levels in buckets by cost: the first pass of a radix sort. It goes through the terms twice, to count the
/// levels of each bucket and then to store them, so the levels need only one array of the exact size.
/// </summary>
/// <remarks>The band engine cannot share this, since going through its terms twice would call the cost members twice.</remarks>
internal sealed class BucketedLevels<T>
    where T : unmanaged, INumber<T>
{
    private const int TermsPerBatch = 64;

    private readonly CancellationToken cancellation;

    public BucketedLevels(TermList<T> terms, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        KeyBuckets buckets = BucketsFor(terms);
        Ends = new int[buckets.Count];
        Distribute(terms, buckets, destination: null);
        LargestBucket = Ends.Max();
        Levels = GC.AllocateUninitializedArray<ScheduledLevel<T>>(KeyBuckets.SizesToStarts(Ends));
        Distribute(terms, buckets, Levels);
    }

    /// <summary>The buckets from dearest to cheapest, each in term order.</summary>
    public ScheduledLevel<T>[] Levels { get; }

    /// <summary>Where each bucket ends.</summary>
    public int[] Ends { get; }

    public int LargestBucket { get; }

    private KeyBuckets BucketsFor(TermList<T> terms)
    {
        ulong lowest = terms.Count == 0 ? 0 : CostKey.Of(terms[0].Cost00);
        ulong highest = lowest;
        for (int block = 0; block < terms.BlockCount; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref readonly TermTable<T> term in terms.Block(block))
            {
                KeyBuckets.Widen(ref lowest, ref highest, CostKey.Of(term.Cost00));
                KeyBuckets.Widen(ref lowest, ref highest, CostKey.Of(term.Cost01));
                KeyBuckets.Widen(ref lowest, ref highest, CostKey.Of(term.Cost10));
                KeyBuckets.Widen(ref lowest, ref highest, CostKey.Of(term.Cost11));
            }
        }

        return new KeyBuckets(lowest, highest, terms.Count);
    }

    /// <summary>Counts each level in its bucket's end. With a destination, it also stores the level at that end.</summary>
    private void Distribute(TermList<T> terms, KeyBuckets buckets, ScheduledLevel<T>[]? destination)
    {
        Span<int> ends = Ends;
        Span<ScheduledLevel<T>> levels = stackalloc ScheduledLevel<T>[TermsPerBatch * ScheduledLevel<T>.BufferLength];
        for (int block = 0; block < terms.BlockCount; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<TermTable<T>> all = terms.Block(block);
            for (int start = 0; start < all.Length; start += TermsPerBatch)
            {
                ReadOnlySpan<TermTable<T>> batch = all.Slice(start, Math.Min(TermsPerBatch, all.Length - start));
                foreach (ref readonly ScheduledLevel<T> level in Split(batch, levels))
                {
                    int index = ends[buckets.Of(level.Key)]++;
                    if (destination is not null)
                        destination[index] = level;
                }
            }
        }
    }

    // Terms are split a batch at a time. A loop over one term's levels would have an unpredictable length, and would stall
    // on reading levels that were written just before.
    private static Span<ScheduledLevel<T>> Split(ReadOnlySpan<TermTable<T>> terms, Span<ScheduledLevel<T>> levels)
    {
        int count = 0;
        foreach (ref readonly TermTable<T> term in terms)
            count += ScheduledLevel<T>.Split(term, levels.Slice(count, ScheduledLevel<T>.BufferLength));

        return levels[..count];
    }
}
