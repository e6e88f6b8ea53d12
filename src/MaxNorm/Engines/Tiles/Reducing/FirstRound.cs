using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Borůvka's first round on a tile, in vector code on its planes: each free cell in the core takes its dearest term, which is
/// certainly in the spanning forest. That merges the cells into <i>groups</i>, about two for every five cells.
/// </summary>
/// <typeparam name="TPriority">The unsigned type of the priorities.</typeparam>
internal static class FirstRound<TPriority>
    where TPriority : unmanaged
{
    /// <summary>Links each cell straight to its group: a ground, a rim node, a new node, or itself if it has no term.</summary>
    /// <returns>The new nodes, which follow those of the cells.</returns>
    public static NodeRange Run(ref Tile tile, UncheckedSpan<TPriority> priorities, in StopSignal stop)
    {
        ref Reduction reduction = ref tile.Reduction;
        stop.ThrowIfSet();
        Choose(tile, priorities);

        // Rim cells and marked cells get their links now, and their choices are taken back.
        Forest.MakeRoots(reduction.Links, tile.CellNodes);
        if (reduction.Rim > 0) FixedCells<TPriority>.LinkRim(tile);
        FixedCells<TPriority>.LinkMarked(ref tile);

        stop.ThrowIfSet();
        NodeRange groups = AddGroupNodes(tile);
        Forest.MakeRoots(reduction.Links, reduction.GroundsAndRim);
        Forest.MakeRoots(reduction.Links, groups);
        stop.ThrowIfSet();
        if (reduction.HasParity)
        {
            FollowChoicesWithParity(tile);
            Forest.Flatten(new Forest<WithParity>(reduction.Links), tile.CellNodes);
        }
        else
        {
            FollowChoices(tile);
            Forest.Flatten(new Forest<NoParity>(reduction.Links), tile.CellNodes);
        }

        return groups;
    }

    /// <summary>Finds each cell's dearest term. The directions are in term order, so a strict comparison settles ties.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Choose(in Tile tile, UncheckedSpan<TPriority> priorities)
    {
        UncheckedSpan<Direction> directions = tile.Directions.InOrder;
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();
        nint count = tile.Directions.Count;
        for (nint cell = 0, end = tile.Terms.PaddedCells; cell < end; cell += Vector<TPriority>.Count)
        {
            UncheckedSpan<TPriority> here = priorities.From(cell);
            Vector<TPriority> dearest = default, choice = default, numbers = default;
            for (nint number = 1; number < count; number++)
            {
                Vector<TPriority> priority = here.Load(directions[number].Element);
                numbers += Vector<TPriority>.One;
                choice = Vector.ConditionalSelect(Vector.GreaterThan(priority, dearest), numbers, choice);
                dearest = Vector.Max(dearest, priority);
            }

            choices.Store(cell, choice);
        }
    }

    /// <summary>
    /// Where both cells of a term chose it, links the first to a new node for their group, and takes its choice back.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static NodeRange AddGroupNodes(in Tile tile)
    {
        UncheckedSpan<Direction> forward = tile.Directions.InOrder.From(tile.Directions.FirstPairwise);
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();
        SignedNodes links = tile.CellLinks;
        nint count = tile.Directions.PairwiseCount, next = tile.CellNodes.End;
        for (nint first = 0, end = tile.Terms.Cells; first < end; first += LaneBits.Word)
        {
            ulong starts = 0;
            for (int lane = 0; lane < LaneBits.Word; lane += Vector<TPriority>.Count)
            {
                UncheckedSpan<TPriority> here = choices.From(first + lane);
                Vector<TPriority> choice = here.Load(0), isMutual = default;
                for (nint index = 0; index < count; index++)
                {
                    ref Direction direction = ref forward[index];
                    isMutual |= Vector.Equals(choice, Unsigned.Repeat<TPriority>(direction.Number))
                        & Vector.Equals(here.Load(direction.Delta), Unsigned.Repeat<TPriority>(direction.BackwardNumber));
                }

                starts |= LaneBits.Of(isMutual) << lane;
                here.Store(0, Vector.AndNot(choice, isMutual));
            }

            for (SignedNodes word = links.From(first); starts != 0; starts &= starts - 1)
            {
                word[LaneBits.Lowest(starts)] = new Node(next++).Signed;
            }
        }

        return new NodeRange(tile.CellNodes.End, (int)next);
    }

    /// <summary>
    /// Each cell copies the link of the node that it chose, which already settles the chains that lead to earlier cells.
    /// One that chose nothing copies its own.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void FollowChoices(in Tile tile)
    {
        UncheckedSpan<nint> steps = tile.Directions.NodeDeltas;
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();
        SignedNodes link = tile.CellLinks;
        for (nint cell = 0, end = tile.Terms.Cells; cell < end; cell++, link = link.From(1))
        {
            link[0] = link[steps[(nint)Unsigned.Widen(choices[cell])]];
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void FollowChoicesWithParity(in Tile tile)
    {
        UncheckedSpan<Direction> directions = tile.Directions.InOrder;
        UncheckedSpan<TPriority> choices = tile.Choices<TPriority>();
        SignedNodes nodeLinks = tile.Reduction.Links, cellLinks = tile.CellLinks;
        UncheckedSpan<ulong> repels = tile.Terms.Repels;
        for (nint cell = 0, end = tile.Terms.Cells; cell < end; cell++)
        {
            ref Direction chosen = ref directions[(nint)Unsigned.Widen(choices[cell])];
            cellLinks[cell] = nodeLinks[chosen.NodeFrom(cell).Number].Flip(chosen.Parity(cell, repels));
        }
    }
}
