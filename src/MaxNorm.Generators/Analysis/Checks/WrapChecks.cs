using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds casts and unsigned differences that wrap around on their way into a cost.</summary>
internal sealed class WrapChecks(MarkedMethod cost, Findings findings)
{
    private static readonly Interval TenBits = new(-1024, 1023);

    private readonly Budget budget = new(cost.Cancellation);

    public void Run(IEnumerable<Exit> exits)
    {
        foreach (var exit in exits.Where(exit => exit.Result is not null))
        {
            // The whole path counts, since a wrapped value may be computed first and thrown away later.
            var used = new Lazy<HashSet<Value>>(() => [.. Formulas.Inputs(exit.Trail.Choices.Select(choice => choice.Condition).Prepend(exit.Result!), budget)]);
            foreach (var step in exit.Trail.Steps.Reverse().TakeWhile(_ => budget.Spend()))
            {
                bool isCast = MayWrapInCast(step);
                if (!(isCast || IsUnsignedDifference(step)) || findings.Has(step.Site))
                    continue;
                if (!used.Value.Contains(step.Result) || WrapIdioms.Explain(step, exit.Result!, used.Value, budget))
                    continue;

                if (isCast)
                    CheckCast(step, exit.Trail);
                else
                    CheckDifference(step, exit.Trail);
            }
        }
    }

    private static bool MayWrapInCast(Step step) =>
        step.Result is { Operator: Operator.Convert, Type: var type, Operands: [var operand] }
        && type.IsInteger()
        && !type.Capacity().Covers(step.RangeOf(operand).Map(Math.Truncate) with { MayBeNaN = false });

    private static bool IsUnsignedDifference(Step step) =>
        step.Result is { Operator: Operator.Subtract, Type: var type, Operands: [{ Plain.Datum: { } left }, { Plain.Datum: { } right }] }
        && type.IsUnsigned()
        && left.Source == right.Source
        && left.Cells != right.Cells;

    private void CheckCast(Step step, Trail path)
    {
        var (operand, type) = (step.Operands[0], step.Result.Type);
        var limits = type.Limits();
        var span = operand.Parts(budget).Any(WrapIdioms.ShowsFewerBits) ? TenBits : Interval.Anything;
        var reached = new Witnesses(budget).For(operand, path, data => data.IsNarrow() ? data.Limits().Intersect(span) : null)
            .Select(witness => witness.Of(operand).Map(Math.Truncate))
            .Where(range => range.HasNumbers)
            .Where(range => range.Min > limits.Max || range.Max < limits.Min || range.IsPoint)
            .Select(range => range.Max < limits.Min ? range.Max : range.Min)
            .Concat(ClampBounds(operand.Plain, path))
            .ToList();
        if (reached.All(limits.Contains))
            return;

        var (least, most) = (reached.Min(), reached.Max());
        double culprit = most > limits.Max ? most : least;
        var wrapped = type.Fit(Interval.Of(culprit));
        string outcome = wrapped.IsPoint && !operand.IsFloating ? Words.Number(wrapped.Min) : "an unrelated number";
        findings.Report(Rules.CastWraps, step.Site, ClampData(step), Words.Range(new(least, most)), type.Keyword(), Words.Number(culprit), outcome);
    }

    // Whoever clamps an unknown number expects it to reach the bounds.
    private static IEnumerable<double> ClampBounds(Value clamp, Trail path) =>
        clamp.Operator is Operator.Min or Operator.Max or Operator.Clamp
        && path.Choices.IsEmpty
        && path.Bounds.Of(clamp).IsExact
        && clamp.Operands.Any(operand => path.Bounds.Of(operand).Magnitude >= int.MaxValue)
            ? clamp.Operands.Where(bound => bound.Constant is not null).Select(bound => Math.Truncate(path.Bounds.Of(bound).Min))
                .Where(path.Bounds.Of(clamp).Contains)
            : [];

    private static Dictionary<string, string?> ClampData(Step step)
    {
        var from = step is { Call: null, Operation: IConversionOperation cast } ? cast.Operand.Type.Special() : SpecialType.None;
        var bounds = step.Result.Type.Limits().Intersect(from.Limits());
        return !from.IsNumber() || !bounds.IsExact || (from.IsFloating() && !step.Result.Type.IsNarrow()) ? [] : new()
        {
            [FixData.Type] = from.Keyword(),
            [FixData.Bounds] = $"{Words.Number(bounds.Min)}, {Words.Number(bounds.Max)}",
        };
    }

    private void CheckDifference(Step step, Trail path)
    {
        var (left, right, type) = (step.Operands[0], step.Operands[1], step.Result.Type);
        var witnesses = new Witnesses(budget).For(step.Result, path, data => data.IsUnsigned() ? new Interval(100, 101) : null);
        if (witnesses.Any(witness => witness.Of(left).Max < witness.Of(right).Min))
        {
            string largest = type == SpecialType.System_UIntPtr ? "nuint.MaxValue" : type.Bits() == 32 ? "4294967295" : "18446744073709551615";
            findings.Report(Rules.UnsignedDifference, step.Site, step.Call is null ? new() { [FixData.Type] = type.Keyword() } : [], type.Keyword(), largest);
        }
    }
}
