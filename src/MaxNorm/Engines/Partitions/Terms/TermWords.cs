using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Goes through the terms of one plane that start in a strip, up to 64 at a time, for vector code. Without periodic borders it
/// ignores the ends of rows, so it also passes terms that do not exist. Those have no grade.
/// </summary>
internal unsafe struct TermWords
{
    /// <summary>The two cells of the word's first term.</summary>
    public nint P;
    public nint Q;

    private readonly bool goesByRuns;
    private TermRuns runs;

    /// <summary>The terms from <see cref="P"/> on whose second cells are consecutive too.</summary>
    private nint left;

    [MethodImpl(Compile.Inline)]
    public TermWords(TermGrid* grid, int plane, Strip strip)
    {
        goesByRuns = grid->Wraps;
        runs = new TermRuns(grid, plane, strip, longest: TermGrid.StripCells);
        if (goesByRuns) return;

        // It starts one word early, since every call of Next moves on by one.
        int delta = grid->Delta(plane);
        P = Math.Max(strip.Start, -delta) - LaneBits.Word;
        Q = P + delta;
        left = Math.Min(strip.End, grid->Cells - delta) - P;
    }

    /// <summary>A bit for each term of the word.</summary>
    public readonly ulong Lanes
    {
        [MethodImpl(Compile.Inline)]
        get => left >= LaneBits.Word ? ulong.MaxValue : (1UL << (int)left) - 1;
    }

    /// <returns>False after the last word.</returns>
    [MethodImpl(Compile.Inline)]
    public bool Next()
    {
        P += LaneBits.Word;
        Q += LaneBits.Word;
        left -= LaneBits.Word;
        if (left > 0) return true;
        if (!goesByRuns || !runs.Next()) return false;

        (P, Q, left) = (runs.P.Index, runs.Q.Index, runs.Length);
        return true;
    }
}
