using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Estimates the share of a solve that is done, from the region that the calling thread has got to.</summary>
internal struct TileProgress(IProgress<double>? listener, bool hasEvenTies)
{
    private const double EndOfTiles = 0.9;

    private readonly double startOfTiles = hasEvenTies ? 0.3 : 0;
    private RisingProgress progress = new(listener);

    // What is done before the current tile, and what that tile adds.
    private double done;
    private double shareOfTile;

    public readonly bool IsWanted => progress.IsWanted;

    /// <summary>Starts on a tile in the preparation of even ties.</summary>
    public void BeginPreparing(long index, long count)
    {
        shareOfTile = startOfTiles / count;
        done = index * shareOfTile;
    }

    /// <summary>Starts to reduce a region. Each tier of joins is taken to do half of the work that is left.</summary>
    public void BeginReducing(int tier, long index, long count)
    {
        if (tier == 0)
        {
            shareOfTile = (EndOfTiles - startOfTiles) / count;
            done = startOfTiles + (index * shareOfTile);
            return;
        }

        double shareOfTier = (1 - EndOfTiles) / (1 << tier);
        progress.Report(1 - (shareOfTier * (2 - ((double)index / count))));
    }

    /// <summary>Notes what share of the current tile's terms the members have been asked for.</summary>
    public void Asked(double share) => progress.Report(done + (share * shareOfTile));

    public readonly void Finish() => progress.Finish();
}
