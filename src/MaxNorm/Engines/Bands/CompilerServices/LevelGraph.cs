using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the constraints accepted so far. Even general tables often turn out symmetric at run time, so it
/// needs only union-find for as long as every level is an equation, and then hands over to the labeler's search.
/// </summary>
/// <typeparam name="TTopology">The labeler's topology.</typeparam>
/// <typeparam name="TSearch">The labeler's search, or <see cref="NoSearch"/>.</typeparam>
/// <param name="cells">The solve's memory.</param>
/// <param name="topology">The grid.</param>
/// <param name="search">The search, with no implications yet.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LevelGraph<TTopology, TSearch>(CellMemory cells, TTopology topology, TSearch search) : ILevelGraph
    where TTopology : struct, ITopology
    where TSearch : struct, ISearchGraph
{
    private EquationGraph<TTopology> equations = new(cells, topology);
    private TTopology topology = topology;
#pragma warning disable IDE0044 // Calls on a readonly field would change a copy.
    private TSearch search = search;
#pragma warning restore IDE0044
    private bool isSearching;

    // The cells that were undecided when the search took over.
    private int leftToSearch;

    bool ILevelGraph.IsSolved => isSearching ? search.DecidedCount == leftToSearch : equations.IsSolved;

    // Testing an equation would wait for the same memory as taking it, and so cost as much.
    readonly bool ILevelGraph.AllowsFilter => isSearching;

    int ILevelGraph.DecidedCount => search.DecidedCount;

    internal readonly TTopology Topology => topology;

    private static bool HasSearch => typeof(TSearch) != typeof(NoSearch);

    /// <summary>Decides a cell before any level is taken.</summary>
    /// <param name="cell">A cell that has not been fixed yet.</param>
    /// <param name="state">Its state, beside <see cref="CellState.Decided"/>.</param>
    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state) => equations.Fix(cell, state);

    bool ILevelGraph.Take(LevelList levels)
    {
        if (!HasSearch) return equations.Take(levels, logsJoins: false);
        if (!isSearching && !levels.AreEquations()) HandOver();
        return isSearching ? search.Take(levels) : equations.Take(levels, logsJoins: true);
    }

    [MethodImpl(Compile.Inline)]
    bool ILevelGraph.WasRejected(Level level)
    {
        if (!isSearching) return equations.WasRejected(level);
        level.CellsIn(ref topology, out nint p, out nint q);
        return EntrySets.HasWitness(level.Entries, cells.States[p], cells.States[q]);
    }

    // Having both cells in one class settles a term only if all its levels are equations.
    readonly int ILevelGraph.ShowSettled()
    {
        if (!isSearching) equations.Forest.WriteStates(HasSearch ? ParityForest.NoClass : equations.Forest.LargeClass());
        return HasSearch ? CellState.Decided : CellState.Decided | CellState.InLargeClass;
    }

    /// <summary>Makes each undecided cell false if it can be, in index order, and leaves every label in the states.</summary>
    internal void PreferFalse()
    {
        if (!isSearching) equations.Forest.WriteStates(ParityForest.NoClass);
        else if (search.DecidedCount != leftToSearch) search.PreferFalse();
    }

    private void HandOver()
    {
        cells.ClearAdjacency();
        leftToSearch = cells.Count - (equations.Joins > 0 ? AdoptJoins() : equations.FixedCells);
        isSearching = true;
    }

    /// <summary>Gives the search the equations between undecided cells, and a witness that keeps them.</summary>
    /// <returns>The number of cells that the equations decide.</returns>
    [MethodImpl(Compile.Hot)]
    private int AdoptJoins()
    {
        int decided = equations.Forest.WriteStates(ParityForest.NoClass);
        for (int index = 0; index < equations.Joins; index++)
        {
            if ((index & 0xFFF) == 0) cells.Cancellation.ThrowIfCancellationRequested();
            Level join = cells.JoinLog[index];
            join.CellsIn(ref topology, out nint p, out _);
            bool isAboutP = EntrySets.IgnoresP(join.Entries) == 0;
            if (isAboutP && (cells.States[p] & CellState.Decided) == 0) search.Adopt(join);
        }

        return decided;
    }
}
