using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Sorts the terms that are still open after the first round: between two parts, and with no detour of dearer terms.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class OpenTerms<TKey>
    where TKey : unmanaged
{
    /// <summary>Gives the tile's reduction its edges. Each entry of the sorter has its term's cell and plane in its low half.</summary>
    public static void List(ref Tile tile, in StopSignal stop)
    {
        ref Reduction reduction = ref tile.Scratch.Reduction;
        nint words = (nint)(TileScratch.WholeWords(tile.Cells) << tile.PlaneBits) / LaneBits.Word;
        NativeMemory.Clear(tile.Scratch.Listed, (nuint)words * sizeof(ulong));
        for (int plane = 0; plane < tile.Planes; plane++)
        {
            stop.ThrowIfSet();
            if (tile.Deltas[plane] != 0 || tile.IsUnary(plane)) Find(tile, plane, tile.Cells <= Detour.FewCells ? default : Detour.List(tile, plane));
        }

        reduction.EdgeCount = Enter(tile, words);
        reduction.Sorter.Sort(reduction.EdgeCount, stop);
        if (sizeof(TKey) > sizeof(uint))
        {
            EnterHighHalves(tile);
            reduction.Sorter.Sort(reduction.EdgeCount, stop);
        }

        // The ways have served, and now stand for the planes.
        for (int plane = 0; plane < tile.Planes; plane++) tile.Scratch.Ways[plane] = Way.Forward(tile, plane);
        ListEdges(tile);
    }

    [MethodImpl(Compile.Inline)]
    public static TKey* KeyOf(uint term, TKey* keys, nint stride, int planeBits) => keys + ((nint)(term & ((1u << planeBits) - 1)) * stride) + (term >> planeBits);

    [MethodImpl(Compile.Hot)]
    private static void Find(in Tile tile, int plane, (int Triangles, int All) counts)
    {
        Detour* detours = tile.Scratch.Detours, squares = detours + counts.Triangles, lastDetour = detours + counts.All;
        TKey* planes = (TKey*)tile.Scratch.Planes, keys = planes + (plane * tile.Stride);
        int* parts = tile.CellLinks;
        nint delta = tile.Deltas[plane];
        int planeBits = tile.PlaneBits;
        for ((nint first, nint end) = tile.Range(plane); first < end; first += LaneBits.Word)
        {
            ulong closed = delta == 0 ? Grounded(parts + first) : Joined(parts + first, parts + first + delta);
            for (int lane = 0; lane < LaneBits.Word; lane += Vector<TKey>.Count)
            {
                TKey* at = planes + first + lane;
                Vector<TKey> key = Vector.Load(keys + first + lane), dropped = Vector.Equals(key, default);
                Detour* detour = detours;
                for (; detour < squares; detour++) dropped |= Precedes(&detour->First, at, key) & Precedes(&detour->Second, at, key);
                for (; detour < lastDetour; detour++)
                {
                    dropped |= Precedes(&detour->First, at, key) & Precedes(&detour->Second, at, key) & Precedes(&detour->Third, at, key);
                }

                closed |= LaneBits.Of(dropped) << lane;
            }

            Interleave(~closed, plane, planeBits, tile.Scratch.Listed + ((first << planeBits) >> 6));
        }
    }

    /// <summary>Puts a word of one plane's bits among the other planes'.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Interleave(ulong open, int plane, int planeBits, ulong* listed)
    {
        if (planeBits == 1)
        {
            listed[0] |= Spread((uint)open) << plane;
            listed[1] |= Spread(open >> 32) << plane;
        }
        else if (planeBits == 2)
        {
            for (int quarter = 0; quarter < 4; quarter++, open >>= 16) listed[quarter] |= SpreadTwice((ushort)open) << plane;
        }
        else
        {
            for (; open != 0; open &= open - 1)
            {
                int bit = (BitOperations.TrailingZeroCount(open) << planeBits) + plane;
                listed[(uint)bit >> 6] |= 1UL << bit;
            }
        }
    }

    /// <summary>Moves bit i of 32 to 2i.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong Spread(ulong bits)
    {
        bits = (bits | (bits << 16)) & 0x0000_FFFF_0000_FFFF;
        bits = (bits | (bits << 8)) & 0x00FF_00FF_00FF_00FF;
        bits = (bits | (bits << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        bits = (bits | (bits << 2)) & 0x3333_3333_3333_3333;
        return (bits | (bits << 1)) & 0x5555_5555_5555_5555;
    }

    /// <summary>Moves bit i of 16 to 4i.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong SpreadTwice(ulong bits)
    {
        bits = (bits | (bits << 24)) & 0x0000_00FF_0000_00FF;
        bits = (bits | (bits << 12)) & 0x000F_000F_000F_000F;
        bits = (bits | (bits << 6)) & 0x0303_0303_0303_0303;
        return (bits | (bits << 3)) & 0x1111_1111_1111_1111;
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<TKey> Precedes(Detour.Leg* leg, TKey* at, Vector<TKey> key) =>
        Vector.GreaterThan(Vector.Load(at + leg->Element), key + new Vector<long>(leg->Lead).As<long, TKey>());

    [MethodImpl(Compile.Inline)]
    private static ulong Grounded(int* parts)
    {
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<int>.Count) bits |= LaneBits.Of(Vector.Load(parts + lane)) << lane;
        return bits;
    }

    [MethodImpl(Compile.Inline)]
    private static ulong Joined(int* first, int* second)
    {
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<int>.Count)
        {
            bits |= LaneBits.Of(Vector.Equals((Vector.Load(first + lane) ^ Vector.Load(second + lane)) >>> 1, default)) << lane;
        }

        return bits;
    }

    [MethodImpl(Compile.Hot)]
    private static int Enter(in Tile tile, nint words)
    {
        ulong* entry = tile.Scratch.Reduction.Sorter.Entries, listed = tile.Scratch.Listed;
        var keys = (TKey*)tile.Scratch.Planes;
        nint stride = tile.Stride;
        int planeBits = tile.PlaneBits;
        for (nint word = 0; word < words; word++)
        {
            for (ulong bits = listed[word]; bits != 0; bits &= bits - 1)
            {
                uint term = ((uint)word * LaneBits.Word) + (uint)BitOperations.TrailingZeroCount(bits);
                *entry++ = RadixSort.Falling(Unsigned.Read(KeyOf(term, keys, stride, planeBits)), 0, term);
            }
        }

        return (int)(entry - tile.Scratch.Reduction.Sorter.Entries);
    }

    [MethodImpl(Compile.Hot)]
    private static void EnterHighHalves(in Tile tile)
    {
        for (ulong* entry = tile.Scratch.Reduction.Sorter.Entries, end = entry + tile.Scratch.Reduction.EdgeCount; entry < end; entry++)
        {
            *entry = RadixSort.Falling(Unsigned.Read(KeyOf((uint)*entry, (TKey*)tile.Scratch.Planes, tile.Stride, tile.PlaneBits)), 32, (uint)*entry);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void ListEdges(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Scratch.Reduction;
        int* links = reduction.Inner, parts = tile.CellLinks;
        Way* ways = tile.Scratch.Ways;
        ulong* repels = reduction.HasParity ? tile.Scratch.Repels : null;
        int planeBits = tile.PlaneBits;
        uint planeMask = (1u << planeBits) - 1;
        Edge* edge = reduction.Edges;
        for (ulong* entry = reduction.Sorter.Entries, end = entry + reduction.EdgeCount; entry < end; entry++, edge++)
        {
            nint cell = (nint)((uint)*entry >> planeBits);
            Way* way = ways + ((uint)*entry & planeMask);
            int other = links[way->NodeFrom(cell)];
            if (repels is not null) other ^= way->Parity(cell, repels);
            (edge->A, edge->B) = (parts[cell], other);
        }
    }
}
