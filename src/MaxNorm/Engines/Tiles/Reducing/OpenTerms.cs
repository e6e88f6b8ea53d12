using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Finds and sorts the terms that are <i>open</i> after the first round: those that join two groups, and are not the last of a
/// <see cref="ShortCycle"/>. In 2D that leaves about one term for every two cells.
/// </summary>
/// <typeparam name="TPriority">The unsigned type of the priorities.</typeparam>
internal static class OpenTerms<TPriority>
    where TPriority : unmanaged
{
    /// <summary>
    /// Gives the tile's reduction its sorted edges. The sorter's entries have the terms' <see cref="TermIds"/>.
    /// </summary>
    public static void Sort(ref Tile tile, UncheckedSpan<TPriority> priorities, in StopSignal stop)
    {
        ref Reduction reduction = ref tile.Reduction;
        nint words = (tile.Terms.PaddedCells << tile.Ids.PlaneBits) / LaneBits.Word;
        tile.OpenBits.Clear(0, words);
        for (int plane = 0; plane < tile.Terms.Count; plane++)
        {
            stop.ThrowIfSet();
            bool joinsTwoNodes = tile.Terms.Deltas[plane] != 0 || tile.Terms.IsUnary(plane);
            if (joinsTwoNodes) Find(tile, priorities, plane, ShortCycle.List(tile, plane));
        }

        // The entries start in term order and the sort is stable, so ties stay in that order.
        reduction.EdgeCount = WriteEntries(tile, priorities, words);
        reduction.Sorter.Sort(reduction.EdgeCount, stop);
        if (Unsafe.SizeOf<TPriority>() > sizeof(uint))
        {
            RankByHighHalves(tile, priorities);
            reduction.Sorter.Sort(reduction.EdgeCount, stop);
        }

        if (reduction.HasParity) WriteEdges<WithParity>(tile);
        else WriteEdges<NoParity>(tile);
    }

    /// <summary>Sets the bits of one plane's open terms.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Find(in Tile tile, UncheckedSpan<TPriority> priorities, int plane, (int Triangles, int All) cycleCounts)
    {
        UncheckedSpan<ShortCycle> cycles = tile.Cycles;
        UncheckedSpan<int> groups = tile.CellLinks.Bits;
        nint delta = tile.Terms.Deltas[plane], planeStart = plane * tile.Terms.Stride;
        nint triangles = cycleCounts.Triangles, all = cycleCounts.All;
        int planeBits = tile.Ids.PlaneBits;
        for ((nint first, nint end) = tile.Terms.CellsWithTerms(plane); first < end; first += LaneBits.Word)
        {
            UncheckedSpan<int> ownGroups = groups.From(first);
            ulong closed = delta == 0 ? AreGrounds(ownGroups) : HaveOneNode(ownGroups, ownGroups.From(delta));
            UncheckedSpan<TPriority> here = priorities.From(first), closing = here.From(planeStart);
            closed |= ~LaneBits.Above(closing, default);
            nint index = 0;
            for (; index < triangles; index++) closed |= cycles[index].LastOfTriangle(here, closing);
            for (; index < all; index++) closed |= cycles[index].LastOfSquare(here, closing);
            Interleave(~closed, plane, planeBits, tile.OpenBits.From((first << planeBits) >> LaneBits.WordShift));
        }
    }

    /// <summary>
    /// Moves the bits of one plane's terms at 64 cells to the positions of their ids, among the other planes' bits.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static void Interleave(ulong open, int plane, int planeBits, UncheckedSpan<ulong> words)
    {
        if (planeBits == 1)
        {
            words[0] |= LaneBits.SpreadByTwo((uint)open) << plane;
            words[1] |= LaneBits.SpreadByTwo((uint)(open >> 32)) << plane;
        }
        else if (planeBits == 2)
        {
            for (int word = 0; word < 4; word++, open >>= 16) words[word] |= LaneBits.SpreadByFour((ushort)open) << plane;
        }
        else
        {
            for (; open != 0; open &= open - 1) LaneBits.SetBit(words, (LaneBits.Lowest(open) << planeBits) + plane);
        }
    }

    /// <summary>A bit for each of 64 signed nodes that is a ground, which its sign shows.</summary>
    [MethodImpl(Compile.Hot)]
    private static ulong AreGrounds(UncheckedSpan<int> nodes)
    {
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<int>.Count) bits |= LaneBits.Of(nodes.Load(lane)) << lane;
        return bits;
    }

    /// <summary>A bit for each of 64 pairs of signed nodes that differ at most in parity.</summary>
    [MethodImpl(Compile.Hot)]
    private static ulong HaveOneNode(UncheckedSpan<int> first, UncheckedSpan<int> second)
    {
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<int>.Count)
        {
            bits |= LaneBits.Of(Vector.Equals((first.Load(lane) ^ second.Load(lane)) >>> 1, default)) << lane;
        }

        return bits;
    }

    [MethodImpl(Compile.Hot)]
    private static int WriteEntries(in Tile tile, UncheckedSpan<TPriority> priorities, nint words)
    {
        UncheckedSpan<SortEntry> entries = tile.Reduction.Sorter.Entries;
        UncheckedSpan<ulong> open = tile.OpenBits;
        TermIds ids = tile.Ids;
        nint stride = tile.Terms.Stride, count = 0;
        for (nint word = 0; word < words; word++)
        {
            for (ulong bits = open[word]; bits != 0; bits &= bits - 1, count++)
            {
                uint id = (uint)((word * LaneBits.Word) + LaneBits.Lowest(bits));
                entries[count] = SortEntry.LargestFirst(Unsigned.Widen(priorities[ids.ElementOf(id, stride)]), shift: 0, id);
            }
        }

        return (int)count;
    }

    [MethodImpl(Compile.Hot)]
    private static void RankByHighHalves(in Tile tile, UncheckedSpan<TPriority> priorities)
    {
        UncheckedSpan<SortEntry> entries = tile.Reduction.Sorter.Entries;
        TermIds ids = tile.Ids;
        for (nint index = 0, count = tile.Reduction.EdgeCount, stride = tile.Terms.Stride; index < count; index++)
        {
            uint id = entries[index].Id;
            entries[index] = SortEntry.LargestFirst(Unsigned.Widen(priorities[ids.ElementOf(id, stride)]), shift: 32, id);
        }
    }

    /// <summary>Writes each sorted term as an edge between the groups of its ends.</summary>
    [MethodImpl(Compile.Hot)]
    private static void WriteEdges<TParity>(in Tile tile)
    {
        UncheckedSpan<SortEntry> entries = tile.Reduction.Sorter.Entries;
        UncheckedSpan<Edge> edges = tile.Reduction.SortedEdges;
        SignedNodes nodeLinks = tile.Reduction.Links, cellLinks = tile.CellLinks;
        UncheckedSpan<Direction> forward = tile.Directions.Forward;
        UncheckedSpan<ulong> repels = tile.Terms.Repels;
        TermIds ids = tile.Ids;
        for (nint sortedIndex = 0, count = tile.Reduction.EdgeCount; sortedIndex < count; sortedIndex++)
        {
            uint id = entries[sortedIndex].Id;
            nint cell = ids.CellOf(id);
            ref Direction direction = ref forward[ids.PlaneOf(id)];
            SignedNode other = nodeLinks[direction.NodeFrom(cell).Number];
            if (typeof(TParity) == typeof(WithParity)) other = other.Flip(direction.Parity(cell, repels));
            edges[sortedIndex].A = cellLinks[cell];
            edges[sortedIndex].B = other;
        }
    }
}
