using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>A stable sort of 64-bit entries by their high halves. A longer key takes one sort for each part, the least significant first.</summary>
/// <remarks>
/// The other engines' sort is made for buckets of about a thousand entries. Here it made a solve with 32-bit costs 5 % slower,
/// and it could not be cancelled within the millions of entries of a large join.
/// </remarks>
internal unsafe struct RadixSort(ref Arena arena, long capacity)
{
    public ulong* Entries = (ulong*)arena.Take(capacity, sizeof(ulong));

    /// <summary>As much room again, which is free between sorts.</summary>
    public ulong* Spare = (ulong*)arena.Take(capacity, sizeof(ulong));

    private const int MostDigitBits = 11;

    private readonly int* counters = (int*)arena.Take(2 << MostDigitBits, sizeof(int));

    /// <summary>The entry whose high half puts a dearer key first, by the part of it from a given bit.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Falling(ulong key, int shift, uint id) => (~key >> shift << 32) | id;

    public void Sort(int count, in StopSignal stop)
    {
        uint varying = Varying(Entries, count);
        if (varying == 0) return;

        // A short list would spend its time on the counters of a wide digit.
        int low = BitOperations.TrailingZeroCount(varying), bits = BitOperations.Log2(varying) + 1 - low;
        int widest = Math.Clamp(BitOperations.Log2((uint)count), 4, MostDigitBits);
        for (int passes = (bits + widest - 1) / widest; passes > 0; passes--)
        {
            int digit = (bits + passes - 1) / passes;
            stop.ThrowIfSet();
            Deal(Entries, Spare, count, 32 + low, digit, counters);
            ulong* sorted = Spare;
            Spare = Entries;
            Entries = sorted;
            (low, bits) = (low + digit, bits - digit);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static uint Varying(ulong* entries, nint count)
    {
        if (count == 0) return 0;
        Vector<ulong> first = new(*entries), lanes = default;
        nint index = 0;
        ulong varying = 0;
        for (; index + Vector<ulong>.Count <= count; index += Vector<ulong>.Count) lanes |= Vector.Load(entries + index) ^ first;
        for (; index < count; index++) varying |= entries[index] ^ *entries;
        for (int lane = 0; lane < Vector<ulong>.Count; lane++) varying |= lanes[lane];
        return (uint)(varying >> 32);
    }

    // Neighbours often share a digit, and would wait for each other's counter. So each half of the list has counters of its own.
    [MethodImpl(Compile.Hot)]
    private static void Deal(ulong* from, ulong* to, nint count, int shift, int bits, int* counters)
    {
        ulong mask = (1UL << bits) - 1;
        nint half = count >> 1;
        ulong* middle = from + half, last = from + count - 1;
        int* later = counters + (1 << bits);
        Unsafe.InitBlockUnaligned(counters, 0, (uint)(2 * sizeof(int)) << bits);
        for (ulong* entry = from; entry < middle; entry++)
        {
            counters[(*entry >> shift) & mask]++;
            later[(entry[half] >> shift) & mask]++;
        }

        if ((count & 1) != 0) later[(*last >> shift) & mask]++;
        int sum = 0;
        for (ulong digit = 0; digit <= mask; digit++)
        {
            int early = counters[digit], late = later[digit];
            counters[digit] = sum;
            later[digit] = sum + early;
            sum += early + late;
        }

        for (ulong* entry = from; entry < middle; entry++)
        {
            ulong first = *entry, second = entry[half];
            to[(uint)counters[(first >> shift) & mask]++] = first;
            to[(uint)later[(second >> shift) & mask]++] = second;
        }

        if ((count & 1) != 0) to[later[(*last >> shift) & mask]] = *last;
    }
}
