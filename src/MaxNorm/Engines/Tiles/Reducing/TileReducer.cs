using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Makes the summary of a tile.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static class TileReducer<TKey>
    where TKey : unmanaged
{
    public static void Reduce(ref Tile tile, scoped in MemberSweep members, bool hasStash, in StopSignal stop)
    {
        if (hasStash)
        {
            members.AskMarks();
            KeyStash<TKey>.Load(ref tile.Terms, tile.Summary);
        }
        else
        {
            members.AskAll<TKey>();
        }

        // With two labels all unary terms lead to one ground. The first round's fast form cannot follow them, since it assumes
        // that a term's other end lies at a fixed offset from the cell. The form with parity can.
        tile.Reduction.HasParity = tile.Terms.HasRepelling || (tile.Summary.IsBinary && tile.Terms.HasUnary);
        if (tile.HasEvenTies)
        {
            bool areWide = Priorities<TKey>.Fill(ref tile, stop);
            if (areWide) ReduceBy(ref tile, tile.Priorities<ulong>(), negligible: 0UL, stop);
            else ReduceBy(ref tile, tile.Priorities<uint>(), negligible: 0U, stop);
        }
        else if (Unsafe.SizeOf<TKey>() > 1 && KeyCodes<TKey>.TryNarrow(tile.Terms, tile.Priorities<byte>()))
        {
            // A vector holds more bytes than keys.
            ReduceBy(ref tile, tile.Priorities<byte>(), negligible: (byte)0, stop);
        }
        else
        {
            ReduceBy(ref tile, tile.Terms.Keys<TKey>(), negligible: TermCosts<TKey>.Bound(tile.Terms), stop);
        }

        if (!tile.Terms.Bottleneck.Exists) members.OfferFirstTerm();
        tile.Summary.Head.Bottleneck = tile.Terms.Bottleneck;
    }

    /// <param name="tile">The tile.</param>
    /// <param name="priorities">The planes by which its terms go, highest first.</param>
    /// <param name="negligible">A broken term of at most this priority is not the bottleneck.</param>
    /// <param name="stop">Ends the work early.</param>
    private static void ReduceBy<TPriority>(
        ref Tile tile, UncheckedSpan<TPriority> priorities, TPriority negligible, in StopSignal stop)
        where TPriority : unmanaged
    {
        ref Reduction reduction = ref tile.Reduction;
        NodeRange groups = FirstRound<TPriority>.Run(ref tile, priorities, stop);
        OpenTerms<TPriority>.Sort(ref tile, priorities, stop);
        reduction.Contract(groups, tile.Summary, stop);
        reduction.StoreDeciders(tile.Summary, tile.CellLinks, first: 0, tile.Terms.Cells);
        if (reduction.Rim > 0)
        {
            StoreDeferredTerms(tile);
            if (tile.Summary.IsBinary) DefaultTerms.Append<TKey>(tile);
        }

        stop.ThrowIfSet();
        if (BrokenTerms<TPriority>.TryFindFirst(tile, priorities, negligible, out uint broken))
        {
            DeferredTerm<TKey> term = Describe(tile, broken);
            uint tiebreak = tile.HasEvenTies ? TiebreakOf(tile, broken) : 0;
            tile.Terms.Bottleneck.Offer(term.AsBottleneck(tile.HasEvenTies, tiebreak));
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void StoreDeferredTerms(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Reduction;
        UncheckedSpan<DeferredTerm<TKey>> deferred = tile.Summary.Deferred<TKey>();
        for (nint index = 0; index < reduction.DeferredCount; index++)
        {
            int sortedIndex = reduction.SortedIndices[index];
            uint id = reduction.Sorter.Entries[sortedIndex].Id;
            deferred[index] = Describe(tile, id);
            deferred[index].Ends = reduction.DeferredEdge(sortedIndex);
            if (tile.HasEvenTies) tile.Summary.Tiebreaks[index] = TiebreakOf(tile, id);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static DeferredTerm<TKey> Describe(in Tile tile, uint id) => new()
    {
        GridIndex = tile.Terms.Region.GridIndexOf(tile.Ids.CellOf(id), tile.Terms.Size),
        Key = tile.Terms.Keys<TKey>()[tile.Ids.ElementOf(id, tile.Terms.Stride)],
        Slot = (byte)(tile.Ids.PlaneOf(id) + tile.Terms.FirstSlot),
    };

    [MethodImpl(Compile.Inline)]
    private static uint TiebreakOf(in Tile tile, uint id)
    {
        int plane = (int)tile.Ids.PlaneOf(id);
        return tile.Tiebreaks.TiebreakOf(tile.Ids.CellOf(id), plane, tile.Terms.Deltas[plane]);
    }
}
