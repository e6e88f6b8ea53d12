using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Makes the summary of a tile.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static class TileReducer<TKey>
    where TKey : unmanaged
{
    public static void Reduce(ref Tile tile, scoped in MemberSweep members, in StopSignal stop)
    {
        members.AskAll<TKey>();

        // With two labels every unary term leads to the same ground, and only the loops with parity allow for that.
        tile.Reduction.HasParity = tile.Terms.HasRepelling || (tile.Summary.IsBinary && tile.Terms.HasUnary);

        // Without even ties a term's priority is its key, and one below the bottleneck so far cannot change that.
        if (!tile.HasEvenTies) ReduceBy(ref tile, tile.Terms.Keys<TKey>(), negligible: TermCosts<TKey>.Bound(tile.Terms), stop);
        else if (Priorities<TKey>.Fill(ref tile, stop)) ReduceBy(ref tile, tile.Priorities<ulong>(), negligible: 0UL, stop);
        else ReduceBy(ref tile, tile.Priorities<uint>(), negligible: 0U, stop);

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
        NodeRange groups = FirstRound<TPriority>.Run(ref tile, priorities);
        OpenTerms<TPriority>.Sort(ref tile, priorities, stop);
        reduction.Contract(groups, tile.Summary, stop);
        reduction.StoreOwners(tile.Summary, tile.CellLinks, first: 0, tile.Terms.Cells);
        if (reduction.Rim > 0)
        {
            StoreKeptTerms(tile);
            if (tile.Summary.IsBinary) DefaultTerms.Append<TKey>(tile);
        }

        bool canBreakTerms = reduction.HasParity || tile.Terms.HasUnary || tile.HasRivalSeeds;
        if (canBreakTerms && BrokenTerms<TPriority>.TryFindFirst(tile, priorities, negligible, out uint broken))
        {
            KeptTerm<TKey> term = Describe(tile, broken);
            uint tiebreak = tile.HasEvenTies ? TiebreakOf(tile, broken) : 0;
            tile.Terms.Bottleneck.Offer(term.AsBottleneck(tile.HasEvenTies, tiebreak));
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void StoreKeptTerms(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Reduction;
        UncheckedSpan<KeptTerm<TKey>> kept = tile.Summary.Kept<TKey>();
        for (nint index = 0; index < reduction.KeptCount; index++)
        {
            int rank = reduction.Ranks[index];
            uint id = reduction.Sorter.Entries[rank].Id;
            kept[index] = Describe(tile, id);
            kept[index].Ends = reduction.KeptEdge(rank);
            if (tile.HasEvenTies) tile.Summary.Tiebreaks[index] = TiebreakOf(tile, id);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static KeptTerm<TKey> Describe(in Tile tile, uint id) => new()
    {
        GridIndex = tile.Terms.Region.GridIndexOf(tile.Ids.CellOf(id), tile.Terms.Size),
        Key = tile.Terms.Keys<TKey>()[tile.Ids.ElementOf(id, tile.Terms.Stride)],
        Slot = (byte)(tile.Ids.PlaneOf(id) + tile.Terms.FirstSlot),
    };

    [MethodImpl(Compile.Inline)]
    private static uint TiebreakOf(in Tile tile, uint id)
    {
        int plane = (int)tile.Ids.PlaneOf(id);
        return tile.Ties.TiebreakOf(tile.Ids.CellOf(id), plane, tile.Terms.Deltas[plane]);
    }
}
