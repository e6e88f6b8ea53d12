using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Kruskal's algorithm with parity. It takes the levels that are <i>equations</i>: forbidding one leaves "p = q", "p ≠ q", or one
/// label for one cell. Those need no search, and a symmetric labeler has no others.
/// </summary>
internal struct EquationGraph<TTopology>(CellMemory cells, TTopology topology)
    where TTopology : struct, ITopology
{
    public readonly ParityForest Forest = new(cells.ParityLinks, cells.States, cells.Count, cells.Cancellation);

    /// <summary>The number of levels that have joined two classes.</summary>
    public int Joins;

    /// <summary>The number of cells that a seed or the mask has decided.</summary>
    public int FixedCells;

    /// <summary>About the largest forest that stays in the cache.</summary>
    private const int CachedCells = 1 << 19;

    public readonly bool IsSolved => Joins + FixedCells == cells.Count;

    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state)
    {
        Forest.Fix(cell, state);
        FixedCells++;
    }

    [MethodImpl(Compile.Inline)]
    public bool WasRejected(Level level)
    {
        Ends(level, out nint p, out nint q);
        return Forest.Find(p).Parity != Forest.Find(q).Flip(EntrySets.ParityLeft(level.Entries)).Parity;
    }

    /// <summary>Takes equations.</summary>
    /// <param name="levels">The equations.</param>
    /// <param name="logsJoins">Whether to list those that join two classes in <see cref="CellMemory.JoinLog"/>.</param>
    /// <returns>Whether it rejected any.</returns>
    [MethodImpl(Compile.Hot)]
    public bool Take(LevelList levels, bool logsJoins)
    {
        Debug.Assert(levels.AreEquations());
        ParityForest forest = Forest;
        UncheckedSpan<Level> log = cells.JoinLog;
        nint conflicts = 0, joins = Joins;
        bool prefetches = cells.WantsPrefetch, isScattered = cells.Count >= CachedCells && !levels.IsInTermOrder;
        for (nint i = 0; i < levels.Count; i++)
        {
            nint p, q;
            if (prefetches)
            {
                Ends(levels[i + LevelList.Lookahead], out p, out q);
                forest.Prefetch(p);
                forest.Prefetch(q);
            }

            if (isScattered)
            {
                Ends(levels[i + (LevelList.Lookahead / 2)], out p, out q);
                forest.PrefetchParent(p);
                forest.PrefetchParent(q);
            }

            // The equation asks these two signed roots to have the same label.
            Level level = levels[i];
            Ends(level, out p, out q);
            SignedNode rootP = forest.Find(p), rootQ = forest.Find(q).Flip(EntrySets.ParityLeft(level.Entries));

            // With one root, the difference is zero if it holds already, and one if its opposite does.
            nint difference = rootP.Bits ^ rootQ.Bits;
            if ((nuint)difference <= 1)
            {
                conflicts |= difference;
                continue;
            }

            forest.Join(rootP, rootQ);
            if (logsJoins) log[joins] = level;
            joins++;
        }

        Joins = (int)joins;
        return conflicts != 0;
    }

    /// <summary>The two nodes of an equation: the ground stands in for a cell whose label it ignores.</summary>
    [MethodImpl(Compile.Inline)]
    private void Ends(Level level, out nint p, out nint q)
    {
        level.CellsIn(ref topology, out p, out q);
        p |= ParityForest.Ground & EntrySets.IgnoresP(level.Entries);
        q |= ParityForest.Ground & EntrySets.IgnoresQ(level.Entries);
    }
}
