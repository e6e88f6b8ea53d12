using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Kruskal's algorithm with parity. It takes the levels that are ties: those that fix one cell against
/// another, or against the ground. They are all the levels of a symmetric labeler, and need no search.
/// </summary>
internal unsafe struct TieGraph<TTopology>(CellMemory cells, TTopology topology)
    where TTopology : struct, ITopology
{
    public readonly ParityForest Forest = new(cells);

    /// <summary>The number of levels that have joined two classes.</summary>
    public int Joins;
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
        return ((Forest.Find(p) ^ Forest.Find(q) ^ level.Entries) & 1) != 0;
    }

    /// <summary>Takes ties, and lists those that joined two classes in <paramref name="log"/> unless that is null.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Take(LevelList levels, Level* log)
    {
        ParityForest forest = Forest;
        int rejected = 0, joins = Joins;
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

            // A level with the entry 00 asks its ends to differ; any other asks them to agree.
            Level level = levels[i];
            Ends(level, out p, out q);
            int placeP = forest.Find(p), placeQ = forest.Find(q) ^ (level.Entries & 1);
            if ((uint)(placeP ^ placeQ) <= 1)
            {
                rejected |= placeP ^ placeQ;
                continue;
            }

            forest.Join(placeP, placeQ);
            if (log is not null) log[joins] = level;
            joins++;
        }

        Joins = joins;
        return rejected != 0;
    }

    /// <summary>The two vertices of a tie: the ground stands in for a cell whose label the level ignores.</summary>
    [MethodImpl(Compile.Inline)]
    private void Ends(Level level, out nint p, out nint q)
    {
        level.CellsIn(ref topology, out p, out q);
        p |= ParityForest.Ground & EntrySets.IgnoresP(level.Entries);
        q |= ParityForest.Ground & EntrySets.IgnoresQ(level.Entries);
    }
}
