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

    public static Levels Of(Raster raster, byte[]? alpha)
    {
        (double least, double most, bool areWhole, bool wereSixteenBits) = Survey(raster, alpha);
        double gain = wereSixteenBits ? ushort.MaxValue : !raster.IsFloat && raster is { Black: 0, White: 1 or 3 or 15 } ? byte.MaxValue / raster.White : 1;
        (double darkest, double brightest) = gain > 1 ? (Math.Round(least * gain), Math.Round(most * gain)) : (least, most);
        double black = raster.Black * gain, unit = (raster.White - raster.Black) * gain / byte.MaxValue, range = brightest - darkest;
        if (!double.IsFinite(range))
            throw new SampleException($"The picture's values, from {least} to {most}, are too far apart to compare.");

        double step = range > 0 ? range / MostSteps : unit;
        if ((areWhole || wereSixteenBits) && range < 1L << 53)
        {
            long common = CommonStep(raster, alpha, gain, darkest);
            bool FitsEightBits(double size) => size >= 1 && double.IsInteger(size) && common % size == 0 && (darkest - black) % size == 0;

            // Some programs widen eight bits by 257, and others by 256.
            if (unit == 257 && !FitsEightBits(unit) && FitsEightBits(256))
                unit = 256;
            step = FitsEightBits(unit) ? unit : common > 0 ? Math.Max(common, step) : step;
        }

        return new Levels(gain, darkest, step, black, unit, (int)Math.Round(range / step));
    }

    public int Of(double sample) => (int)Math.Clamp((sample * Gain - Darkest) / Step + 0.5, 0, Top);

    private static (double Least, double Most, bool AreWhole, bool WereSixteenBits) Survey(Raster raster, byte[]? alpha)
    {
        double least = double.MaxValue, most = double.MinValue;
        bool areWhole = true, isFloat = raster.IsFloat, wereSixteenBits = isFloat;
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount; cell++)
            {
                if (alpha?[cell] == 0)
                    continue;

                double sample = raster[cell, channel];
                (least, most) = (double.MinNative(least, sample), double.MaxNative(most, sample));
                if (isFloat)
                {
                    areWhole &= double.IsInteger(sample);
                    wereSixteenBits &= sample is >= 0 and <= 1 && IsWholeButForRounding(sample * ushort.MaxValue);
                }
            }
        }

        return least <= most ? (least, most, areWhole, wereSixteenBits) : (raster.Black, raster.Black, true, false);
    }

    private static bool IsWholeButForRounding(double value) => Math.Abs(value - Math.Round(value)) <= value / (1 << 22);

    private static long CommonStep(Raster raster, byte[]? alpha, double gain, double darkest)
    {
        long common = 0;
        for (int channel = 0; channel < raster.ColorChannels; channel++)
        {
            for (int cell = 0; cell < raster.CellCount && common != 1; cell++)
            {
                for (long rest = alpha?[cell] == 0 ? 0 : (long)(Math.Round(raster[cell, channel] * gain) - darkest); rest != 0;)
                    (common, rest) = common == 0 ? (rest, 0) : rest % common is var left and > 0 ? (left, common) : (common, 0);
            }
        }

        return common;
    }
}
