using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>The constraints accepted so far, as a solve feeds them levels.</summary>
internal interface ILevelGraph
{
    /// <summary>Whether only one labeling is left.</summary>
    bool IsSolved { get; }

    /// <summary>Whether to ask <see cref="Matters"/> at all.</summary>
    bool Filters { get; }

    /// <summary>A quick test before sorting.</summary>
    /// <param name="level">A level not yet taken.</param>
    /// <returns>False only if taking it would change nothing.</returns>
    bool Matters(Level level);

    /// <summary>Starts to fetch what <see cref="Matters"/> will read.</summary>
    /// <param name="level">A level not yet taken.</param>
    void Prefetch(Level level);

    /// <summary>Forbids each level in turn, if a labeling is still left.</summary>
    /// <param name="levels">The levels.</param>
    /// <returns>False only if it rejected none of them.</returns>
    bool Take(LevelList levels);

    /// <summary>Whether a level that has been taken was rejected, and so holds in every labeling that is left.</summary>
    /// <param name="level">The level.</param>
    /// <returns>True if its cost is paid.</returns>
    bool WasRejected(Level level);

    /// <summary>Brings the cells' states up to date, so that a sweep can skip the terms that are settled.</summary>
    /// <returns>The state bits that settle a term whose cells share one.</returns>
    int ShowSettled();
}
