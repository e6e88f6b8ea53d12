using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the constraints accepted so far. Even general tables often have only simple levels at run time. So it
/// starts with union-find, which takes equations, goes on to floods, which take inequalities, and hands over to the labeler's
/// search only at a level that neither can take.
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
    private InequalityGraph<TTopology> inequalities = new(cells, topology);
    private TTopology topology = topology;
#pragma warning disable IDE0044 // Calls on a readonly field would change a copy.
    private TSearch search = search;
#pragma warning restore IDE0044
    private Method method;

    // The cells that were decided when union-find handed over.
    private int decidedByEquations;

    /// <summary>How levels are taken. A solve never goes back to an earlier method.</summary>
    private enum Method
    {
        Equations,
        Inequalities,
        Search,
    }

    bool ILevelGraph.IsSolved => method == Method.Equations ? equations.IsSolved : UndecidedCount == 0;

    // Testing an equation would wait for the same memory as taking it, and so cost as much.
    readonly bool ILevelGraph.AllowsFilter => method != Method.Equations;

    int ILevelGraph.DecidedCount => inequalities.DecidedCount + search.DecidedCount;

    internal readonly TTopology Topology => topology;

    private static bool HasSearch => typeof(TSearch) != typeof(NoSearch);

    private int UndecidedCount => cells.Count - decidedByEquations - inequalities.DecidedCount - search.DecidedCount;

    /// <summary>Decides a cell before any level is taken.</summary>
    /// <param name="cell">A cell that has not been fixed yet.</param>
    /// <param name="state">Its state, beside <see cref="CellState.Decided"/>.</param>
    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state) => equations.Fix(cell, state);

    bool ILevelGraph.Take(LevelList levels)
    {
        if (!HasSearch) return equations.Take(levels, logsJoins: false);
        if (method == Method.Equations)
        {
            if (levels.HasOnly(EntrySets.Equations)) return equations.Take(levels, logsJoins: true);
            HandOver();
        }

        if (method == Method.Inequalities && levels.HasOnly(EntrySets.Inequalities)) return inequalities.Take(levels);
        method = Method.Search;
        return search.Take(levels);
    }

    [MethodImpl(Compile.Inline)]
    bool ILevelGraph.WasRejected(Level level)
    {
        if (method == Method.Equations) return equations.WasRejected(level);
        level.CellsIn(ref topology, out nint p, out nint q);
        return EntrySets.HasWitness(level.Entries, cells.States[p], cells.States[q]);
    }

    // Having both cells in one class settles a term only if all its levels are equations.
    readonly int ILevelGraph.ShowSettled()
    {
        if (method == Method.Equations)
        {
            equations.Forest.WriteStates(HasSearch ? ParityForest.NoClass : equations.Forest.LargeClass());
        }

        return HasSearch ? CellState.Decided : CellState.Decided | CellState.InLargeClass;
    }

    /// <summary>Makes each undecided cell false if it can be, in index order, and leaves every label in the states.</summary>
    internal void PreferFalse()
    {
        // Inequalities have left every undecided cell false.
        if (method == Method.Equations) equations.Forest.WriteStates(ParityForest.NoClass);
        else if (method == Method.Search && UndecidedCount != 0) search.PreferFalse();
    }

    /// <summary>Moves the equations between undecided cells to the adjacency rows, with a witness that keeps them.</summary>
    [MethodImpl(Compile.Hot)]
    private void HandOver()
    {
        cells.ClearAdjacency();
        decidedByEquations = equations.Joins > 0 ? equations.Forest.WriteStates(ParityForest.NoClass) : equations.FixedCells;
        method = inequalities.FitsRows ? Method.Inequalities : Method.Search;
        for (int index = 0; index < equations.Joins; index++)
        {
            if ((index & 0xFFF) == 0) cells.Cancellation.ThrowIfCancellationRequested();
            Level join = cells.JoinLog[index];
            join.CellsIn(ref topology, out nint p, out _);
            bool isAboutP = EntrySets.IgnoresP(join.Entries) == 0;
            if (!isAboutP || (cells.States[p] & CellState.Decided) != 0) continue;

            // Forbidding equal labels leaves "p ≠ q", which is no inequality.
            search.Adopt(join);
            if (join.Entries == EntrySets.Same) method = Method.Search;
        }
    }
}
