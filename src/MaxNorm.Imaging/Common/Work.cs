namespace MaxNorm.Imaging.Common;

/// <summary>The threads, progress and cancellation of one call, which goes through stages.</summary>
internal sealed class Work(ImagingOptions options, CancellationToken cancellation) : IProgress<double>
{
    /// <summary>Pieces are shared out in rounds, between which the calling thread reports progress.</summary>
    private const int Rounds = 16;

    private double stageStart;
    private double stageEnd;

    public CancellationToken Cancellation => cancellation;

    /// <summary>What a solve reports to, or null if nobody listens.</summary>
    public IProgress<double>? Listener => options.Progress is null ? null : this;

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Starts the next stage, at whose end the given share of the whole call is done.</summary>
    public void BeginStage(double endsAt)
    {
        ThrowIfCancelled();
        (stageStart, stageEnd) = (stageEnd, endsAt);
    }

    /// <summary>Tells the caller what share of this stage is done.</summary>
    public void Report(double value) =>
        options.Progress?.Report(value >= 1 ? stageEnd : stageStart + value * (stageEnd - stageStart));

    /// <summary>Does some pieces in any order, on the options' threads, while the stage goes from one share to another.</summary>
    public void ForEach(int pieces, Action<int> doPiece, double from = 0, double to = 1)
    {
        var sharing = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        int piecesInRound = (int)Math.Min(pieces, Math.Max(pieces / Rounds, 4L * options.Threads));
        for (int first = 0; first < pieces;)
        {
            int end = first + Math.Min(piecesInRound, pieces - first);
            if (options.Threads > 1) Parallel.For(first, end, sharing, doPiece);
            else DoInOrder(first, end, doPiece);

            first = end;
            if (first < pieces) Report(from + (to - from) * first / pieces);
        }

        Report(to);
    }

    private void DoInOrder(int first, int end, Action<int> doPiece)
    {
        for (int piece = first; piece < end; piece++)
        {
            ThrowIfCancelled();
            doPiece(piece);
        }
    }
}
