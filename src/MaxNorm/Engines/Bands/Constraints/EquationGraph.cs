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
        (SignedNode rootP, SignedNode rootQ) = RootsToEquate(level);
        return rootP.Parity != rootQ.Parity;
    }

    /// <summary>Takes equations.</summary>
    /// <param name="levels">The equations.</param>
    /// <param name="logsJoins">Whether to list those that join two classes in <see cref="CellMemory.JoinLog"/>.</param>
    /// <returns>Whether it rejected any.</returns>
    [MethodImpl(Compile.Hot)]
    public bool Take(LevelList levels, bool logsJoins)
    {
        Debug.Assert(levels.HasOnly(EntrySets.Equations));
        nint conflicts = 0;
        bool prefetches = cells.WantsPrefetch && !levels.IsDense(topology.SlotBits);
        bool isScattered = cells.Count >= CachedCells && !levels.IsInTermOrder;
        for (nint i = 0, count = levels.Count; i < count; i++)
        {
            if (prefetches) Prefetch(levels, i, isScattered);

            // With one root, the difference is zero if the equation holds already, and one if its opposite does.
            (SignedNode rootP, SignedNode rootQ) = RootsToEquate(levels[i]);
            nint difference = rootP.Bits ^ rootQ.Bits;
            if ((nuint)difference <= 1)
            {
                conflicts |= difference;
                continue;
            }

            Forest.Join(rootP, rootQ);
            if (logsJoins) cells.JoinLog[Joins] = levels[i];
            Joins++;
        }

        return conflicts != 0;
    }

    /// <summary>
    /// Fetches the links that coming levels will read. Each link says where the next is, so on the way to its turn a level is
    /// visited once for each step up the tree.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private void Prefetch(LevelList levels, nint i, bool isScattered)
    {
        levels[i + LevelList.Lookahead].CellsIn(ref topology, out nint p, out nint q);
        Forest.Prefetch(p);
        Forest.Prefetch(q);
        if (!isScattered) return;

        levels[i + (LevelList.Lookahead / 2)].CellsIn(ref topology, out p, out q);
        Forest.Prefetch(Forest.ParentOf(p));
        Forest.Prefetch(Forest.ParentOf(q));

        levels[i + (LevelList.Lookahead / 4)].CellsIn(ref topology, out p, out q);
        Forest.Prefetch(Forest.ParentOf(Forest.ParentOf(p)));
        Forest.Prefetch(Forest.ParentOf(Forest.ParentOf(q)));
    }

    /// <summary>The signed roots that an equation wants alike. The ground stands in for a cell that it ignores.</summary>
    [MethodImpl(Compile.Inline)]
    private (SignedNode OfP, SignedNode OfQ) RootsToEquate(Level level)
    {
        level.CellsIn(ref topology, out nint p, out nint q);
        int entries = level.Entries;
        p |= ParityForest.Ground & EntrySets.IgnoresP(entries);
        q |= ParityForest.Ground & EntrySets.IgnoresQ(entries);
        (SignedNode rootP, SignedNode rootQ) = Forest.Roots(p, q);
        return (rootP, rootQ.Flip(EntrySets.ParityLeft(entries)));
    }
}
