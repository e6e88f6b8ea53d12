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
/// <typeparam name="TPriority">The unsigned type of the priorities.</typeparam>
internal static class BrokenTerms<TPriority>
    where TPriority : unmanaged
{
    /// <summary>Finds the broken term that comes first. Call it once the tile's deciders are stored.</summary>
    /// <param name="tile">The tile.</param>
    /// <param name="priorities">The planes by which its terms went.</param>
    /// <param name="negligible">A term of at most this priority may be overlooked.</param>
    /// <param name="id">The term.</param>
    public static bool TryFindFirst(in Tile tile, UncheckedSpan<TPriority> priorities, TPriority negligible, out uint id)
    {
        if (tile.Reduction.HasParity || tile.Terms.HasUnary) return TryFindInPlanes(tile, priorities, negligible, out id);

        // All terms attract, so one is broken only between unequal seeds. It then joins two groups, and if it is the last of a
        // short cycle, an earlier term of that cycle is broken too. So the first broken term is among the sorted ones.
        int broken = tile.HasUnequalSeeds ? tile.Reduction.FindBrokenEdge(tile.Summary, 0, tile.Reduction.EdgeCount) : -1;
        id = broken < 0 ? 0 : tile.Reduction.Sorter.Entries[broken].Id;
        return broken >= 0;
    }

    private static bool TryFindInPlanes(in Tile tile, UncheckedSpan<TPriority> priorities, TPriority negligible, out uint id)
    {
        if (tile.Summary.IsBinary) tile.Summary.CopyLabels<byte, byte>(0, tile.Terms.Cells, tile.LocalLabels<byte>());
        else tile.Summary.CopyLabels<uint, uint>(0, tile.Terms.Cells, tile.LocalLabels<uint>());

        ulong highest = 0;
        id = 0;
        for (int plane = 0; plane < tile.Terms.Count; plane++)
        {
            // An equal priority counts too, since a later plane may have an earlier term.
            UncheckedSpan<TPriority> inPlane = priorities.From(plane * tile.Terms.Stride);
            nint cell = FindInPlane(tile, inPlane, plane, highest == 0 ? negligible : Unsigned.Narrow<TPriority>(highest - 1));
            if (cell < 0 || (Unsigned.Widen(inPlane[cell]) == highest && tile.Ids.Of(cell, plane) > id)) continue;

            highest = Unsigned.Widen(inPlane[cell]);
            id = tile.Ids.Of(cell, plane);
        }

        return highest != 0;
    }

    /// <returns>The first cell whose broken term has the highest priority above a bound, or −1.</returns>
    [MethodImpl(Compile.Hot)]
    private static nint FindInPlane(in Tile tile, UncheckedSpan<TPriority> priorities, int plane, TPriority bound)
    {
        ref readonly TermPlanes terms = ref tile.Terms;
        UncheckedSpan<ulong> repels = terms.Repels.From(plane * terms.Stride / LaneBits.Word);
        bool isUnary = terms.IsUnary(plane), isBinary = tile.Summary.IsBinary;
        nint delta = terms.Deltas[plane];
        UncheckedSpan<byte> twoLabels = tile.LocalLabels<byte>();
        UncheckedSpan<uint> manyLabels = tile.LocalLabels<uint>();
        UncheckedSpan<uint> otherEnds = isUnary ? terms.GivenLabels : manyLabels.From(delta);
        nint found = -1;
        for ((nint first, nint end) = terms.CellsWithTerms(plane); first < end; first += LaneBits.Word)
        {
            ulong differing = !isBinary ? LaneBits.Differing(manyLabels.From(first), otherEnds.From(first))
                : isUnary ? LaneBits.Above(twoLabels.From(first), default)
                : LaneBits.Differing(twoLabels.From(first), twoLabels.From(first + delta));
            ulong broken = differing ^ repels[first >> LaneBits.WordShift];
            broken &= LaneBits.Above(priorities.From(first), new Vector<TPriority>(bound));
            if (broken == 0) continue;

            found = TermCosts<TPriority>.Dearest(priorities, first, broken);
            bound = priorities[found];
        }

        return found;
    }
}
