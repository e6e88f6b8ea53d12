using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Diagnostics;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds seeds that leave the solver nothing to decide.</summary>
internal sealed class SeedChecks(LabelerReading labeler, ProjectUses uses, Verdicts verdicts)
{
    public void Run()
    {
        if (labeler.Seed is not { Entries: [var entry] } seed || SettledTests.Run(seed, verdicts))
            return;

        // Seeds that read no data are likely a test's, or a stub.
        var outcomes = new Outcomes(entry, heedsRanges: true);
        if (!outcomes.MayBeNull)
            verdicts.Report(Rules.AllSeeded, isSure: seed.ReadsData && !uses.MayReadCost(labeler), seed.Location, seed.Name);
        else if (outcomes.HasOneLabel && labeler is { Unary: null, Model.IsPartition: false })
            CheckOneLabel(seed, outcomes);
    }

    // A flood from one label is of use if something can stop it: a mask, or a cut that is free.
    private void CheckOneLabel(MemberReading seed, Outcomes outcomes)
    {
        bool fillsGrid = labeler.Mask is null && labeler.IsConnected;
        bool isUniform = outcomes.Range.Is(0)
            ? labeler.Pairs.All(pair => pair.NeverRepels)
            : fillsGrid && labeler.Pairs.All(pair => pair.AlwaysAttracts);
        if ((!isUniform && !(fillsGrid && labeler.Pairs.All(SeldomStops))) || uses.ListsProblem(labeler))
            return;

        string label = !outcomes.Range.IsPoint ? "one label"
            : labeler.Model.Label is null ? (outcomes.Range.Is(0) ? "false" : "true")
            : "the label " + Words.Number(outcomes.Range.Min);
        bool isSure = isUniform && seed.ReadsData && !uses.MayBePinnedElsewhere(labeler);
        verdicts.Report(Rules.OneLabel, isSure, seed.Location, seed.Name, label);
    }

    private bool SeldomStops(MemberReading pair) =>
        pair.AlwaysAttracts
        || (pair.Cut is { Same.Range.IsPoint: true } cut
            && new ContrastProbe(cut, labeler.Cancellation) is { ComparesCells: true, HasFreeCuts: false });
}
