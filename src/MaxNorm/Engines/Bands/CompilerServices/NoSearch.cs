using System.ComponentModel;
using System.Diagnostics;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: stands for the search of a symmetric labeler, whose levels are all equations.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NoSearch : ISearchGraph
{
    int ISearchGraph.DecidedCount => throw new UnreachableException();

    void ISearchGraph.Adopt(Level level) => throw new UnreachableException();

    bool ISearchGraph.Take(LevelList levels) => throw new UnreachableException();

    void ISearchGraph.PreferFalse() => throw new UnreachableException();
}
