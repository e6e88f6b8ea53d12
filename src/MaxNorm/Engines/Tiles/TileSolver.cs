using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Makes the summary of a tile from its members' answers.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class TileSolver<TKey>
    where TKey : unmanaged
{
    public static void Solve(ref Tile tile, scoped in MemberSweep members, in StopSignal stop)
    {
        Ask(ref tile, members);

        ref Reduction reduction = ref tile.Scratch.Reduction;
        Way.List(ref tile);
        int end = FirstRound.Take<TKey>(ref tile);
        OpenTerms<TKey>.List(ref tile, stop);
        reduction.Contract(reduction.Rim + tile.Cells, end, tile.Summary, stop);
        reduction.StoreOwners(tile.Summary, tile.CellLinks, 0, tile.Cells);

        if (reduction.Rim > 0) Keep(tile);
        if (reduction.Rim > 0 && tile.Summary.IsBinary) tile.Summary.Head->KeptCount = KeepWishes(tile, reduction.KeptCount);
        if (reduction.HasParity || tile.HasUnary || tile.HasRivalSeeds) FindBroken(tile);
        if (!tile.Summary.Head->Bottleneck.Exists) members.OfferFirstTerm();
    }

    private static void FindBroken(in Tile tile)
    {
        if (tile.Summary.IsBinary) tile.Summary.CopyLabels<byte, byte>(0, tile.Cells, (byte*)tile.Scratch.Labels);
        else tile.Summary.CopyLabels<uint, uint>(0, tile.Cells, (uint*)tile.Scratch.Labels);
        for (int plane = 0; plane < tile.Planes; plane++) TermCosts<TKey>.FindBroken(tile, plane);
    }

    private static void Ask(ref Tile tile, scoped in MemberSweep members)
    {
        nuint cells = (nuint)TileScratch.WholeWords(tile.Cells), keyBytes = (nuint)sizeof(TKey);
        NativeMemory.Clear(tile.Scratch.Marks, cells);
        NativeMemory.Clear((TKey*)tile.Scratch.Planes - tile.Gap, (nuint)tile.Gap * keyBytes);
        NativeMemory.Clear((byte*)tile.Scratch.Repels - (tile.Stride / 8), cells / 8);
        members.Mark();
        for (int plane = 0; plane < tile.Planes; plane++)
        {
            NativeMemory.Clear(tile.Scratch.Spare, cells * keyBytes);
            NativeMemory.Clear((TKey*)tile.Scratch.Planes + (plane * tile.Stride), (nuint)tile.Stride * keyBytes);
            members.Ask(plane, sizeof(TKey));
            TermCosts<TKey>.Weigh(ref tile, plane);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Keep(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Scratch.Reduction;
        var kept = (KeptTerm<TKey>*)tile.Summary.Kept;
        for (int* index = reduction.KeptIndices, end = index + reduction.KeptCount; index < end; index++, kept++)
        {
            uint term = (uint)reduction.Sorter.Entries[*index];
            kept->Ends = reduction.OwnersOf(*index);
            kept->Cell = tile.Region.IndexOf((int)(term >> tile.PlaneBits), tile.Size);
            kept->Key = *OpenTerms<TKey>.KeyOf(term, (TKey*)tile.Scratch.Planes, tile.Stride, tile.PlaneBits);
            kept->Slot = (byte)((term & ((1u << tile.PlaneBits) - 1)) + tile.FirstSlot);
        }
    }

    /// <summary>
    /// The last step of the answer makes each cell false if it can be, in index order, which is a term to ground that is
    /// cheaper than any other. Only that of the first cell of each tree without a ground can be in the forest.
    /// </summary>
    /// <returns>The number of kept terms, with these.</returns>
    [MethodImpl(Compile.Hot)]
    private static int KeepWishes(in Tile tile, int count)
    {
        ref readonly Reduction reduction = ref tile.Scratch.Reduction;
        ref readonly Region region = ref tile.Region;
        bool* isLoose = tile.Scratch.LooseRoots;
        int loose = CountLooseTrees(tile);
        for (long z = region.Z.OwnStart; z < region.Z.OwnEnd; z++)
        {
            for (long y = region.Y.OwnStart; y < region.Y.OwnEnd; y++)
            {
                if (loose == 0) return count;
                for (int cell = (int)region.CellAt(region.X.OwnStart, y, z), end = cell + (int)region.X.Own; cell < end; cell++)
                {
                    int owner = reduction.OwnerOf(tile.CellLinks[cell]), root = owner < 0 ? -1 : reduction.Outer[owner >> 1] >> 1;
                    if (root < 0 || !isLoose[root]) continue;
                    isLoose[root] = false;
                    loose--;
                    ((KeptTerm<TKey>*)tile.Summary.Kept)[count++] = new() { Ends = new(owner, Links.Ground), Cell = region.IndexOf(cell, tile.Size) };
                }
            }
        }

        return count;
    }

    /// <summary>Notes the roots of the rim's trees that have no ground but a cell of the tile's own, so that the search can stop early.</summary>
    [MethodImpl(Compile.Inline)]
    private static int CountLooseTrees(in Tile tile)
    {
        ref readonly Reduction reduction = ref tile.Scratch.Reduction;
        bool* isLoose = tile.Scratch.LooseRoots;
        int loose = 0;
        NativeMemory.Clear(isLoose, (nuint)reduction.Rim);
        for (int node = 0; node < reduction.Rim; node++)
        {
            int root = reduction.Outer[node] >> 1, cell = tile.Scratch.RimCells[node];
            if (root < 0 || isLoose[root] || (cell < 0 && (tile.Scratch.Marks[~cell] != 0 || !tile.Region.Owns(~cell)))) continue;
            isLoose[root] = true;
            loose++;
        }

        return loose;
    }
}
