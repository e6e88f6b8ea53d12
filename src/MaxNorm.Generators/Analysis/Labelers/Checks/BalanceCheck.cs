using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds unary and pairwise costs on such different scales that one of them is idle.</summary>
internal sealed class BalanceCheck(LabelerReading labeler, ProjectUses uses, Verdicts verdicts)
{
    /// <summary>Costs that reach this far are on the scale of grey values, and neither fractions nor rules.</summary>
    private static readonly Interval GreyScale = new(100, 1 << 18);

    public void Run()
    {
        // A constant unary cost is a default, and is meant to be outranked.
        if (labeler.Unary is not { Entries: { } entries, ReadsData: true } unary
            || labeler.Pairs.Count == 0
            || !labeler.Pairs.All(pair => pair.NeverRepels))
        {
            return;
        }

        var probe = new Probe(entries, labeler.Cancellation);
        var fractions = probe.Data.FindAll(datum =>
            IsTakenFromOne(datum, probe) || ProbabilityCheck.NameOf(datum, unary) is not null);
        Interval? Span(Value leaf) => fractions.Contains(leaf) ? new(0, 1) : null;

        var data = probe.Choose(Span);
        var costs = Interval.Hull(entries.Select(entry => Probe.Range(entry, data).Intersect(entry.Range)));
        var cuts = Interval.Hull(labeler.Pairs.Select(pair => pair.CutRanges!.Value.Differ));

        // A cost that is never positive has a warning of its own, unless the cuts are negative too.
        if (costs.Max <= 0 && cuts.Max > 0)
            return;

        bool cutsReadData = labeler.Pairs.Any(pair => pair.ReadsData);
        if (costs.Max <= cuts.Min && costs.Max < cuts.Max && labeler.Pairs.All(pair => pair.AlwaysAttracts))
        {
            // With seeds or a mask, the answer may still be of use. Without them it is one label.
            bool isSure = fractions.Count == 0 && labeler is { Seed: null, Mask: null, IsConnected: true }
                && !uses.MayBePinnedElsewhere(labeler)
                && !uses.ListsProblem(labeler);
            Report(unary, costs, "every cut", cuts, isSure);
        }
        else if (costs.Max <= 1 && cutsReadData && GreyScale.Contains(cuts.Max))
        {
            Report(unary, costs, "nearly every cut", cuts, isSure: false);
        }
        else if ((cuts.Max <= 1 && cutsReadData && GreyScale.Contains(costs.Max)) || cuts.Max < LeastPriority(entries, probe, Span))
        {
            Report(labeler.Pairs[0], cuts, $"'{unary.Name}'", costs, isSure: false);
        }
    }

    // A floating-point number that is taken from one is all but surely a probability.
    private static bool IsTakenFromOne(Value datum, Probe probe) =>
        datum.IsFloating && probe.Parts.Any(part =>
            part is { Operator: Operator.Subtract, Operands: [{ Constant: 1.0 }, var subtrahend] }
            && (subtrahend.Plain == datum || (subtrahend.Operator == Operator.Convert && subtrahend.Operands[0].Plain == datum)));

    /// <summary>A lower bound on the dearer of a unary term's two entries, which is what the term ranks by.</summary>
    private static double LeastPriority(IReadOnlyList<Entry> entries, Probe probe, Func<Value, Interval?> spanOf)
    {
        // One entry falls as the other rises, so their ranges tell nothing until the datum's range is cut into slices.
        const int Slices = 8;
        if (probe.Data is not [var datum] || (datum.Type.IsNarrow() ? datum.Type.Limits() : spanOf(datum)) is not { } span)
            return entries.Max(entry => entry.Range.Min);

        double width = (span.Max - span.Min) / Slices;
        return Enumerable.Range(0, Slices)
            .Select(slice => new Interval(span.Min + (slice * width), span.Min + ((slice + 1) * width)))
            .Select(slice => datum.IsFloating ? slice : new Interval(Math.Floor(slice.Min), Math.Ceiling(slice.Max)))
            .Select(slice => probe.Choose(leaf => leaf == datum ? slice : null))
            .Min(data => entries.Max(entry => Probe.Range(entry, data).Min));
    }

    private void Report(MemberReading idle, Interval costs, string rival, Interval rivalCosts, bool isSure) =>
        verdicts.Report(Rules.Outranked, isSure, idle.Location, idle.Name, Words.Range(costs), rival, Words.Range(rivalCosts));
}
