using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>The constraints accepted so far, as a solve feeds them levels.</summary>
internal interface ILevelGraph
{
    /// <summary>Whether only one labeling is left.</summary>
    bool IsSolved { get; }

    /// <summary>Whether a <see cref="LevelFilter{TTopology}"/> can go by the cells' states.</summary>
    bool AllowsFilter { get; }

    /// <summary>The number of cells that have been decided while <see cref="AllowsFilter"/> held.</summary>
    int DecidedCount { get; }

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
