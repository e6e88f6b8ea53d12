using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds integer divisions and clamps that leave nothing of the value that they are given.</summary>
internal sealed class LostValueChecks(CostMethod cost, Findings findings)
{
    private readonly Bounds anyPath = new(ImmutableDictionary<Value, Interval>.Empty, new Budget(cost.Cancellation));

    /// <summary>The compiler folds these, so the evaluator never sees them. A named constant may be a setting, unless a fraction is plainly wanted.</summary>
    public void CheckConstants()
    {
        foreach (var division in cost.Walk().OfType<IBinaryOperation>().Where(binary => binary.OperatorKind == BinaryOperatorKind.Divide))
        {
            if (division.Type.Special().IsInteger() && NumberOf(division) == 0 && NumberOf(division.LeftOperand) is not 0 and { } dividend
                && (IsSpeltOut(division) || FloatingUse(division) is not null)
                && CostPath.Includes(division, cost))
            {
                ReportDivision(division.Syntax, division, Interval.Of(dividend), Interval.Of(NumberOf(division.RightOperand)!.Value), "is always 0");
            }
        }
    }

    /// <summary>Judges one operation by all of its runs.</summary>
    public void Check(IReadOnlyList<Step> runs)
    {
        if (!runs.Any(run => run.Result.ReadsData))
            return;

        var kind = runs.Max(run => run.Result.Operator);
        if (kind is Operator.Divide or Operator.RightShift && runs.Any(run => run.Result.Type.IsInteger()))
            CheckDivision(runs, kind);
        else if (kind is Operator.Min or Operator.Max or Operator.Clamp && runs[0] is { Call: null, Operation: IInvocationOperation call })
            CheckClamp(runs, call);
    }

    private static double? NumberOf(IOperation operation) =>
        operation.ConstantValue.Value is IConvertible number && operation.Type.Special().IsInteger() ? number.ToDouble(null) : null;

    private static bool IsSpeltOut(IOperation constant) =>
        !constant.DescendantsAndSelf().Any(part => part is ILocalReferenceOperation || (part is IFieldReferenceOperation field && !field.Field.ContainingType.SpecialType.IsNumber()));

    /// <summary>The floating-point type that the result goes on to become, by arithmetic alone.</summary>
    private static SpecialType? FloatingUse(IOperation operation) => operation.Parent switch
    {
        IConversionOperation conversion when conversion.Type.Special().IsFloating() => conversion.Type.Special(),
        IBinaryOperation { OperatorMethod: null, OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply } outer => FloatingUse(outer),
        IConditionalOperation outer => FloatingUse(outer),
        _ => null,
    };

    private static Interval Hull(IEnumerable<Interval> ranges) => ranges.Aggregate((all, one) => all.Union(one));

    private void CheckDivision(IReadOnlyList<Step> runs, Operator kind)
    {
        var (dividend, divisor) = (Hull(runs.Select(run => run.RangeOf(run.Operands[0]))), Hull(runs.Select(run => run.RangeOf(run.Operands[1]))));
        var quotient = Hull(runs.Select(run => run.RangeOf(run.Result)));

        // A shift by 31 takes the sign.
        if (dividend.Is(0) || quotient.Magnitude > 1 || (kind == Operator.RightShift && divisor.Max >= 31))
            return;

        var written = cost.Operations.OfType<IBinaryOperation>().FirstOrDefault(binary => binary.Syntax == runs[0].Site && kind == Operator.Divide);
        if (quotient.Is(0))
            ReportDivision(runs[0].Site, written, dividend, kind == Operator.Divide ? divisor : divisor.Map(count => Math.Pow(2, count)), "is always 0");
        else if (written is not null && divisor.Min >= dividend.Magnitude && runs.All(IsFraction) && (FloatingUse(written) is not null || IsScaledUp(written)))
            ReportDivision(runs[0].Site, written, dividend, divisor, "is 0 unless the two are equal in size");
    }

    // The plain mask[p.Index] / 255 turns 0 and 255 into 0 and 1.
    private static bool IsFraction(Step run) => run.Operands[0].Plain.Datum is null && run.RangeOf(run.Operands[0]).Magnitude * run.RangeOf(run.Operands[1]).Max > 4;

    private static bool IsScaledUp(IBinaryOperation division) => division.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply };

    private void ReportDivision(SyntaxNode site, IBinaryOperation? written, Interval dividend, Interval divisor, string outcome)
    {
        Dictionary<string, string?> fixData = written is not null && FloatingUse(written) is { } type ? new() { [FixData.Type] = type.Keyword() } : [];
        findings.Report(Rules.DivisionIsZero, site, fixData, Words.Range(dividend), Words.Range(divisor), outcome);
    }

    private void CheckClamp(IReadOnlyList<Step> runs, IInvocationOperation call)
    {
        var result = Hull(runs.Select(run => anyPath.Of(run.Result)));
        var given = Hull(runs.SelectMany(run => run.Operands).Where(operand => operand.ReadsData).Select(anyPath.Of));
        var bounds = call.Arguments.Select(argument => argument.Value).Where(argument => argument.ConstantValue.HasValue).ToList();
        if (result.IsPoint && !given.IsPoint && bounds.Count == call.Arguments.Length - 1 && bounds.All(IsSpeltOut))
            findings.Report(Rules.ClampIsConstant, call.Syntax, [], call.TargetMethod.Name, Words.Range(given), Words.Number(result.Min));
    }
}
