using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Finds the dearest term that a tile would break if it were the whole grid. The bottleneck needs no pass over the final
/// labels: the first term that they break is the last of a cycle of terms that contradict each other, so the smallest region
/// that has the whole cycle breaks it too.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static class BrokenTerms<TKey>
    where TKey : unmanaged
{
    /// <summary>Offers the broken terms as the bottleneck. Call it once the tile's owners are stored.</summary>
    public static void Offer(ref Tile tile)
    {
        if (tile.Summary.IsBinary) tile.Summary.CopyLabels<byte, byte>(0, tile.Terms.Cells, tile.LocalLabels<byte>());
        else tile.Summary.CopyLabels<uint, uint>(0, tile.Terms.Cells, tile.LocalLabels<uint>());
        for (int plane = 0; plane < tile.Terms.Count; plane++) Offer(ref tile, plane);
    }

    [MethodImpl(Compile.Hot)]
    private static void Offer(ref Tile tile, int plane)
    {
        ref TermPlanes terms = ref tile.Terms;
        UncheckedSpan<TKey> keys = terms.Keys<TKey>().From(plane * terms.Stride);
        UncheckedSpan<ulong> repels = terms.Repels.From(plane * terms.Stride / LaneBits.Word);
        bool isUnary = terms.IsUnary(plane), isBinary = tile.Summary.IsBinary;
        nint delta = terms.Deltas[plane];
        UncheckedSpan<byte> twoLabels = tile.LocalLabels<byte>();
        UncheckedSpan<uint> manyLabels = tile.LocalLabels<uint>();
        UncheckedSpan<uint> otherEnds = isUnary ? terms.GivenLabels : manyLabels.From(delta);
        TKey bound = TermCosts<TKey>.Bound(terms);
        for ((nint first, nint end) = terms.CellsWithTerms(plane); first < end; first += LaneBits.Word)
        {
            ulong differing = !isBinary ? LaneBits.Differing(manyLabels.From(first), otherEnds.From(first))
                : isUnary ? LaneBits.Above(twoLabels.From(first), default)
                : LaneBits.Differing(twoLabels.From(first), twoLabels.From(first + delta));
            ulong broken = differing ^ repels[first >> LaneBits.WordShift];
            broken &= LaneBits.Above(keys.From(first), new Vector<TKey>(bound));
            if (broken == 0) continue;

            nint dearest = TermCosts<TKey>.Dearest(keys, first, broken);
            bound = keys[dearest];
            terms.Offer(Unsigned.Widen(bound), dearest, plane);
        }
    }
}
