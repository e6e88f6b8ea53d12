using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// What a tile's terms cost. A term pays its cheaper cost, or its dearer if it is broken. The dearest term that the final
/// labeling breaks is broken first by a cycle of dearer terms, so the region that closes that cycle finds it on its own.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class TermCosts<TKey>
    where TKey : unmanaged
{
    /// <summary>Offers a plane's cheaper costs as the bottleneck, and leaves its dearer ones and which way they lean.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Weigh(ref Tile tile, int plane)
    {
        TKey* sames = (TKey*)tile.Scratch.Spare, keys = (TKey*)tile.Scratch.Planes + (plane * tile.Stride);
        ulong* repels = tile.Scratch.Repels + (plane * tile.Stride / LaneBits.Word);
        TKey bound = Bound(tile);
        ulong anyRepels = 0;
        for (nint first = 0, end = tile.Cells; first < end; first += LaneBits.Word)
        {
            ulong word = 0;
            Vector<TKey> floor = default;
            for (int lane = 0; lane < LaneBits.Word; lane += Vector<TKey>.Count)
            {
                Vector<TKey> same = Vector.Load(sames + first + lane), differ = Vector.Load(keys + first + lane), cheaper = Vector.Min(same, differ);
                floor = Vector.Max(floor, cheaper);
                word |= LaneBits.Of(Vector.GreaterThan(same, differ)) << lane;
                Vector.AndNot(Vector.Max(same, differ), Vector.Equals(same, differ)).Store(keys + first + lane);
                cheaper.Store(sames + first + lane);
            }

            anyRepels |= *repels++ = word;
            if (Vector.GreaterThanAny(floor, new Vector<TKey>(bound))) bound = Offer(tile, plane, sames, first, ulong.MaxValue, bound);
        }

        tile.Scratch.Reduction.HasParity |= anyRepels != 0;
    }

    /// <summary>Offers the terms of a plane that the tile's own labeling breaks.</summary>
    [MethodImpl(Compile.Hot)]
    public static void FindBroken(in Tile tile, int plane)
    {
        TKey* keys = (TKey*)tile.Scratch.Planes + (plane * tile.Stride);
        ulong* repels = tile.Scratch.Repels + (plane * tile.Stride / LaneBits.Word);
        byte* sides = (byte*)tile.Scratch.Labels;
        uint* labels = (uint*)tile.Scratch.Labels;
        bool isUnary = tile.IsUnary(plane), isBinary = tile.Summary.IsBinary;
        uint* others = isUnary ? tile.GivenLabels : labels + tile.Deltas[plane];
        TKey bound = Bound(tile);
        for ((nint first, nint end) = tile.Range(plane); first < end; first += LaneBits.Word)
        {
            ulong differing = !isBinary ? LaneBits.Differing(labels + first, others + first)
                : isUnary ? LaneBits.Above(sides + first, default)
                : LaneBits.Differing(sides + first, sides + first + tile.Deltas[plane]);
            ulong broken = (differing ^ repels[(nuint)first / LaneBits.Word]) & LaneBits.Above(keys + first, new Vector<TKey>(bound));
            if (broken != 0) bound = Offer(tile, plane, keys, first, broken, bound);
        }
    }

    /// <summary>The key that a term must exceed. An equal cost counts too, since this plane may have an earlier term.</summary>
    [MethodImpl(Compile.Inline)]
    private static TKey Bound(in Tile tile)
    {
        TKey bound;
        Unsigned.Write(&bound, Math.Max(tile.Summary.Head->Bottleneck.Key, 1) - 1);
        return bound;
    }

    [MethodImpl(Compile.Hot)]
    private static TKey Offer(in Tile tile, int plane, TKey* keys, nint first, ulong cells, TKey bound)
    {
        nint dearest = 0;
        for (; cells != 0; cells &= cells - 1)
        {
            nint cell = first + BitOperations.TrailingZeroCount(cells);
            if (Unsigned.Read(keys + cell) <= Unsigned.Read(&bound)) continue;
            bound = keys[dearest = cell];
        }

        tile.Offer(Unsigned.Read(&bound), dearest, plane);
        return bound;
    }
}
