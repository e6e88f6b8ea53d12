using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds masks that drop nothing, or that keep just the cells which they were meant to drop.</summary>
internal static class MaskChecks
{
    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        if (labeler.Mask is not { Entries: [var entry] } mask || SettledTests.Run(mask, verdicts))
            return;

        foreach (var kept in KeptValue.In(mask, entry))
        {
            if (kept.Tested.Datum is not { } datum)
                continue;

            // Holes may be what is labeled, from other data. Only a cost that reads the holes themselves shows the slip.
            var readers = labeler.Members.Where(member => member.Role is Role.Unary or Role.Pairwise)
                .Where(cost => cost.Steps.Any(step => step.Operands.Any(read => read.Plain.Datum?.Source == datum.Source)))
                .ToList();
            if (readers.Count == 0 && !kept.MayBeNaN)
                continue;

            var spoilt = readers.Find(cost => kept.MayBeNaN && IsAlwaysNaN(cost, kept.Tested, labeler.Cancellation));
            string outcome = readers.Count == 0 ? ""
                : $", which is all that '{(spoilt ?? readers[0]).Name}' then reads there";
            bool isSure = spoilt is not null;
            var fixData = isSure && kept.IsWholeMask ? FixData.Of(FixData.Negate, "") : null;
            verdicts.ReportFixable(Rules.MaskKeepsTheWrongCells, isSure, kept.Site.GetLocation(), fixData, kept.Text, outcome);
        }
    }

    private static bool IsAlwaysNaN(MemberReading cost, Value hole, CancellationToken cancellation)
    {
        // Another index may pick another channel, or a neighbour that is no hole.
        var probe = new Probe(cost.Entries!, cancellation);
        var holes = probe.Data.FindAll(read => read.Datum!.Source == hole.Datum!.Source);
        var data = probe.Choose(leaf => holes.Contains(leaf) ? Interval.NaN : null);
        return PlaceOf(hole) is { } place
            && holes.All(read => PlaceOf(read) == place)
            && cost.Entries!.Any(entry => !Probe.Range(entry, data).HasNumbers);
    }

    /// <summary>Where a read lies from its cell, as the least stride and the offset of each index; null if unknown.</summary>
    private static string? PlaceOf(Value read)
    {
        if (read is not { Datum.Cells: 1 or 2, Address: { } address })
            return null;

        var indices = address.Indices.Select(index => IndexSum.Of(index)).ToList();
        if (indices.Any(index => index?.Offset is null))
            return null;

        var strides = indices.Select(index => index!.Terms.Select(term => (term.Settings, term.Factor)).DefaultIfEmpty().Min());
        return string.Concat(indices.Zip(strides, (index, stride) => (stride, index!.Offset)));
    }
}
