using System.Numerics;
using MaxNorm.Common;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>A problem's levels, sorted by the first digit of their costs. They come straight from the terms, and so are stored only once.</summary>
/// <remarks>Stored terms can be counted first and dealt into one exact array. A band's buckets must take a single sweep, and so are lists of blocks.</remarks>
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

    /// <summary>Moves each level's bucket end on by one, and stores the level there if there is a destination.</summary>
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
                foreach (ref readonly ScheduledLevel<T> level in Split(all.Slice(start, Math.Min(TermsPerBatch, all.Length - start)), levels))
                {
                    int place = ends[buckets.Of(level.Key)]++;
                    if (destination is not null)
                        destination[place] = level;
                }
            }
        }
    }

    // In batches, since a loop over the levels of each term would mispredict, and read them while their stores are pending.
    private static Span<ScheduledLevel<T>> Split(ReadOnlySpan<TermTable<T>> terms, Span<ScheduledLevel<T>> levels)
    {
        int count = 0;
        foreach (ref readonly TermTable<T> term in terms)
            count += ScheduledLevel<T>.Split(term, levels.Slice(count, ScheduledLevel<T>.BufferLength));

        return levels[..count];
    }
}
