using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the constraints accepted so far. Even general tables often turn out symmetric at run time, so it
/// needs only union-find for as long as every level is a tie, and then hands over to the labeler's search.
/// </summary>
/// <typeparam name="TTopology">The labeler's topology.</typeparam>
/// <typeparam name="TSearch">The labeler's search, or <see cref="NoSearch"/>.</typeparam>
/// <param name="cells">The solve's memory.</param>
/// <param name="topology">The grid.</param>
/// <param name="search">The search, with no implications yet.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct LevelGraph<TTopology, TSearch>(CellMemory cells, TTopology topology, TSearch search) : ILevelGraph
    where TTopology : struct, ITopology
    where TSearch : struct, ISearchGraph
{
    private TieGraph<TTopology> ties = new(cells, topology);
    private TTopology topology = topology;
#pragma warning disable IDE0044 // Calls on a readonly field would change a copy.
    private TSearch search = search;
#pragma warning restore IDE0044
    private bool isSearching;
    private int leftToSearch;

    bool ILevelGraph.IsSolved => isSearching ? search.DecidedCount == leftToSearch : ties.IsSolved;

    // A test of a tie would wait for the memory that taking it can prefetch, and so cost as much.
    readonly bool ILevelGraph.Filters => isSearching;

    int ILevelGraph.DecidedCount => search.DecidedCount;

    internal readonly TTopology Topology => topology;

    private static bool HasSearch => typeof(TSearch) != typeof(NoSearch);

    /// <summary>Decides a cell before any level is taken.</summary>
    /// <param name="cell">A cell that has not been fixed yet.</param>
    /// <param name="state">Its state, beside <see cref="CellState.Decided"/>.</param>
    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state) => ties.Fix(cell, state);

    bool ILevelGraph.Take(LevelList levels)
    {
        if (!HasSearch) return ties.Take(levels, log: null);
        if (!isSearching && !levels.AreTies()) HandOver();
        return isSearching ? search.Take(levels) : ties.Take(levels, cells.Joins);
    }

    [MethodImpl(Compile.Inline)]
    bool ILevelGraph.WasRejected(Level level)
    {
        if (!isSearching) return ties.WasRejected(level);
        level.CellsIn(ref topology, out nint p, out nint q);
        return EntrySets.HasWitness(level.Entries, cells.States[p], cells.States[q]);
    }

    // Being tied settles a term only if all its levels are ties.
    readonly int ILevelGraph.ShowSettled()
    {
        if (!isSearching) ties.Forest.WriteStates(grouped: HasSearch ? ParityForest.NoClass : ties.Forest.LargeClass());
        return HasSearch ? CellState.Decided : CellState.Decided | CellState.Grouped;
    }

    /// <summary>Makes each undecided cell false if it can be, in index order, and leaves every label in its cell's state.</summary>
    internal void PreferFalse()
    {
        if (!isSearching) ties.Forest.WriteStates(ParityForest.NoClass);
        else if (search.DecidedCount != leftToSearch) search.PreferFalse();
    }

    private void HandOver()
    {
        cells.ClearAdjacency();
        leftToSearch = cells.Count - (ties.Joins > 0 ? AdoptJoins() : ties.FixedCells);
        isSearching = true;
    }

    /// <returns>The number of cells that the ties decide.</returns>
    [MethodImpl(Compile.Hot)]
    private int AdoptJoins()
    {
        int decided = ties.Forest.WriteStates(ParityForest.NoClass);
        for (int index = 0; index < ties.Joins; index++)
        {
            if ((index & 0xFFF) == 0) cells.Cancellation.ThrowIfCancellationRequested();
            Level join = cells.Joins[index];
            join.CellsIn(ref topology, out nint p, out _);
            if (EntrySets.IgnoresP(join.Entries) == 0 && (cells.States[p] & CellState.Decided) == 0) search.Adopt(join);
        }

        return decided;
    }
}
