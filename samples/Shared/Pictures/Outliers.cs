namespace MaxNorm.Samples;

/// <summary>
/// The few values of a picture that lie so far from the rest, as a no-data value of -3.4e38 does, that evenly spaced levels
/// could not tell the rest apart. They are pulled in to a few times the range of the rest, and keep their order.
/// </summary>
internal sealed class Outliers
{
    // Distances are in ranges of the ordinary values. At 8, a step to an outlier still outweighs any step among the others.
    private const double PulledDistance = 8;

    // The corners of a rising, piecewise linear map, which is the identity around the ordinary values.
    private readonly double[] stored, pulled;

    /// <param name="ordinary">A remote cluster, since pulling in changes the contrasts among the outliers.</param>
    public Outliers(Cluster ordinary)
    {
        Ordinary = ordinary;
        (double least, double most) = (ordinary.Least, ordinary.Most);
        double[] lows = Ends(ordinary.Below), highs = Ends(ordinary.Above);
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

    public Cluster Ordinary { get; }

    public double PullIn(double sample) => Ordinary.Spans(sample) ? sample : Map(sample, stored, pulled);

    public double Restore(double sample) => Ordinary.Spans(sample) ? sample : Map(sample, pulled, stored);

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
}
