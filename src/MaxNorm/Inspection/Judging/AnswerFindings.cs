namespace MaxNorm.Inspection;

/// <summary>Judges the labels of a solve.</summary>
internal static class AnswerFindings
{
    /// <summary>Below this many cells, a small region or a lone label is nothing odd.</summary>
    private const int FewCells = 400;

    /// <summary>The mean number of cells in a partition's regions below which they are mere specks.</summary>
    private const int Speck = 10;

    private const double Small = 0.01;

    public static IEnumerable<Finding> Of(Survey survey, AnswerTally answer)
    {
        Finding?[] findings = survey.Labeler.IsPartition
            ? [Regions(survey, answer), Infinite(survey, answer)]
            : [Uniform(survey, answer) ?? Starved(survey, answer), Unreached(survey, answer), Infinite(survey, answer)];
        return findings.OfType<Finding>();
    }

    private static Finding? Regions(Survey survey, AnswerTally answer)
    {
        int regions = answer.CellsByLabel.Count, cells = survey.Cells.Inside;
        if (regions == 1 && cells > 1)
        {
            return Finding.Hint(
                "All cells are one region. To split it, some terms must repel, and cost more than the attracting ones that "
                + "they cross. Check which of each member's two costs is the higher.");
        }

        return cells >= FewCells && regions > cells / Speck
            ? Finding.Hint(
                $"There are {Words.Count(regions)} regions in {Words.Count(cells)} cells. Within an object the attracting terms "
                + "must cost more than the repelling ones. Check their sense, and that they are on one scale.")
            : null;
    }

    private static Finding? Uniform(Survey survey, AnswerTally answer)
    {
        if (answer.CellsByLabel.Count > 1 || survey.Cells.Inside == 1) return null;

        // A flood from one label has its own finding.
        CostTally? unary = survey.Unary;
        if (unary is null && survey.Cells.Seeds.Count == 1 && survey.Cells.Masked > 0) return null;

        string advice = unary switch
        {
            null => "Add seeds of another label, or a unary member.",
            { Member.Form: MemberForm.Unary } when unary.Attracting == 0 || unary.Repelling == 0 =>
                $"{unary.Name} never asks for {(unary.Attracting == 0 ? "true" : "false")}; check the scale of its two costs.",
            _ => $"A region keeps a label of its own only if {unary.Name} asks for it, somewhere, at a higher cost than "
                + "every cut around the region. Lower the pairwise costs, or raise the unary ones.",
        };
        return Finding.Hint($"Every cell gets the label {survey.Labeler.NameOf(answer.CellsByLabel.Keys.Single())}. {advice}");
    }

    private static Finding? Starved(Survey survey, AnswerTally answer)
    {
        CellTally cells = survey.Cells;
        if (cells.Free < Math.Max(FewCells, cells.Inside / 2) || cells.Seeds.Count < 2) return null;

        List<uint> starved = [.. cells.Seeds.Keys.Order().Where(IsStarved)];
        if (4 * starved.Count < cells.Seeds.Count) return null;

        string others = starved.Count > 1 ? $" So it is for {Words.Count(starved.Count - 1, "more label")}." : "";
        return Finding.Hint(
            $"The label {survey.Labeler.NameOf(starved[0])} gets only {Words.Count(answer.CellsByLabel[starved[0]], "cell")}, "
            + $"little more than its seeds.{others} Another label may leak through a gap, or have a seed on the wrong side of an "
            + "outline. The result's Bottleneck is the place to look.");

        bool IsStarved(uint label) =>
            answer.CellsByLabel[label] <= (2L * cells.Seeds[label]) + 4
            && answer.CellsByLabel[label] - cells.Seeds[label] < Small * cells.Free / cells.Seeds.Count;
    }

    private static Finding? Unreached(Survey survey, AnswerTally answer)
    {
        int unreached = answer.CellsByLabel.GetValueOrDefault(0u);
        bool floodsFromOne = survey.Cells.Seeds.Count < 2 && survey.Unary is null;
        if (!survey.Labeler.HasManyLabels || survey.Cells.AsksForDefault || floodsFromOne) return null;

        return unreached < Small * survey.Cells.Inside ? null : Finding.Hint(
            $"No seed reaches {Words.Percent(unreached, survey.Cells.Inside)} of the cells, which get the label "
            + $"{survey.Labeler.NameOf(0)}. A mask cuts them off, or cuts that cost no more than no cut.");
    }

    private static Finding? Infinite(Survey survey, AnswerTally answer)
    {
        if (answer.InfiniteTerm is not { } term) return null;

        var cells = new Question(Member: 0, survey.Size.CellAt(term.First), survey.Size.CellAt(term.Second));
        return Finding.Hint(
            $"Every labeling pays an infinite cost, this one first for {Words.Cells(cells, survey.Labeler.Is3D)}. "
            + "Rules that must hold contradict each other or the seeds, or a cost divides by zero.");
    }
}
