using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Packs each term's cost and tiebreak into one <i>priority</i>, in planes like those of the keys. The tile is then reduced by
/// these as if they were costs. They need only keep the order within the tile, so the costs count from the
/// tile's least. Then 32 bits do if the costs span about 14 bits or fewer, and their type has at most 32.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class Priorities<TKey>
    where TKey : unmanaged
{
    /// <summary>Fills the tile's planes of priorities.</summary>
    /// <returns>Whether they have 64 bits rather than 32.</returns>
    public static bool Fill(ref Tile tile, in StopSignal stop)
    {
        UncheckedSpan<TKey> keys = tile.Terms.Keys<TKey>();
        KeyRange range = KeyRange.Of(keys, tile.Terms.Count * tile.Terms.Stride);
        stop.ThrowIfSet();
        int bits = range.Bits + tile.Tiebreaks.ShortBits;
        if (sizeof(TKey) <= sizeof(uint) && bits <= 32)
        {
            Pack(tile, keys, range, tile.Priorities<uint>());
            return false;
        }

        if (sizeof(TKey) <= sizeof(uint) || bits <= 64) Pack(tile, keys, range, tile.Priorities<ulong>());
        else PackOrdinals(ref tile, stop);
        return true;
    }

    /// <summary>Writes the priorities. <see cref="PackOrdinals"/> passes one array as both input and output.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Pack<TPriority>(
        in Tile tile, UncheckedSpan<TKey> keys, in KeyRange range, UncheckedSpan<TPriority> priorities)
        where TPriority : unmanaged
    {
        ref readonly TermPlanes terms = ref tile.Terms;
        int costShift = tile.Tiebreaks.ShortBits, keyShift = range.Shift;
        Vector<TPriority> least = Unsigned.Repeat<TPriority>(range.Least);

        // The cost counts from one, so that no term gets zero, and the tiebreak counts down from all ones.
        Vector<TPriority> offset = Unsigned.Repeat<TPriority>((2UL << costShift) - 1);
        priorities.Clear(-terms.Gap, terms.Gap);
        for (int plane = 0; plane < terms.Count; plane++)
        {
            UncheckedSpan<uint> tiebreaks = tile.Tiebreaks.ShortTiebreaks(plane, terms.Deltas[plane], terms.PaddedCells);
            UncheckedSpan<TKey> from = keys.From(plane * terms.Stride);
            UncheckedSpan<TPriority> to = priorities.From(plane * terms.Stride);
            for (nint cell = 0, end = terms.PaddedCells; cell < end; cell += Vector<TPriority>.Count)
            {
                Vector<TPriority> key = LaneWidths.LoadWidened<TKey, TPriority>(from, cell);
                Vector<TPriority> cost = (key - least) >>> keyShift << costShift;
                Vector<TPriority> priority = cost + offset - LaneWidths.LoadWidened<uint, TPriority>(tiebreaks, cell);
                to.Store(cell, Vector.AndNot(priority, Vector.Equals(key, default)));
            }

            to.Clear(terms.PaddedCells, terms.Gap);
        }
    }

    /// <summary>
    /// For 64-bit keys that leave no room: sorts all the terms, and packs the number of cheaper costs in place of each.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void PackOrdinals(ref Tile tile, in StopSignal stop)
    {
        UncheckedSpan<ulong> keys = tile.Terms.Keys<ulong>(), ordinals = tile.Priorities<ulong>();
        ref RadixSort sorter = ref tile.Reduction.Sorter;
        nint elements = tile.Terms.Count * tile.Terms.Stride;
        int count = 0;
        for (nint element = 0; element < elements; element++)
        {
            if (keys[element] != 0) sorter.Entries[count++] = new SortEntry(rank: (uint)keys[element], id: (uint)element);
        }

        sorter.Sort(count, stop);
        foreach (ref SortEntry entry in sorter.Entries.AsSpan(0, count))
        {
            entry = new SortEntry(rank: (uint)(keys[(nint)entry.Id] >> 32), entry.Id);
        }

        sorter.Sort(count, stop);

        ordinals.Clear(0, elements);
        ulong ordinal = 0, before = 0;
        foreach (SortEntry entry in sorter.Entries.AsSpan(0, count))
        {
            ulong key = keys[(nint)entry.Id];
            ordinal += key == before ? 0UL : 1UL;
            ordinals[(nint)entry.Id] = ordinal;
            before = key;
        }

        Priorities<ulong>.Pack(tile, ordinals, new KeyRange(least: 1, most: ordinal, shift: 0), ordinals);
    }
}
