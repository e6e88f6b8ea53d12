namespace MaxNorm.Samples;

/// <summary>Guesses how likely each pixel is to be object, from its colour and from how easily each side's seeds reach it.</summary>
internal sealed class ObjectMap(GridSize size, Appearance appearance, bool?[] seeds)
{
    // A step is longer across contrast, across a change in which side its colour favours, and into the other side's colours.
    private const float Step = 0.35f, PerContrast = 0.09f, PerChange = 35, PerForeignness = 5.5f;

    // The border is background too, but only as if a stroke lay this share of the picture beyond it, or more where it has the object's colour.
    private const float BorderDistance = 0.07f, LeastSide = 300;

    // The odds for the object are the prior times powers of the odds by colour and of the ratio of the distances.
    private const float Prior = 1.4f, ColorPower = 0.7f, DistancePower = 2.6f;

    // How far the map is blurred on even ground in pixels, and the contrast that stops it.
    private const float BlurReach = 30, BlurContrast = 19;

    private readonly ushort[] bins = appearance.Bins;
    private readonly Edges lengths = new(size);
    private readonly float[] toObject = new float[seeds.Length], toBackground = new float[seeds.Length];

    /// <summary>The seeds show few colours, so each guess teaches the next some more, and more sharply.</summary>
    public float[] Guess()
    {
        Edges openness = Openness();
        float[]? chances = null;
        foreach (float spread in (float[])[0.8f, 0.45f, 0.45f])
        {
            float[] inside = Histogram.Of(bins, seeds, true, chances, spread), outside = Histogram.Of(bins, seeds, false, chances, spread);
            Measure(toObject, true, inside, outside);
            Measure(toBackground, false, outside, inside);
            Weigh(chances ??= new float[seeds.Length], inside, outside);
            Sweeps.Soften(chances, openness);
        }

        return chances!;
    }

    private void Measure(float[] distances, bool side, float[] own, float[] other)
    {
        // The share of a pixel's colour that is the other side's. The distances lend their memory.
        float[] foreignness = distances;
        for (int cell = 0; cell < seeds.Length; cell++)
            foreignness[cell] = other[bins[cell]] / (own[bins[cell]] + other[bins[cell]]);
        Lengthen(lengths.Right, appearance.Contrast.Right, foreignness, 1);
        Lengthen(lengths.Down, appearance.Contrast.Down, foreignness, size.Width);

        float border = side ? float.PositiveInfinity : BorderDistance * Math.Max(MathF.Sqrt(seeds.Length), LeastSide);
        for (int row = 0, width = size.Width; row < seeds.Length; row += width)
        {
            bool isBorderRow = row == 0 || row + width == seeds.Length;
            for (int cell = row, last = row + width - 1; cell <= last; cell++)
                distances[cell] =
                    seeds[cell] == side ? 0 : isBorderRow || cell == row || cell == last ? border * (1 + 2 * foreignness[cell]) : float.PositiveInfinity;
        }

        Sweeps.Shorten(distances, lengths);
    }

    private static void Lengthen(float[] lengths, float[] contrasts, float[] foreignness, int step)
    {
        for (int cell = 0, next = step; next < lengths.Length; cell++, next++)
            lengths[cell] =
                Step + PerContrast * contrasts[cell] + PerChange * Math.Abs(foreignness[cell] - foreignness[next]) + PerForeignness * foreignness[next];
    }

    private void Weigh(float[] chances, float[] inside, float[] outside)
    {
        float[] oddsAgainst = new float[inside.Length];
        for (int bin = 0; bin < oddsAgainst.Length; bin++)
            oddsAgainst[bin] = MathF.Pow(outside[bin] / inside[bin], ColorPower) / Prior;
        for (int cell = 0; cell < chances.Length; cell++)
            chances[cell] = 1 / (1 + oddsAgainst[bins[cell]] * MathF.Pow((toObject[cell] + 1) / (toBackground[cell] + 1), DistancePower));
    }

    private Edges Openness()
    {
        var openness = new Edges(size);
        for (int cell = 0; cell < seeds.Length; cell++)
        {
            openness.Right[cell] = MathF.Exp(-1 / BlurReach - appearance.Contrast.Right[cell] / BlurContrast);
            openness.Down[cell] = MathF.Exp(-1 / BlurReach - appearance.Contrast.Down[cell] / BlurContrast);
        }

        return openness;
    }
}
