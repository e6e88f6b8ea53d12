using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>Estimates the share done. The number of bands is not known, so each gets most of what is left.</summary>
internal struct SolveProgress(IProgress<double>? listener)
{
    private const double BandShare = 0.8;
    private const double SweepShare = 0.3;

    private RisingProgress progress = new(listener);
    private double bandStart;
    private double bandLength;

    public readonly bool IsWanted => progress.IsWanted;

    public void BeginBand()
    {
        bandStart += bandLength;
        bandLength = BandShare * (1 - bandStart);
    }

    public void Swept(long cells, long of) => Report(SweepShare * cells / Math.Max(of, 1));

    public void Taken(long levels, long of) => Report(SweepShare + ((1 - SweepShare) * levels / Math.Max(of, 1)));

    public readonly void Finish() => progress.Finish();

    private void Report(double shareOfBand) => progress.Report(bandStart + (bandLength * shareOfBand));
}
