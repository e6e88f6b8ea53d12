using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>A sweep in pieces. Any thread lists the levels of a piece, and the caller deals the pieces in term order.</summary>
internal unsafe struct SharedSweep<T, TMembers>(
    TMembers members,
    byte* labeler,
    Pieces pieces,
    StopSignal stop,
    in Sweep<T> template,
    ref BandBuckets buckets,
    ref SolveProgress progress) : IStages<SweptPiece>
    where T : unmanaged
    where TMembers : struct, IBandMembers<T>
{
    /// <summary>The floor of the pieces that have been dealt.</summary>
    public WideLevel Floor = WideLevel.End;

    private readonly Sweep<T> template = template;
    private readonly CallerRef<BandBuckets> buckets = new(ref buckets);
    private readonly CallerRef<SolveProgress> progress = new(ref progress);

    public bool Claim(ref SweptPiece piece) => pieces.Next(out piece.Start, out piece.End);

    [MethodImpl(Compile.Hot)]
    public readonly void Prepare(ref SweptPiece piece, in Tray tray)
    {
        TMembers ownMembers = members;
        var lister = new LevelLister(tray, piece.Band);
        Sweep<T> sweep = template.On(tray);
        TermBatch<T> terms = sweep.Begin(piece.Start, piece.End);
        while (sweep.Next(ref terms, ref lister, WorkspaceLayout.LongestRun, out SweepRun run))
        {
            stop.ThrowIfSet();
            terms = ownMembers.Sweep(ref *labeler, run, terms);
        }

        (piece.LevelCount, piece.Floor) = (lister.Count, sweep.Floor);
    }

    public bool Finish(ref SweptPiece piece, in Tray tray)
    {
        buckets.Value.Deal(tray, piece.LevelCount);
        piece.Band = buckets.Value.Band;
        if (piece.Floor.Precedes(Floor)) Floor = piece.Floor;
        progress.Value.Swept(piece.End, pieces.Cells);
        return true;
    }
}

/// <summary>A range of cells, and what a sweep found there.</summary>
internal struct SweptPiece
{
    /// <summary>The band as it was when the tray was last dealt. If it ends earlier by now, the deal drops the surplus.</summary>
    public Band Band;
    public int Start;
    public int End;
    public int LevelCount;
    public WideLevel Floor;
}
