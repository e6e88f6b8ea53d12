namespace MaxNorm.Samples.Segment;

/// <summary>The pixels whose label is sure, and a sentence on where they came from.</summary>
internal sealed record Seeds(bool?[] Labels, string Summary)
{
    /// <summary>Seeds from thresholds and scribbles, a scribble having the last word. The object is the bright side unless the polarity says darker.</summary>
    public static Seeds Place(DeepPicture picture, int? belowOnScale, int? aboveOnScale, Scribbles? scribbles, Polarity polarity)
    {
        if (belowOnScale > aboveOnScale)
            throw new SampleException($"The thresholds are crossed: --below {belowOnScale} is more than --above {aboveOnScale}.");

        // Adding zero turns -0 into 0.
        string OnScale(double level) => $"{Math.Round(picture.ToStoredScale(level), 3) + 0.0:0.###}";
        double? below = belowOnScale is { } low ? picture.ThresholdOnScale(low) : null;
        double? above = aboveOnScale is { } high ? picture.ThresholdOnScale(high) : null;
        bool bright = polarity != Polarity.Darker;
        (int darkest, int brightest) = BrightnessRange(picture);
        if (scribbles is null)
        {
            if (darkest == brightest)
                throw new SampleException(
                    $"Every visible pixel has a brightness of {OnScale(darkest)}, so thresholds cannot seed both sides. Use --scribbles.");

            long range = brightest - darkest;
            below ??= Math.Min(darkest + Math.Max(1, (bright ? 1 : 3) * range / 8), Math.Floor(above ?? brightest) + 1);
            above ??= Math.Max(darkest + (bright ? 5 : 7) * range / 8, Math.Ceiling(below.Value) - 1);
        }

        var labels = new bool?[picture.CellCount];
        for (int index = 0; index < labels.Length; index++)
        {
            int brightness = picture.BrightnessAt(index);
            if (picture.AlphaAt(index) > 0)
                labels[index] = scribbles?.Labels[index] ?? (brightness < below ? !bright : brightness > above ? bright : null);
        }

        string Describe(bool label, string side, StrokeColor? stroke)
        {
            (string comparison, double? threshold, int? given) =
                label == bright ? ("above", above, aboveOnScale) : ("below", below, belowOnScale);
            string? limit = threshold is { } level ? $"{comparison} {given?.ToString() ?? OnScale(level)}" : null;
            string?[] sources = [stroke is null ? null : $"scribbled {stroke.Name}", limit];
            string source = string.Join(" or ", sources.OfType<string>());
            int count = labels.Count(seed => seed == label);
            string hint = threshold is null ? " On a copy, a stroke must stand out from the colour beneath it." : $" The picture's brightness runs from {OnScale(darkest)} to {OnScale(brightest)}.";
            return count > 0 ? $"{count} {side} ({source})" : throw new SampleException($"Nothing seeds the {side}: no visible pixel is {source}.{hint}");
        }

        return new Seeds(labels, $"Seeds: {Describe(true, "object", scribbles?.Colors.Inside)}, {Describe(false, "background", scribbles?.Colors.Outside)}.");
    }

    private static (int Darkest, int Brightest) BrightnessRange(DeepPicture picture)
    {
        int darkest = int.MaxValue, brightest = int.MinValue;
        (int least, int most) = picture.UsualLevels;
        for (int index = 0; index < picture.CellCount; index++)
        {
            int brightness = picture.BrightnessAt(index);
            if (brightness >= least && brightness <= most && picture.AlphaAt(index) > 0)
                (darkest, brightest) = (Math.Min(darkest, brightness), Math.Max(brightest, brightness));
        }

        return darkest <= brightest ? (darkest, brightest) : throw new SampleException("The picture is wholly transparent.");
    }
}
