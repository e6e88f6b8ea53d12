namespace MaxNorm.Samples;

/// <summary>The samples that have one sign and one binary exponent. Octaves show every wide gap, with no need to sort.</summary>
internal sealed class Octave
{
    private const int FractionBits = 52;
    private const int MostCountedValues = 16;

    private readonly List<double> values = [];

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    public long Samples { get; private set; }

    /// <summary>No more of the samples differ. It is exact if few do.</summary>
    public long MostValues => values.Count <= MostCountedValues ? values.Count : Samples;

    /// <summary>The octaves that hold a visible sample, from the least.</summary>
    public static Octave[] AllOf(Raster raster, byte[]? alpha)
    {
        var octaves = new Octave?[1 << (64 - FractionBits)];
        void Add(double sample, long times) =>
            (octaves[BitConverter.DoubleToUInt64Bits(sample) >> FractionBits] ??= new Octave()).Add(sample, times);

        // A histogram is several times faster, where one will do.
        int[]? histogram = raster.IsNarrow ? new int[1 << 16] : null;
        int black = raster.IsNarrow ? (int)raster.Black : 0;
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount; cell++)
            {
                if (alpha?[cell] == 0)
                    continue;

                // Adding zero turns -0 into 0.
                if (histogram is null)
                    Add(raster[cell, channel] + 0.0, 1);
                else
                    histogram[(ushort)(double.ConvertToIntegerNative<int>(raster[cell, channel]) - black)]++;
            }
        }

        for (int bin = 0; bin < histogram?.Length; bin++)
        {
            if (histogram[bin] > 0)
                Add(black + bin, histogram[bin]);
        }

        return [.. octaves.OfType<Octave>().OrderBy(octave => octave.Least)];
    }

    public bool Spans(double sample) => sample >= Least && sample <= Most;

    private void Add(double sample, long times)
    {
        (Least, Most) = (double.MinNative(Least, sample), double.MaxNative(Most, sample));
        Samples += times;
        if (values.Count <= MostCountedValues && !values.Contains(sample))
            values.Add(sample);
    }
}
