using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the loops that call a labeler's cost members, as any thread can reach them.</summary>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBandMembers<T>
    where T : unmanaged
{
    /// <summary>Writes the terms of a run of cells, in term order.</summary>
    /// <param name="address">The variable that holds the labeler.</param>
    /// <param name="run">The cells.</param>
    /// <param name="terms">Where the first term goes.</param>
    /// <returns>Where the next one would.</returns>
    TermBatch<T> Sweep(ref byte address, scoped SweepRun run, TermBatch<T> terms);

    /// <summary>Finds the dearest term of some cells, under the labels in their states.</summary>
    /// <param name="address">The variable that holds the labeler.</param>
    /// <param name="runs">The cells.</param>
    /// <returns>The term.</returns>
    DearestTerm<T> Measure(ref byte address, CellRuns runs);
}
