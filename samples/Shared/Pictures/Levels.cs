namespace MaxNorm.Samples;

/// <summary>
/// Counts a raster's samples in whole steps from its darkest. The step is the coarsest that loses nothing, so one picture has the same
/// levels whether it was saved in 8 bits, shifted up in 16, signed or as floats.
/// </summary>
/// <param name="Gain">What makes a sample a whole number, if anything does. The next three are in those units.</param>
/// <param name="Darkest">The least visible sample.</param>
/// <param name="Step">The distance between levels.</param>
/// <param name="Black">What is 0 on the scale of 0 to 255.</param>
/// <param name="Unit">One on that scale.</param>
/// <param name="Top">The level of the greatest visible sample.</param>
internal readonly record struct Levels(double Gain, double Darkest, double Step, double Black, double Unit, int Top)
{
    // Finer than a float, with room to add a few levels in an int.
    private const int MostSteps = 1 << 28;

    // Up to here, whole steps lose nothing even when a blur takes them through floats.
    private const int FewSteps = 1 << 20;

    /// <summary>If there are any, the levels count the samples after these have been pulled in.</summary>
    public Outliers? Outliers { get; init; }

    /// <summary>Whether a level may stand for samples that differ.</summary>
    public bool AreRounded { get; init; }

    /// <param name="raster">The samples.</param>
    /// <param name="alpha">Zero for the cells that do not count, or null if all do.</param>
    /// <param name="octaves">The samples' octaves.</param>
    /// <param name="remote">A cluster to pull the other values in to, if they would cost it any precision.</param>
    public static Levels Of(Raster raster, byte[]? alpha, Octave[] octaves, Cluster? remote)
    {
        Levels plain = Fit(raster, alpha, octaves, outliers: null);
        if (plain.Top <= FewSteps && double.IsFinite(plain.Step))
            return plain;
        if (remote is not null)
            return Fit(raster, alpha, octaves, new Outliers(remote));
        return double.IsFinite(plain.Step)
            ? plain
            : throw new SampleException("The picture's values are too far apart to compare.");
    }

    /// <summary>The level of a sample in the picture.</summary>
    public int Of(double sample) => (int)Math.Clamp(FromSample(sample) + 0.5, 0, Top);

    public double FromSample(double sample) => (PullIn(sample, Outliers) * Gain - Darkest) / Step;

    /// <summary>As <see cref="FromSample"/>, but rounded as the samples were, so that one that equals it still does.</summary>
    public double FromThreshold(double sample)
    {
        double scaled = PullIn(sample, Outliers) * Gain;
        if (Gain > 1 && IsWholeButForRounding(scaled))
            scaled = Math.Round(scaled);

        double level = (scaled - Darkest) / Step, nearest = Math.Floor(level + 0.5);
        return AreRounded || Math.Abs(level - nearest) < 1e-6 ? nearest : level;
    }

    public double ToSample(double level)
    {
        double sample = (Darkest + level * Step) / Gain;
        return Outliers?.Restore(sample) ?? sample;
    }

    /// <summary>The least and the greatest of the values on one level, if that has most of the picture's.</summary>
    public (double Least, double Most)? FindCollapse(Octave[] octaves)
    {
        if (!AreRounded)
            return null;

        // By the second measure, a few values that fill the picture are not outweighed by many that are rare.
        Func<Octave, long>[] measures = [octave => octave.MostValues, octave => octave.MostValues > 1 ? octave.Samples : 1];
        Levels self = this;
        IEnumerable<Octave> flattened = octaves.Where(octave => self.Of(octave.Least) == self.Of(octave.Most));
        foreach (IGrouping<int, Octave> level in flattened.GroupBy(octave => self.Of(octave.Least)))
        {
            (double least, double most) = (level.First().Least, level.Last().Most);
            if (least < most && measures.Any(measure => 2 * level.Sum(measure) > octaves.Sum(measure)))
                return (least, most);
        }

        return null;
    }

    private static double PullIn(double sample, Outliers? outliers) => outliers is null ? sample : outliers.PullIn(sample);

    private static Levels Fit(Raster raster, byte[]? alpha, Octave[] octaves, Outliers? outliers)
    {
        (double least, double most) = octaves is []
            ? (raster.Black, raster.Black)
            : (PullIn(octaves[0].Least, outliers), PullIn(octaves[^1].Most, outliers));
        bool mayHaveFractions = octaves is not [] && (raster.IsFloat || outliers is not null);
        (bool areWhole, bool wereSixteenBits) = mayHaveFractions ? SurveyFractions(raster, alpha, outliers) : (true, false);
        double gain = wereSixteenBits ? ushort.MaxValue : !raster.IsFloat && raster is { Black: 0, White: 1 or 3 or 15 } ? byte.MaxValue / raster.White : 1;
        (double darkest, double brightest) = gain > 1 ? (Math.Round(least * gain), Math.Round(most * gain)) : (least, most);
        double black = raster.Black * gain, unit = (raster.White - raster.Black) * gain / byte.MaxValue, range = brightest - darkest;
        double step = range > 0 ? range / MostSteps : unit;
        if ((areWhole || wereSixteenBits) && range < 1L << 53)
        {
            long common = CommonStep(raster, alpha, outliers, gain, darkest);
            bool FitsEightBits(double size) => size >= 1 && double.IsInteger(size) && common % size == 0 && (darkest - black) % size == 0;

            // Some programs widen eight bits by 257, and others by 256.
            if (unit == 257 && !FitsEightBits(unit) && FitsEightBits(256))
                unit = 256;
            step = FitsEightBits(unit) ? unit : common > 0 ? Math.Max(common, step) : step;
        }

        int top = (int)Math.Round(range / step);
        return new Levels(gain, darkest, step, black, unit, top) { Outliers = outliers, AreRounded = top == MostSteps };
    }

    private static (bool AreWhole, bool WereSixteenBits) SurveyFractions(Raster raster, byte[]? alpha, Outliers? outliers)
    {
        bool areWhole = true, wereSixteenBits = raster.IsFloat;
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount && (areWhole || wereSixteenBits); cell++)
            {
                if (alpha?[cell] == 0)
                    continue;

                double sample = PullIn(raster[cell, channel], outliers);
                areWhole &= double.IsInteger(sample);
                wereSixteenBits &= sample is >= 0 and <= 1 && IsWholeButForRounding(sample * ushort.MaxValue);
            }
        }

        return (areWhole, wereSixteenBits);
    }

    private static bool IsWholeButForRounding(double value) => Math.Abs(value - Math.Round(value)) <= value / (1 << 22);

    private static long CommonStep(Raster raster, byte[]? alpha, Outliers? outliers, double gain, double darkest)
    {
        long common = 0;
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount && common != 1; cell++)
            {
                if (alpha?[cell] == 0)
                    continue;

                for (long rest = (long)(Math.Round(PullIn(raster[cell, channel], outliers) * gain) - darkest); rest != 0;)
                    (common, rest) = common == 0 ? (rest, 0) : rest % common is var left and > 0 ? (left, common) : (common, 0);
            }
        }

        return common;
    }
}
