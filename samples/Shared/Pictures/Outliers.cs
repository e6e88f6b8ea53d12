namespace MaxNorm.Samples;

/// <summary>
/// The few values of a picture that lie so far from the rest, as a no-data value of -3.4e38 does, that evenly spaced levels
/// could not tell the rest apart. They are pulled in to a few times the range of the rest, and keep their order.
/// </summary>
internal sealed class Outliers
{
    // Distances are in ranges of the ordinary values. At 8, a step to an outlier still outweighs any step among the others.
    private const double PulledDistance = 8;

    // Pulling in changes the contrasts among several outliers, so those must be much farther away than a lone one.
    private const double LeastDistanceOfOne = 32, LeastDistanceOfSeveral = 4096;

    // A side may always have this many outliers, and otherwise one for each hundred samples.
    private const int FewValues = 8;

    // The corners of a rising, piecewise linear map, which is the identity around the ordinary values.
    private readonly double[] stored, pulled;

    private Outliers(Octave[] below, double least, double most, Octave[] above)
    {
        (Least, Most) = (least, most);
        double[] lows = Ends(below), highs = Ends(above);
        double Distance(int rank, int count) => (most - least) * (PulledDistance + (double)rank / count);

        // With a margin, a value that rounding has taken just past the ordinary ones is not flung towards the outliers.
        double[] unmoved = [least - (most - least), most + (most - least)];
        stored = [.. lows, .. unmoved, .. highs];
        pulled =
        [
            .. lows.Select((_, index) => least - Distance(lows.Length - 1 - index, lows.Length)),
            .. unmoved,
            .. highs.Select((_, index) => most + Distance(index, highs.Length)),
        ];
    }

    /// <summary>The least of the ordinary values.</summary>
    public double Least { get; }

    /// <summary>The greatest of the ordinary values.</summary>
    public double Most { get; }

    public double Farthest => Least - stored[0] > stored[^1] - Most ? stored[0] : stored[^1];

    /// <summary>Looks for the narrowest run of octaves that holds most of the picture and is far from all else.</summary>
    public static Outliers? Find(Raster raster, byte[]? alpha)
    {
        Octave[] octaves = SortIntoOctaves(raster, alpha);
        long[] samplesBefore = RunningTotals(octaves, octave => octave.Samples);
        long[] valuesBefore = RunningTotals(octaves, octave => octave.MostValues);
        long mostOutliers = Math.Max(FewValues, samplesBefore[^1] / 100);
        bool AreOutliers(long values, double distance) =>
            values <= mostOutliers && distance > (values == 1 ? LeastDistanceOfOne : LeastDistanceOfSeveral);

        (int Start, int End, double Range) best = (0, octaves.Length, double.PositiveInfinity);
        for (int start = 0; start < octaves.Length; start++)
        {
            for (int end = start + 1; end <= octaves.Length; end++)
            {
                (double least, double most) = (octaves[start].Least, octaves[end - 1].Most);
                (long below, long above) = (valuesBefore[start], valuesBefore[^1] - valuesBefore[end]);
                double range = most - least;

                // No-data can fill most cells, but it is only one value.
                bool holdsMost = 2 * (samplesBefore[end] - samplesBefore[start]) > samplesBefore[^1]
                    || 2 * (below + above) <= valuesBefore[^1];
                if (range > 0 && range < best.Range && holdsMost
                    && (below == 0 || AreOutliers(below, (least - octaves[start - 1].Most) / range))
                    && (above == 0 || AreOutliers(above, (octaves[end].Least - most) / range)))
                {
                    best = (start, end, range);
                }
            }
        }

        return best.End - best.Start == octaves.Length
            ? null
            : new Outliers(octaves[..best.Start], octaves[best.Start].Least, octaves[best.End - 1].Most, octaves[best.End..]);
    }

    public double PullIn(double sample) => sample >= Least && sample <= Most ? sample : Map(sample, stored, pulled);

    public double Restore(double sample) => sample >= Least && sample <= Most ? sample : Map(sample, pulled, stored);

    private static double Map(double value, double[] from, double[] to)
    {
        int found = Array.BinarySearch(from, value);
        if (found >= 0)
            return to[found];

        int next = Math.Clamp(~found, 1, from.Length - 1);
        return double.Lerp(to[next - 1], to[next], (value - from[next - 1]) / (from[next] - from[next - 1]));
    }

    private static double[] Ends(Octave[] octaves) =>
        [.. octaves.SelectMany(octave => (double[])[octave.Least, octave.Most]).Distinct()];

    private static long[] RunningTotals(Octave[] octaves, Func<Octave, long> count)
    {
        long[] totals = new long[octaves.Length + 1];
        for (int index = 0; index < octaves.Length; index++)
            totals[index + 1] = totals[index] + count(octaves[index]);
        return totals;
    }

    // One pass shows every wide gap between the values, with no need to sort them.
    private static Octave[] SortIntoOctaves(Raster raster, byte[]? alpha)
    {
        const int FractionBits = 52;
        var octaves = new Octave[1 << (64 - FractionBits)];
        Array.Fill(octaves, new Octave(double.PositiveInfinity, double.NegativeInfinity, 0));
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount; cell++)
            {
                if (alpha?[cell] == 0)
                    continue;

                // Adding zero turns -0 into 0.
                double sample = raster[cell, channel] + 0.0;
                ref Octave octave = ref octaves[BitConverter.DoubleToUInt64Bits(sample) >> FractionBits];
                octave = new(double.MinNative(octave.Least, sample), double.MaxNative(octave.Most, sample), octave.Samples + 1);
            }
        }

        return [.. octaves.Where(octave => octave.Samples > 0).OrderBy(octave => octave.Least)];
    }

    /// <summary>The samples that have one sign and one binary exponent.</summary>
    private readonly record struct Octave(double Least, double Most, long Samples)
    {
        /// <summary>No more of the samples differ.</summary>
        public long MostValues => Least == Most ? 1 : Samples;
    }
}
