namespace MaxNorm.Inspection;

/// <summary>Judges the cost members by their figures, each alone and against the others.</summary>
internal static class CostFindings
{
    /// <summary>Below this many terms, equal costs can be chance.</summary>
    private const int FewTerms = 50;

    private const double MuchFlatGround = 0.5;
    private const double ManyFreeCuts = 0.2;
    private const double Rare = 0.02;
    private const double AnotherScale = 20;

    public static IEnumerable<Finding> Of(Survey survey)
    {
        List<CostTally> active = survey.Costs.FindAll(cost => cost.Indifferent < cost.Terms);
        IEnumerable<Finding?> findings =
        [
            .. survey.Costs.Except(active).Select(cost => Idle(survey, cost)),
            .. active.Select(cost => Outranked(survey, cost, active) ?? Unchanging(survey, cost)),
            .. active.Where(cost => cost.IsSymmetric).Select(cost => WeakCuts(survey, cost)),
            FlatGround(survey),
        ];
        return findings.OfType<Finding>();
    }

    private static Finding Idle(Survey survey, CostTally cost) => cost.Terms == 0
        ? Finding.Hint($"{cost.Name} never matters: it has no terms, since its offsets leave the grid or the mask everywhere.")
        : Finding.Of(
            isFault: survey.Costs.All(other => other.Indifferent == other.Terms),
            $"{cost.Name} never matters: each of its terms costs the same whatever the labels. "
            + "Look for a division, a cast, a clamp or an underflow that leaves nothing of the data.");

    private static Finding? Outranked(Survey survey, CostTally cost, List<CostTally> active)
    {
        const string Advice = "Costs are compared and never added, so put all members on one scale.";

        // A constant table or an infinite cost is a rule or a default, and is meant to rank above or below the data.
        List<CostTally> pairs = survey.Pairs;
        if (cost.Member.IsUnary)
        {
            bool isOutranked = !cost.Member.IsConstant && pairs.Count > 0
                && pairs.All(pair => pair.IsSymmetric && pair.Terms > 0 && pair.Indifferent == 0)
                && pairs.All(pair => pair.Lowest >= cost.Highest && pair.Highest > cost.Highest);
            return !isOutranked ? null : Finding.Of(
                isFault: survey.HasUniformAnswer && survey.Cells.Masked == 0 && pairs.All(pair => pair.Repelling == 0),
                $"{cost.Name} never matters between neighbours: it costs {Words.Range(cost.Lowest, cost.Highest)}, "
                + $"and breaking a pairwise term costs {Words.Number(pairs.Min(pair => pair.Lowest))} or more. {Advice}");
        }

        // On clean data a unary cost outranks nearly every cut, and rightly. So "hardly" takes costs on another scale.
        bool OutranksAll(CostTally other) => other.Member.IsUnary && other.Indifferent == 0 && other.Lowest > cost.Highest;
        bool Dwarfs(CostTally other) =>
            (other.Member.IsUnary || (other.Lowest < other.Highest && !cost.Member.IsConstant))
            && cost.Highest > 0
            && other.Quantile(Rare) > cost.Highest
            && other.Quantile(0.5) > AnotherScale * cost.Highest;

        CostTally? rival = active.Find(other =>
            other is { Member.IsConstant: false, Highest: < double.PositiveInfinity }
            && (other.IsSymmetric || other.Member.IsUnary)
            && (OutranksAll(other) || Dwarfs(other)));
        return rival is null ? null : Finding.Hint(
            $"{cost.Name} {(OutranksAll(rival) ? "never" : "hardly")} matters: "
            + $"it costs {Words.Range(cost.Lowest, cost.Highest)}, "
            + $"and {rival.Name} outranks it with {Words.Range(rival.Lowest, rival.Highest)}. {Advice}");
    }

    private static Finding? Unchanging(Survey survey, CostTally cost)
    {
        if (cost.Member.IsConstant || !cost.IsSymmetric) return null;

        int[] offsets = [.. Enumerable.Range(0, cost.Changes.Length).Where(offset => cost.TermsByOffset[offset] >= FewTerms)];
        int[] unchanging = Array.FindAll(offsets, offset => cost.Changes[offset] == 0);
        if (unchanging.Length == 0) return null;

        // Equal cuts are the usual way to share out a mask's shapes, and to smooth what a unary member says.
        if (unchanging.Length == offsets.Length)
        {
            return survey.Unary is not null || survey.Cells.Masked > 0 ? null : Finding.Hint(
                $"{cost.Name} costs {Words.Range(cost.Lowest, cost.Highest)} wherever it is, so the data do not steer it. "
                + "If they should, look for an integer division, a clamp, an array that was never filled, or p in place of q.");
        }

        var (x, y, z) = cost.Member.Offsets[unchanging[0]];
        return Finding.Hint(
            $"{cost.Name} has one cost for all terms of the offset {Words.Point(x, y, z, survey.Labeler.Is3D)}, "
            + "though it varies for others. Check that it reads each cell with all of that cell's own coordinates.");
    }

    private static Finding? WeakCuts(Survey survey, CostTally cost)
    {
        if (!survey.IsSegmentation) return null;

        if (cost.Repelling > 0 && (cost.Lowest < cost.Highest || survey.Cells.Seeds.Count > 1))
        {
            string advice = cost.Attracting == 0
                ? "For regions, a cut must cost more than no cut: check the sign, and the order of the two costs."
                : "If its cost of a cut has turned negative there, subtract from a number above the largest contrast.";
            return Finding.Hint(
                $"{cost.Name} repels in {Words.Percent(cost.Repelling, cost.Terms)} of its terms, first for "
                + $"{Words.Cells(cost.FirstRepelling, survey.Labeler.Is3D)}, which forces those cells apart. {advice}");
        }

        return survey.Unary is null && cost.Indifferent >= ManyFreeCuts * cost.Terms
            ? Finding.Hint(
                $"In {Words.Percent(cost.Indifferent, cost.Terms)} of the terms of {cost.Name} a cut costs the same as no cut, "
                + "so no label passes there. Keep every cut above that, and look for a cast, a clamp or an underflow.")
            : null;
    }

    private static Finding? FlatGround(Survey survey)
    {
        List<CostTally> pairs = survey.Pairs;
        long ties = pairs.Sum(pair => pair.OpenTies), terms = pairs.Sum(pair => pair.OpenTerms);
        bool isSeededCut = survey.IsSegmentation && survey.Unary is null or { Member.IsConstant: true };
        if (survey.Labeler.HasEvenTies || !isSeededCut || terms == 0 || ties < MuchFlatGround * terms) return null;

        bool hasTheForm = pairs.All(pair => pair.Member.Form == MemberForm.Symmetric);
        string condition = hasTheForm ? "" : ", which needs costs in the differ form";
        return Finding.Hint(
            $"There is much flat ground: {Words.Percent(ties, terms)} of the terms tie. Where an outline crosses it, "
            + $"one seed takes nearly all of it. Set EvenTies = true to share it{condition}.");
    }
}
