using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>A sweep in pieces. Any thread lists the levels of a piece, and the caller deals them in the pieces' order, which is term order.</summary>
internal unsafe struct SharedSweep<T, TMembers>(
    TMembers members, byte* host, Pieces pieces, StopSignal stop, in Sweep<T> blank, ref BandBuckets buckets, ref SolveProgress progress) : IStages<SweptPiece>
    where T : unmanaged
    where TMembers : struct, IBandMembers<T>
{
    /// <summary>The floor of the pieces that have been dealt.</summary>
    public WideEntry Floor = WideEntry.End;

    private readonly Sweep<T> blank = blank;
    private readonly StackRef<BandBuckets> buckets = new(ref buckets);
    private readonly StackRef<SolveProgress> progress = new(ref progress);

    public bool Claim(ref SweptPiece piece) => pieces.Next(out piece.Start, out piece.End);

    [MethodImpl(Compile.Hot)]
    public readonly void Prepare(ref SweptPiece piece, nint shift)
    {
        TMembers asked = members;
        var tray = new LevelTray(blank.LevelsOn(shift), piece.Band);
        Sweep<T> sweep = blank.OnTray(shift);
        TermBatch<T> terms = sweep.Begin(piece.Start, piece.End);
        while (sweep.Next(ref terms, ref tray, OpenCells.Span, out SweepRun run))
        {
            stop.ThrowIfSet();
            terms = asked.Sweep(ref *host, run, terms);
        }

        (piece.Levels, piece.Floor) = (tray.Count, sweep.Floor);
    }

    public bool Finish(ref SweptPiece piece, nint shift)
    {
        buckets.Value.Deal(blank.LevelsOn(shift), piece.Levels);
        piece.Band = buckets.Value.Band;
        if (piece.Floor.Precedes(Floor)) Floor = piece.Floor;
        progress.Value.Swept(piece.End, pieces.Cells);
        return true;
    }
}

/// <summary>A range of cells, and what a sweep found there.</summary>
internal struct SweptPiece
{
    /// <summary>The band as it was when the tray was last emptied. It may end earlier by now, which the deal sees to.</summary>
    public Band Band;
    public int Start;
    public int End;
    public int Levels;
    public WideEntry Floor;
}
