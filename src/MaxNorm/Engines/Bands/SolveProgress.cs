namespace MaxNorm.Engines.Bands;

/// <summary>Reports a rising estimate of the share done. The number of bands is not known, so each gets most of what is left.</summary>
internal struct SolveProgress(IProgress<double>? listener)
{
    private const double BandShare = 0.8;
    private const double SweepShare = 0.3;
    private const double SmallestStep = 0.005;

    private double bandStart;
    private double bandLength;
    private double reported = -1;

    public readonly bool IsWanted => listener is not null;

    public void BeginBand()
    {
        bandStart += bandLength;
        bandLength = BandShare * (1 - bandStart);
    }

    public void Swept(long cells, long of) => Report(SweepShare * cells / Math.Max(of, 1));

    public void Taken(long levels, long of) => Report(SweepShare + ((1 - SweepShare) * levels / Math.Max(of, 1)));

    public readonly void Finish() => listener?.Report(1);

    private void Report(double shareOfBand)
    {
        double done = bandStart + (bandLength * shareOfBand);
        if (done < reported + SmallestStep) return;
        reported = done;
        listener?.Report(done);
    }
}
