using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Estimates the share done from the tile that the calling thread has got to.</summary>
internal struct TileProgress(IProgress<double>? listener)
{
    private const double TileShare = 0.9;

    private RisingProgress progress = new(listener);
    private long region;
    private long regions;

    public readonly bool IsWanted => progress.IsWanted;

    /// <summary>Each tier has a fraction of the work of the one below.</summary>
    public void Begin(int level, long index, long count)
    {
        (region, regions) = (index, count);
        if (level > 0) progress.Report(1 - ((1 - TileShare) * (2 - ((double)index / count)) / (1 << level)));
    }

    public void Swept(double shareOfTile) => progress.Report(TileShare * (region + shareOfTile) / regions);

    public readonly void Finish() => progress.Finish();
}
