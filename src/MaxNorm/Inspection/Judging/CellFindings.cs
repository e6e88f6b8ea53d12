namespace MaxNorm.Inspection;

/// <summary>Judges the mask and the seeds.</summary>
internal static class CellFindings
{
    private const double NearlyAll = 0.9;

    public static IEnumerable<Finding> Of(Survey survey)
    {
        if (survey.Size.CellCount == 0) return [Finding.Fault($"A grid of {survey.Size} has no cells. Check its lengths.")];

        Finding?[] findings = survey.Cells.Inside == 0 ? [OfMask(survey)] : [OfMask(survey), OfSeeds(survey), OfUnary(survey)];
        return findings.OfType<Finding>();
    }

    private static Finding? OfMask(Survey survey) => (survey.Labeler.Mask, survey.Cells) switch
    {
        ({ } mask, { Inside: 0 }) => Finding.Fault(
            $"All cells are masked. {mask.Name} must be true for the cells to keep; check its sense, and the scale of its test."),
        ({ } mask, { Masked: 0 }) => Finding.Hint(
            $"{mask.Name} masks no cell. If it should, check its test against the data's range; NaN is found only by IsNaN."),
        _ => null,
    };

    private static Finding? OfSeeds(Survey survey)
    {
        if (survey.Labeler.Seed is not { } seed) return null;

        CellTally cells = survey.Cells;
        bool hasOtherLabels = survey.Labeler.IsPartition || survey.Unary is not null
            || survey.Pairs.Any(pair => pair.Attracting + pair.Indifferent < pair.Terms);
        if (cells.Seeded == 0)
        {
            string mask = cells.Masked > 0 ? " It is not asked about masked cells, so the mask may be the wrong way round." : "";
            return Finding.Of(
                isFault: !hasOtherLabels && survey.HasUniformAnswer,
                $"There are no seeds: {seed.Name} is null for every cell. Check its test against the data's range.{mask}");
        }

        var (commonest, count) = cells.Seeds.MaxBy(label => label.Value);
        string name = survey.Labeler.NameOf(commonest);
        if (cells.Free == 0 || count >= NearlyAll * cells.Inside)
        {
            string extent = cells.Free == 0 ? "Every cell is seeded" : $"Only {Words.Count(cells.Free, "cell")} can change";
            return Finding.Of(
                isFault: cells.Free == 0,
                $"{extent}: {seed.Name} gives {name} for {Words.Percent(count, cells.Inside)} of the cells. "
                + "Return null for a cell without a marker, since 0 and false are labels too.");
        }

        // A flood from one label is of use if a mask or free cuts can stop it.
        bool isStopped = survey.Answer?.CellsByLabel.Count > 1;
        return cells.Seeds.Count > 1 || hasOtherLabels || isStopped ? null : Finding.Of(
            isFault: cells.Masked == 0,
            $"All seeds are {name}, and nothing asks for another label, so every cell gets that one. "
            + "Seed the background too, or give each marker a label of its own.");
    }

    private static Finding? OfUnary(Survey survey)
    {
        long against = survey.Cells.SeedsAgainstUnary, all = against + survey.Cells.SeedsWithUnary;
        return survey.Unary is { Member.IsConstant: false } unary && all > 0 && against >= NearlyAll * all
            ? Finding.Hint(
                $"{unary.Name} asks for another label than the seed's at {Words.Percent(against, all)} of the seeds. "
                + "Unless they are corrections, one of the two is the wrong way round: the wanted label must be the cheaper.")
            : null;
    }
}
