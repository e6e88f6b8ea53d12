using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds integer divisions that leave nothing of the value that they are given.</summary>
internal sealed class DivisionChecks(MarkedMethod cost, Findings findings)
{
    /// <summary>The compiler folds these, so the evaluator never sees them. A named constant may be a setting, unless a fraction is plainly wanted.</summary>
    public void CheckConstants()
    {
        foreach (var division in cost.Walk().OfType<IBinaryOperation>().Where(binary => binary.OperatorKind == BinaryOperatorKind.Divide))
        {
            if (division.Type.Special().IsInteger() && NumberOf(division) == 0 && NumberOf(division.LeftOperand) is not 0 and { } dividend
                && (division.IsSpeltOut() || FloatingUse(division) is not null)
                && CostPath.Includes(division, cost))
            {
                ReportDivision(division.Syntax, division, Interval.Of(dividend), Interval.Of(NumberOf(division.RightOperand)!.Value), "is always 0");
            }
        }
    }

    /// <summary>Judges one operation by all of its runs.</summary>
    public void Check(IReadOnlyList<Step> runs)
    {
        var kind = runs.Max(run => run.Result.Operator);
        if (kind is Operator.Divide or Operator.RightShift && runs.Any(run => run.Result.ReadsData && run.Result.Type.IsInteger()))
            CheckDivision(runs, kind);
    }

    private static double? NumberOf(IOperation operation) =>
        operation.ConstantValue.Value is IConvertible number && operation.Type.Special().IsInteger() ? number.ToDouble(null) : null;

    /// <summary>The floating-point type that the result goes on to become, by arithmetic alone.</summary>
    private static SpecialType? FloatingUse(IOperation operation) => operation.Parent switch
    {
        IConversionOperation conversion when conversion.Type.Special().IsFloating() => conversion.Type.Special(),
        IBinaryOperation { OperatorMethod: null, OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply } outer =>
            FloatingUse(outer),
        IConditionalOperation outer => FloatingUse(outer),
        _ => null,
    };

    private void CheckDivision(IReadOnlyList<Step> runs, Operator kind)
    {
        var dividend = Interval.Hull(runs.Select(run => run.RangeOf(run.Operands[0])));
        var divisor = Interval.Hull(runs.Select(run => run.RangeOf(run.Operands[1])));
        var quotient = Interval.Hull(runs.Select(run => run.RangeOf(run.Result)));

        // A shift by 31 takes the sign.
        if (dividend.Is(0) || quotient.Magnitude > 1 || (kind == Operator.RightShift && divisor.Max >= 31))
            return;

        var written = cost.Operations.OfType<IBinaryOperation>().FirstOrDefault(binary => binary.Syntax == runs[0].Site && kind == Operator.Divide);
        if (quotient.Is(0))
            ReportDivision(runs[0].Site, written, dividend, kind == Operator.Divide ? divisor : divisor.Map(count => Math.Pow(2, count)), "is always 0");
        else if (written is not null && divisor.Min >= dividend.Magnitude && runs.All(IsFraction) && (FloatingUse(written) is not null || IsScaledUp(written)))
            ReportDivision(runs[0].Site, written, dividend, divisor, "is 0 unless the two are equal in size");
    }

    private static bool IsFraction(Step run) =>
        !MayBeMask(run.Operands[0], run) && run.RangeOf(run.Operands[0]).Magnitude * run.RangeOf(run.Operands[1]).Max > 4;

    // Dividing a mask by 255 turns its 0 and 255 into 0 and 1.
    public static bool MayBeMask(Value dividend, Step run) =>
        dividend.Plain is { Datum: not null } or { Operator: Operator.And or Operator.Or or Operator.Xor }
        || run.Site.ToString().IndexOf("mask", StringComparison.OrdinalIgnoreCase) >= 0;

    private static bool IsScaledUp(IBinaryOperation division) => division.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply };

    private void ReportDivision(SyntaxNode site, IBinaryOperation? written, Interval dividend, Interval divisor, string outcome)
    {
        Dictionary<string, string?> fixData = written is not null && FloatingUse(written) is { } type ? new() { [FixData.Type] = type.Keyword() } : [];
        findings.Report(Rules.DivisionIsZero, site, fixData, Words.Range(dividend), Words.Range(divisor), outcome);
    }
}
