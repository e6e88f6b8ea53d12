using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// A stable radix sort of long lists, least significant digit first. To sort by more than 32 bits, sort once for each part
/// of the key, again from the least significant.
/// </summary>
/// <remarks>
/// <see cref="EntrySort"/> is made for buckets of about a thousand entries. In the tile engine it made a solve with 32-bit
/// costs 5 % slower, and it could not be cancelled within the millions of entries of a large join.
/// </remarks>
internal struct RadixSort(ref Arena arena, long capacity)
{
    public UncheckedSpan<SortEntry> Entries = arena.Take<SortEntry>(capacity);

    /// <summary>As much room again, which others may use between sorts.</summary>
    public UncheckedSpan<SortEntry> Spare = arena.Take<SortEntry>(capacity);

    private const int MostDigitBits = 11;

    private readonly UncheckedSpan<int> counters = arena.Take<int>(2 << MostDigitBits);

    public void Sort(int count, in StopSignal stop)
    {
        uint varying = VaryingRankBits(Entries.As<ulong>(), count);
        if (varying == 0) return;

        // A short list would spend its time on the counters of a wide digit.
        int low = BitOperations.TrailingZeroCount(varying), bits = BitOperations.Log2(varying) + 1 - low;
        int widest = Math.Clamp(BitOperations.Log2((uint)count), 4, MostDigitBits);
        for (int passes = (bits + widest - 1) / widest; passes > 0; passes--)
        {
            int digitBits = (bits + passes - 1) / passes;
            stop.ThrowIfSet();
            counters.Clear(0, (nint)2 << digitBits);
            SortByDigit(Entries.As<ulong>(), Spare.As<ulong>(), count, 32 + low, digitBits, counters);
            (Entries, Spare) = (Spare, Entries);
            low += digitBits;
            bits -= digitBits;
        }
    }

    /// <summary>The bits in which the entries' ranks are not all the same. No other bits need sorting.</summary>
    [MethodImpl(Compile.Hot)]
    private static uint VaryingRankBits(UncheckedSpan<ulong> entries, nint count)
    {
        if (count == 0) return 0;

        Vector<ulong> first = new(entries[0]), lanes = default;
        nint index = 0;
        ulong varying = 0;
        for (; index + Vector<ulong>.Count <= count; index += Vector<ulong>.Count) lanes |= entries.Load(index) ^ first;
        for (; index < count; index++) varying |= entries[index] ^ entries[0];
        for (int lane = 0; lane < Vector<ulong>.Count; lane++) varying |= lanes[lane];
        return (uint)(varying >> 32);
    }

    /// <summary>
    /// A counting sort by one digit. Neighbours often share a digit, and would wait for each other's counter. So the two
    /// halves of the list go side by side, each with counters of its own. They must be zero.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void SortByDigit(
        UncheckedSpan<ulong> from, UncheckedSpan<ulong> to, nint count, int shift, int bits, UncheckedSpan<int> counters)
    {
        nint mask = ((nint)1 << bits) - 1, half = count >> 1;
        UncheckedSpan<ulong> secondHalf = from.From(half);
        UncheckedSpan<int> laterCounters = counters.From(mask + 1);
        for (nint index = 0; index < half; index++)
        {
            counters[(nint)(from[index] >> shift) & mask]++;
            laterCounters[(nint)(secondHalf[index] >> shift) & mask]++;
        }

        // An odd entry at the end belongs to the second half.
        bool isOdd = (count & 1) != 0;
        if (isOdd) laterCounters[(nint)(from[count - 1] >> shift) & mask]++;

        // Each count becomes the index at which its entries start.
        int sum = 0;
        for (nint digit = 0; digit <= mask; digit++)
        {
            int early = counters[digit], late = laterCounters[digit];
            counters[digit] = sum;
            laterCounters[digit] = sum + early;
            sum += early + late;
        }

        for (nint index = 0; index < half; index++)
        {
            ulong first = from[index], second = secondHalf[index];
            to[(nint)(uint)counters[(nint)(first >> shift) & mask]++] = first;
            to[(nint)(uint)laterCounters[(nint)(second >> shift) & mask]++] = second;
        }

        if (isOdd) to[laterCounters[(nint)(from[count - 1] >> shift) & mask]] = from[count - 1];
    }
}
