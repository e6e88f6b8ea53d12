namespace MaxNorm.Samples;

/// <summary>A run of octaves that holds most of a picture, and is far from the few values outside it.</summary>
/// <param name="Below">The octaves below it.</param>
/// <param name="Least">Its least value.</param>
/// <param name="Most">Its greatest value.</param>
/// <param name="Above">The octaves above it.</param>
/// <param name="IsRemote">Whether the values outside are so far away that the contrasts among them cannot matter.</param>
internal sealed record Cluster(Octave[] Below, double Least, double Most, Octave[] Above, bool IsRemote)
{
    // In ranges of the cluster. A lone value is remote as soon as it is far.
    private const double FarDistance = 32, RemoteDistance = 4096;

    // A side may always have this many values, and otherwise one for each hundred samples.
    private const int FewValues = 8;

    /// <summary>The value outside that is farthest away.</summary>
    public double Farthest
    {
        get
        {
            double lowest = Below is [var first, ..] ? first.Least : Least, highest = Above is [.., var last] ? last.Most : Most;
            return Least - lowest > highest - Most ? lowest : highest;
        }
    }

    /// <summary>All that a picture has, from the narrowest. Most pictures have none.</summary>
    public static IEnumerable<Cluster> FindAll(Octave[] octaves)
    {
        long[] samplesBefore = RunningTotals(octaves, octave => octave.Samples);
        long[] valuesBefore = RunningTotals(octaves, octave => octave.MostValues);
        long mostOutside = Math.Max(FewValues, samplesBefore[^1] / 100);
        bool AreFar(long values, double distance) => values == 0 || (values <= mostOutside && distance > FarDistance);
        static bool AreRemote(long values, double distance) => values <= 1 || distance > RemoteDistance;

        List<(int Start, int End, bool IsRemote)> runs = [];
        for (int start = 0; start < octaves.Length; start++)
        {
            for (int end = start + 1; end <= octaves.Length; end++)
            {
                (double least, double most) = (octaves[start].Least, octaves[end - 1].Most);
                (long below, long above) = (valuesBefore[start], valuesBefore[^1] - valuesBefore[end]);
                double range = most - least;
                double down = below > 0 ? (least - octaves[start - 1].Most) / range : 0;
                double up = above > 0 ? (octaves[end].Least - most) / range : 0;

                // No-data can fill most cells, but it is only one value.
                bool holdsMost = 2 * (samplesBefore[end] - samplesBefore[start]) > samplesBefore[^1]
                    || 2 * (below + above) <= valuesBefore[^1];
                if (range > 0 && below + above > 0 && holdsMost && AreFar(below, down) && AreFar(above, up))
                    runs.Add((start, end, AreRemote(below, down) && AreRemote(above, up)));
            }
        }

        return from run in runs
               let least = octaves[run.Start].Least
               let most = octaves[run.End - 1].Most
               orderby most - least
               select new Cluster(octaves[..run.Start], least, most, octaves[run.End..], run.IsRemote);
    }

    public bool Spans(double sample) => sample >= Least && sample <= Most;

    private static long[] RunningTotals(Octave[] octaves, Func<Octave, long> count)
    {
        long[] totals = new long[octaves.Length + 1];
        for (int index = 0; index < octaves.Length; index++)
            totals[index + 1] = totals[index] + count(octaves[index]);
        return totals;
    }
}
