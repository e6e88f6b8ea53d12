using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

// The passes in which other threads call members.
public unsafe ref partial struct GridSolve<T>
{
    /// <summary>Whether the next pass should go to <see cref="ShareSweep"/> or <see cref="ShareMeasure"/>.</summary>
    public readonly bool WantsThreads => workers.HasHelpers && phase != Phase.Sampling;

    /// <summary>Does all runs of the sweep that has just started, on the workspace's threads.</summary>
    /// <typeparam name="TMembers">The labeler's loops.</typeparam>
    /// <param name="members">Those loops.</param>
    /// <param name="labeler">The variable that holds the labeler, which they get back on any thread.</param>
    public void ShareSweep<TMembers>(TMembers members, scoped ref byte labeler)
        where TMembers : struct, IBandMembers<T>
    {
        fixed (byte* pinned = &labeler)
        {
            var pieces = new Pieces(memory.CellCount, sweep.CellsPerTray);
            var shared = new SharedSweep<T, TMembers>(members, pinned, pieces, workers.Stop, sweep, ref buckets, ref progress);
            workers.Run(ref shared, new SweptPiece { Band = buckets.Band }, memory);
            sweep.Floor = shared.Floor;
            sweep.Cells.MoveTo(memory.CellCount);
        }
    }

    /// <summary>Finds the dearest term of the settled labeling, on the workspace's threads.</summary>
    /// <typeparam name="TMembers">The labeler's loops.</typeparam>
    /// <param name="members">Those loops.</param>
    /// <param name="labeler">The variable that holds the labeler, which they get back on any thread.</param>
    /// <returns>The term.</returns>
    public readonly DearestTerm<T> ShareMeasure<TMembers>(TMembers members, scoped ref byte labeler)
        where TMembers : struct, IBandMembers<T>
    {
        fixed (byte* pinned = &labeler)
        {
            var pieces = new Pieces(memory.CellCount, sweep.CellsPerTray);
            var shared = new SharedMeasure<T, TMembers>(members, pinned, pieces, sweep.Cells);
            workers.Run(ref shared, default(MeasuredPiece<T>), memory);
            return shared.Dearest;
        }
    }
}
