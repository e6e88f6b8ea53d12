namespace MaxNorm.Samples;

/// <summary>
/// Tells far values that are no part of the scene, as hot pixels and no-data are, from those that are, such as a saturated
/// object or a blank background. Only the second kind may move a threshold.
/// </summary>
internal static class Strays
{
    private const int SamplesPerSpeck = 1000;

    // The smallest square that Regions takes for an object.
    private const int Side = 3;

    /// <summary>Whether all that lies outside a cluster is specks or no-data.</summary>
    public static bool AreAllOutside(Cluster cluster, Raster raster, byte[]? alpha)
    {
        // No light is negative, and none is that bright.
        bool IsNoData(Octave octave) => (cluster.IsRemote || octave.MostValues == 1)
            && (raster.IsMinWhite ? raster.Black + raster.White - octave.Least : octave.Least) is < 0 or >= int.MaxValue;

        Octave[] others = [.. cluster.Below.Concat(cluster.Above).Where(octave => !IsNoData(octave))];
        long specks = others.Sum(octave => octave.Samples);
        if (specks > (long)raster.CellCount * raster.ColorChannels / SamplesPerSpeck)
            return false;

        bool HasSample(int cell, Func<double, bool> isSought) =>
            isSought(raster[cell, 0]) || (raster.ColorChannels > 1 && (isSought(raster[cell, 1]) || isSought(raster[cell, 2])));
        Func<double, bool> isOutside = sample => !cluster.Spans(sample);
        Func<double, bool> isSpeck = sample => !cluster.Spans(sample) && IsInAny(others, sample);
        if (specks >= Side * Side && HasSquare(raster.Size, cell => alpha?[cell] != 0 && HasSample(cell, isSpeck)))
            return false;

        // If a whole channel is outside, no cell would be left to go by.
        return Enumerable.Range(0, raster.CellCount).Any(cell => alpha?[cell] != 0 && !HasSample(cell, isOutside));
    }

    private static bool IsInAny(Octave[] octaves, double sample) => Array.Exists(octaves, octave => octave.Spans(sample));

    private static bool HasSquare(GridSize size, Func<int, bool> isMarked)
    {
        bool IsSquare(int left, int top, int slice) => left + Side <= size.Width && top + Side <= size.Height
            && Enumerable.Range(0, Side * Side).All(place => IsMarked(left + place % Side, top + place / Side, slice));
        bool IsInSquare(int x, int y, int slice) =>
            Enumerable.Range(0, Side * Side).Any(place => IsSquare(x - place % Side, y - place / Side, slice));
        bool IsMarked(int x, int y, int slice) => isMarked((slice * size.Height + y) * size.Width + x);

        // Every square holds one of these cells.
        for (int slice = 0; slice < size.Depth; slice++)
        {
            for (int y = Side - 1; y < size.Height; y += Side)
            {
                for (int x = Side - 1; x < size.Width; x += Side)
                {
                    if (IsMarked(x, y, slice) && IsInSquare(x, y, slice))
                        return true;
                }
            }
        }

        return false;
    }
}
