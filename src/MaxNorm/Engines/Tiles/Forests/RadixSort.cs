using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>A stable sort of 64-bit entries by their high halves. A longer key takes one sort for each part, the least significant first.</summary>
internal unsafe struct RadixSort(ref Arena arena, long capacity)
{
    public ulong* Entries = (ulong*)arena.Take(capacity, sizeof(ulong));

    /// <summary>As much room again, which is free between sorts.</summary>
    public ulong* Spare = (ulong*)arena.Take(capacity, sizeof(ulong));

    private const int MostDigitBits = 11;

    private readonly int* counters = (int*)arena.Take(1 << MostDigitBits, sizeof(int));

    /// <summary>The entry whose high half puts a dearer key first, by the part of it from a given bit.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Falling(ulong key, int shift, uint id) => (~key >> shift << 32) | id;

    public void Sort(int count, in Watch watch)
    {
        uint varying = Varying(Entries, count);
        if (varying == 0) return;

        // A short list would spend its time on the counters of a wide digit.
        int low = BitOperations.TrailingZeroCount(varying), bits = BitOperations.Log2(varying) + 1 - low;
        int widest = Math.Clamp(BitOperations.Log2((uint)count), 4, MostDigitBits);
        for (int passes = (bits + widest - 1) / widest; passes > 0; passes--)
        {
            int digit = (bits + passes - 1) / passes;
            watch.Poll();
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

    [MethodImpl(Compile.Hot)]
    private static void Deal(ulong* from, ulong* to, nint count, int shift, int bits, int* counters)
    {
        ulong mask = (1UL << bits) - 1;
        ulong* end = from + count;
        Unsafe.InitBlockUnaligned(counters, 0, (uint)sizeof(int) << bits);
        for (ulong* entry = from; entry < end; entry++) counters[(*entry >> shift) & mask]++;

        int sum = 0;
        for (ulong digit = 0; digit <= mask; digit++) (counters[digit], sum) = (sum, sum + counters[digit]);
        for (ulong* entry = from; entry < end; entry++) to[(uint)counters[(*entry >> shift) & mask]++] = *entry;
    }
}
