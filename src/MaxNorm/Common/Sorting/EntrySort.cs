using System.Numerics;
using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// A stable sort by rank, for a buffer that fits the cache. It is a radix sort on only the bits in which the ranks differ,
/// finished by insertion sort. The buffer comes in term order, so equal ranks stay in term order.
/// </summary>
internal static unsafe class EntrySort
{
    /// <summary>The counters that a sort needs: those of two digits.</summary>
    public const int Counters = 2 << DigitBits;

    private const int DigitBits = 8;

    /// <summary>Below this many entries, insertion is faster than a radix pass.</summary>
    private const int WorthCounting = 24;

    /// <summary>Sorts in place.</summary>
    /// <param name="entries">The entries.</param>
    /// <param name="count">Their number.</param>
    /// <param name="spare">Room for as many entries.</param>
    /// <param name="counters">Room for <see cref="Counters"/>.</param>
    [MethodImpl(Compile.Hot)]
    public static void Sort<TEntry>(TEntry* entries, int count, TEntry* spare, int* counters)
        where TEntry : unmanaged, IRanked<TEntry>
    {
        // With no moves allowed, this only tests whether the buffer is sorted. If it is not, the test usually ends early.
        if (Insert(entries, count, moves: 0)) return;

        ulong firstRank = entries->Rank, varying = 0;
        for (TEntry* entry = entries, end = entries + count; entry < end; entry++) varying |= entry->Rank ^ firstRank;
        if (varying == 0) return;

        // The ranks differ only in the bits from low to just below high. One pass does if those make a single digit,
        // and there are enough entries to pay for its counters.
        int low = BitOperations.TrailingZeroCount(varying), high = BitOperations.Log2(varying) + 1;
        if (high - low <= DigitBits && 2 * count >= 1 << (high - low))
        {
            ByOneDigit(entries, count, low, high - low, spare, counters);
            return;
        }

        if (count >= WorthCounting)
        {
            // Sort by the top two digits, which are wider for more entries. That leaves few entries for insertion to move.
            int bits = Math.Min(Math.Min(DigitBits, (BitOperations.Log2((uint)count) + 7) / 2), (high - low + 1) / 2);
            ByTwoDigits(entries, count, Math.Max(low, high - (2 * bits)), bits, spare, counters);
            if (high - low <= 2 * bits) return;
        }

        long linearMoves = (4L * count) + (WorthCounting * WorthCounting);
        if (Insert(entries, count, linearMoves)) return;

        // Many ranks share their top digits, and insertion would take quadratic time. Sort by every digit, lowest first.
        for (int shift = low; shift < high; shift += 2 * DigitBits)
            ByTwoDigits(entries, count, shift, DigitBits, spare, counters);
    }

    /// <summary>
    /// Sorts by insertion, or gives up and returns false once it has made more than the given number of moves. Equal ranks stay
    /// in term order either way.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static bool Insert<TEntry>(TEntry* entries, int count, long moves)
        where TEntry : unmanaged, IRanked<TEntry>
    {
        for (TEntry* next = entries + 1; next < entries + count; next++)
        {
            TEntry entry = *next;
            if (!entry.Precedes(next[-1])) continue;

            TEntry* hole = next;
            for (; hole > entries && entry.Precedes(hole[-1]); hole--, moves--) *hole = hole[-1];
            *hole = entry;
            if (moves < 0) return false;
        }

        return true;
    }

    /// <summary>A counting sort by the digit that starts at bit <paramref name="shift"/>.</summary>
    [MethodImpl(Compile.Hot)]
    private static void ByOneDigit<TEntry>(TEntry* entries, int count, int shift, int bits, TEntry* spare, int* counters)
        where TEntry : unmanaged, IRanked<TEntry>
    {
        ulong mask = (1UL << bits) - 1;
        Unsafe.InitBlockUnaligned(counters, 0, (uint)sizeof(int) << bits);
        Unsafe.CopyBlockUnaligned(spare, entries, (uint)(count * sizeof(TEntry)));
        for (TEntry* entry = spare, end = spare + count; entry < end; entry++) counters[(entry->Rank >> shift) & mask]++;

        int sum = 0;
        for (ulong digit = 0; digit <= mask; digit++) (counters[digit], sum) = (sum, sum + counters[digit]);
        for (TEntry* entry = spare, end = spare + count; entry < end; entry++)
            entries[(uint)counters[(entry->Rank >> shift) & mask]++] = *entry;
    }

    /// <summary>
    /// Counts two neighbouring digits in one pass, then sorts by the lower into the spare room and by the higher back.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void ByTwoDigits<TEntry>(TEntry* entries, int count, int shift, int bits, TEntry* spare, int* counters)
        where TEntry : unmanaged, IRanked<TEntry>
    {
        int* lows = counters, highs = counters + (1 << bits);
        ulong mask = (1UL << bits) - 1;
        Unsafe.InitBlockUnaligned(counters, 0, (uint)(2 * sizeof(int)) << bits);
        for (TEntry* entry = entries, end = entries + count; entry < end; entry++)
        {
            ulong digits = entry->Rank >> shift;
            lows[digits & mask]++;
            highs[(digits >> bits) & mask]++;
        }

        int lowSum = 0, highSum = 0;
        for (ulong digit = 0; digit <= mask; digit++)
        {
            (lows[digit], lowSum) = (lowSum, lowSum + lows[digit]);
            (highs[digit], highSum) = (highSum, highSum + highs[digit]);
        }

        for (TEntry* entry = entries, end = entries + count; entry < end; entry++)
            spare[(uint)lows[(entry->Rank >> shift) & mask]++] = *entry;
        for (TEntry* entry = spare, end = spare + count; entry < end; entry++)
            entries[(uint)highs[(entry->Rank >> shift >> bits) & mask]++] = *entry;
    }
}
