using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds symmetric members whose cuts do not suit a segmentation. Most of them would suit some other task.</summary>
internal sealed class CutChecks(LabelerReading labeler, Verdicts verdicts)
{
    private readonly bool hasRivalSeeds = labeler.Seed is { } seed
        && (seed.Entries is not [var entry] || new Outcomes(entry, heedsRanges: true) is { HasLabel: true, HasOneLabel: false });

    private bool DrawsOutlines => !labeler.Model.IsPartition && (hasRivalSeeds || labeler.Unary is { Constants: null });

    public void Run()
    {
        foreach (var pair in labeler.Pairs)
        {
            var probe = pair.Cut is { } cut && new ContrastProbe(cut, labeler.Cancellation) is { ComparesCells: true } found
                ? found
                : null;

            // One finding explains a member, and the later ones would often follow from it.
            if (CheckRepulsion(pair, probe) || probe is null || CheckGrowth(pair, probe) || CheckDirection(pair, probe))
                continue;
            CheckSign(pair, probe);
        }
    }

    private bool CheckRepulsion(MemberReading pair, ContrastProbe? probe)
    {
        bool isProven = pair.CutRanges is var (same, differ) && differ.Max <= same.Min && differ.Min < same.Max;
        bool onlyRepels = isProven || probe?.OnlyRepels == true;

        // With many labels, what the ranges prove has a warning of its own.
        bool hasManyLabels = labeler.Model.Label is not null;
        if (!onlyRepels || labeler.Model.IsPartition || (hasManyLabels && isProven))
            return onlyRepels;

        // Patterns and layouts repel on purpose, and their seeds or their costs read no picture.
        bool separatesSeeds = probe is not null ? DrawsOutlines : hasRivalSeeds && labeler is { Unary: null, Seed.ReadsData: true };
        if (hasManyLabels)
            verdicts.Report(Rules.OnlyRepels, pair.Location, pair.Name, "Solve throws");
        else if (separatesSeeds && labeler.OffsetsOf(pair).All(offset => offset.Reach == 1))
            verdicts.Report(Rules.OnlyRepels, pair.Location, pair.Name, "the labels alternate like a chessboard");
        return true;
    }

    private bool CheckGrowth(MemberReading pair, ContrastProbe probe)
    {
        if (!(DrawsOutlines || labeler.Model.IsPartition) || !probe.CutGrows)
            return false;

        // A seam is meant to run over flat ground. But nobody writes its cost as a Gaussian that grows.
        var budget = new Budget(labeler.Cancellation);
        if (pair.Steps.FirstOrDefault(step => probe.IsGrowingGaussian(step.Result, budget)) is { } gaussian)
        {
            var fixData = gaussian.Call is null ? FixData.Of(FixData.Negate, "") : null;
            verdicts.ReportFixable(
                Rules.DearEdges, isSure: true, gaussian.Site.GetLocation(), fixData, pair.Name, "give the exponent its minus");
        }
        else
        {
            verdicts.Report(Rules.DearEdges, isSure: false, pair.Location, pair.Name, "subtract the contrast from its largest value");
        }

        return true;
    }

    // A member of one offset may well prefer one side to be brighter, as the sky is above a horizon.
    private bool CheckDirection(MemberReading pair, ContrastProbe probe)
    {
        if (labeler.OffsetsOf(pair).Count < 2 || !probe.DependsOnDirection)
            return false;

        var differences = pair.Steps
            .Where(step => step is { Result.Operator: Operator.Subtract, Operands: [{ Cells: 1 or 2 } x, { Cells: 1 or 2 } y] }
                && x.Cells != y.Cells)
            .Select(step => (step.Site, step.Call, step.Result))
            .Distinct()
            .ToList();

        // An unsigned difference and a caret have warnings of their own.
        if (differences.Any(found => found.Result.Type.IsUnsigned())
            || pair.Steps.Any(step => step.Result.Operator == Operator.Xor))
        {
            return true;
        }

        if (differences is [(var site, null, var difference), ..] && differences.All(found => found.Site == site))
        {
            bool isCertain = differences.Count == 1 && probe.LacksOnlyAbs(difference, new Budget(labeler.Cancellation));
            var fixData = isCertain ? FixData.Of(FixData.Type, difference.Type.Keyword()) : null;
            verdicts.ReportFixable(Rules.SignedDifference, isSure: true, site.GetLocation(), fixData, pair.Name);
        }
        else
        {
            verdicts.Report(Rules.SignedDifference, pair.Location, pair.Name);
        }

        return true;
    }

    private void CheckSign(MemberReading pair, ContrastProbe probe)
    {
        if (!DrawsOutlines || probe.ExtremesIfMixed() is not var (highest, lowest))
            return;

        // Whoever subtracts from 255 or 256 means to cover every contrast of bytes, unless a factor or the mask
        // shows that the bytes do not fill their range.
        bool hasManyLabels = labeler.Model.Label is not null;
        bool isSure = hasManyLabels && highest is 255 or 256
            && probe is { ReadsBytesOnly: true, ScalesData: false }
            && (labeler.Mask is not { } mask || !probe.MayBeLimitedBy(mask, labeler.Cancellation));
        string outcome = hasManyLabels ? "makes Solve throw" : "forces the cells apart";
        verdicts.Report(Rules.CutTurnsNegative, isSure, pair.Location, pair.Name, Words.Number(lowest), outcome);
    }
}
