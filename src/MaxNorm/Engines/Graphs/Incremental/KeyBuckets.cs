using System.Numerics;

namespace MaxNorm.Engines.Graphs;

/// <summary>One digit of a radix sort: cuts a range of keys into equal buckets, the highest keys first.</summary>
internal readonly struct KeyBuckets
{
    private const int MaxBits = 11;

    private readonly ulong highest;
    private readonly int shift;

    /// <summary>Makes about as many buckets as there are items, but so few that their counters stay in the cache.</summary>
    public KeyBuckets(ulong lowest, ulong highest, int itemCount)
    {
        int bits = Math.Min(MaxBits, BitOperations.Log2((uint)itemCount) + 1);
        this.highest = highest;
        shift = Math.Max(0, BitOperations.Log2(highest - lowest) + 1 - bits);
        Count = Of(lowest) + 1;
    }

    public int Count { get; }

    /// <summary>Stretches a range of keys to hold one more.</summary>
    public static void Widen(ref ulong lowest, ref ulong highest, ulong key) =>
        (lowest, highest) = (Math.Min(lowest, key), Math.Max(highest, key));

    /// <summary>Turns each bucket's size into its start, and returns the total.</summary>
    public static int SizesToStarts(Span<int> buckets)
    {
        int total = 0;
        foreach (ref int bucket in buckets)
            (bucket, total) = (total, total + bucket);

        return total;
    }

    public int Of(ulong key) => (int)((highest - key) >> shift);
}
