using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Estimates the share of a solve that is done, from the region that the calling thread has got to.</summary>
internal struct TileProgress(IProgress<double>? listener)
{
    private const double ShareOfTiles = 0.9;

    private RisingProgress progress = new(listener);
    private long region;
    private long regions;

    public readonly bool IsWanted => progress.IsWanted;

    /// <summary>Starts on a region. Each tier of joins is taken to do half of the work that is left.</summary>
    public void Begin(int tier, long index, long count)
    {
        (region, regions) = (index, count);
        if (tier == 0) return;

        double shareOfTier = (1 - ShareOfTiles) / (1 << tier);
        progress.Report(1 - (shareOfTier * (2 - ((double)index / count))));
    }

    /// <summary>Notes what share of the current tile's terms the members have been asked for.</summary>
    public void Asked(double share) => progress.Report(ShareOfTiles * (region + share) / regions);

    public readonly void Finish() => progress.Finish();
}
