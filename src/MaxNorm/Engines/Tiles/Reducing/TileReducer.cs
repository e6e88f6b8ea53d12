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
        ref Reduction reduction = ref tile.Reduction;
        reduction.HasParity = tile.Terms.HasRepelling || (tile.Summary.IsBinary && tile.Terms.HasUnary);

        NodeRange groups = FirstRound<TKey>.Run(ref tile, tile.Terms.Keys<TKey>());
        OpenTerms<TKey>.Sort(ref tile, tile.Terms.Keys<TKey>(), stop);
        reduction.Contract(groups, tile.Summary, stop);
        reduction.StoreOwners(tile.Summary, tile.CellLinks, first: 0, tile.Terms.Cells);
        if (reduction.Rim > 0)
        {
            StoreKeptTerms(tile);
            if (tile.Summary.IsBinary) DefaultTerms.Append<TKey>(tile);
        }

        bool canBreakTerms = reduction.HasParity || tile.Terms.HasUnary || tile.HasRivalSeeds;
        if (canBreakTerms) BrokenTerms<TKey>.Offer(ref tile);
        if (!tile.Terms.Bottleneck.Exists) members.OfferFirstTerm();
        tile.Summary.Head.Bottleneck = tile.Terms.Bottleneck;
    }

    [MethodImpl(Compile.Hot)]
    private static void StoreKeptTerms(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Reduction;
        ref readonly TermPlanes terms = ref tile.Terms;
        UncheckedSpan<KeptTerm<TKey>> kept = tile.Summary.Kept<TKey>();
        for (nint index = 0; index < reduction.KeptCount; index++)
        {
            int rank = reduction.Ranks[index];
            uint id = reduction.Sorter.Entries[rank].Id;
            ref KeptTerm<TKey> term = ref kept[index];
            term.Ends = reduction.KeptEdge(rank);
            term.GridIndex = terms.Region.GridIndexOf(tile.Ids.CellOf(id), terms.Size);
            term.Key = terms.Keys<TKey>()[tile.Ids.ElementOf(id, terms.Stride)];
            term.Slot = (byte)(tile.Ids.PlaneOf(id) + terms.FirstSlot);
        }
    }
}
