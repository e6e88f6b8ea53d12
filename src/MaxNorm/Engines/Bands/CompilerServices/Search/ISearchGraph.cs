using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: a labeler's own implication graph and search, with the witness in the cells' states.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISearchGraph
{
    /// <summary>The number of cells that are decided, with all that they imply.</summary>
    int DecidedCount { get; }

    /// <summary>Adds the implications of an equation that the witness keeps already.</summary>
    /// <param name="level">An accepted level of two undecided cells.</param>
    void Adopt(Level level);

    /// <summary>Forbids each level in turn, if a labeling is still left.</summary>
    /// <param name="levels">The levels.</param>
    /// <returns>False only if it rejected none of them.</returns>
    bool Take(LevelList levels);

    /// <summary>Makes each undecided cell false if it can be, in index order.</summary>
    void PreferFalse();
}
