using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Finds the dearest term of a finished labeling, in pieces. Of equal terms, that of the earlier piece stays.</summary>
internal unsafe struct SharedMeasure<T, TMembers>(TMembers members, byte* labeler, Pieces pieces, CellRuns grid)
    : IStages<MeasuredPiece<T>>
    where T : unmanaged
    where TMembers : struct, IBandMembers<T>
{
    public DearestTerm<T> Dearest;

    public bool Claim(ref MeasuredPiece<T> piece) => pieces.Next(out piece.Start, out piece.End);

    public readonly void Prepare(ref MeasuredPiece<T> piece, in Tray tray)
    {
        CellRuns runs = grid;
        runs.Restrict(piece.Start, piece.End);
        piece.Dearest = members.Measure(ref *labeler, runs);
    }

    public bool Finish(ref MeasuredPiece<T> piece, in Tray tray)
    {
        Dearest.Offer(piece.Dearest);
        return true;
    }
}

/// <summary>A range of cells, and the dearest of their terms.</summary>
internal struct MeasuredPiece<T>
    where T : unmanaged
{
    public int Start;
    public int End;
    public DearestTerm<T> Dearest;
}
