using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds masks that drop nothing, or that keep just the cells which they were meant to drop.</summary>
internal static class MaskChecks
{
    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        if (labeler.Mask is not { Entries: [var entry] } mask || SettledTests.Run(mask, verdicts))
            return;

        foreach (var test in mask.Steps.Where(step => IsNeeded(step.Result, entry)))
        {
            if (OnlyValue(test) is not { } value || Unwidened(test.Operands[0]) is not { Datum: { } datum } tested)
                continue;

            // Holes may be what is labeled, from other data. Only a cost that reads the holes themselves shows the slip.
            var readers = labeler.Members.Where(member => member.Role is Role.Unary or Role.Pairwise)
                .Where(cost => cost.Steps.Any(step => step.Operands.Any(read => read.Plain.Datum?.Source == datum.Source)))
                .ToList();
            if (readers.Count == 0 && !double.IsNaN(value))
                continue;

            bool keepsNaN = double.IsNaN(value) && IsAtItsCell(tested);
            var spoilt = readers.Find(cost => keepsNaN && IsAlwaysNaN(cost, datum, labeler.Cancellation));
            string outcome = readers.Count == 0 ? ""
                : $", which is all that '{(spoilt ?? readers[0]).Name}' then reads there";
            bool isSure = spoilt is not null;
            var fixData = isSure && test.Call is null && test.Result == entry.Value ? FixData.Of(FixData.Negate, "") : null;
            verdicts.ReportFixable(
                Rules.MaskKeepsTheWrongCells, isSure, test.Site.GetLocation(), fixData, Words.Number(value), outcome);
        }
    }

    /// <summary>Whether the mask is true only where the test is.</summary>
    private static bool IsNeeded(Value test, Entry mask) =>
        mask.Returns.Where(exit => !exit.Range.Is(0)).ToList() is { Count: > 0 } keeping
        && keeping.All(exit => exit.Trail.Bounds.Assume(exit.Result!, true).Truth(test) == true);

    /// <summary>The one value of its first operand that passes a test; null if there are more.</summary>
    private static double? OnlyValue(Step test) => (test.Result.Operator, test.Operands) switch
    {
        (Operator.IsNaN, [_]) => double.NaN,
        (Operator.Equal, [_, { Constant: long or double } constant]) => test.RangeOf(constant).Min,
        (_, [_]) when test.Operation is IInvocationOperation { TargetMethod: { Name: "IsInfinity" } method }
            && method.IsIn("System") => double.PositiveInfinity,
        _ => null,
    };

    private static Value Unwidened(Value value) =>
        value.Plain is { Operator: Operator.Convert, IsFloating: true, Operands: [var single] } ? single.Plain : value.Plain;

    private static bool IsAlwaysNaN(MemberReading cost, Datum hole, CancellationToken cancellation)
    {
        // Another index may pick another channel, or a neighbour that is no hole.
        var probe = new Probe(cost.Entries!, cancellation);
        var holes = probe.Data.FindAll(read => read.Datum!.Source == hole.Source);
        var data = probe.Choose(leaf => holes.Contains(leaf) ? Interval.NaN : null);
        return holes.All(IsAtItsCell) && cost.Entries!.Any(entry => !Probe.Range(entry, data).HasNumbers);
    }

    private static bool IsAtItsCell(Value read) => read.Address?.Indices.All(index => index.Plain.Axis is not null) == true;
}
