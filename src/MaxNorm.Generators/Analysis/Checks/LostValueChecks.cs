using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds casts and clamps that leave nothing of the value that they are given.</summary>
internal sealed class LostValueChecks(MarkedMethod cost, Findings findings)
{
    private readonly Budget budget = new(cost.Cancellation);

    /// <summary>Judges one operation by all of its runs.</summary>
    public void Check(IReadOnlyList<Step> runs)
    {
        if (runs.FirstOrDefault(run => run.Result.ReadsData)?.Result.Operator is not { } kind)
            return;

        if (kind is Operator.Min or Operator.Max or Operator.Clamp && runs[0] is { Call: null, Operation: IInvocationOperation call })
            CheckClamp(runs, call);
        else if (kind == Operator.Convert && runs.All(run => run.Result.Type.IsInteger() && run.Operands[0].IsFloating))
            CheckTruncation(runs);
    }

    private void CheckTruncation(IReadOnlyList<Step> runs)
    {
        var given = Interval.Hull(runs.Select(run => run.RangeOf(run.Operands[0])));
        bool isFraction = runs.All(run => run.Operands[0].Plain switch
        {
            { Operator: Operator.Divide, Operands: [var dividend, _] } => given.Magnitude < 1 || !DivisionChecks.MayBeMask(dividend, run),
            { Operator: var kind } => kind is Operator.Exp or Operator.Subtract or Operator.Multiply or Operator.Sqrt or Operator.Pow or Operator.Tanh,
        });
        if (isFraction && given is { Magnitude: > 0 and <= 1, IsPoint: false } && runs.Any(run => HasFractions(run.Operands[0])))
            findings.Report(Rules.CastDropsFraction, runs[0].Site, [], Words.Range(given), runs[0].Result.Type.Keyword());
    }

    // 1 - Round(x) is a whole number in a floating-point type.
    private bool HasFractions(Value value) =>
        !value.Parts(budget).Any(part => part.Operator is (>= Operator.Floor and <= Operator.Truncate) or Operator.Sign or Operator.Clamp);

    private void CheckClamp(IReadOnlyList<Step> runs, IInvocationOperation call)
    {
        var anyPath = new Bounds(ImmutableDictionary<Value, Interval>.Empty, budget);
        var result = Interval.Hull(runs.Select(run => anyPath.Of(run.Result)));
        var given = Interval.Hull(runs.SelectMany(run => run.Operands).Where(operand => operand.ReadsData).Select(anyPath.Of));
        var bounds = call.Arguments.Select(argument => argument.Value).Where(argument => argument.ConstantValue.HasValue).ToList();
        if (result.IsPoint && !given.IsPoint && bounds.Count == call.Arguments.Length - 1 && bounds.All(bound => bound.IsSpeltOut()))
            findings.Report(Rules.ClampIsConstant, call.Syntax, [], call.TargetMethod.Name, Words.Range(given), Words.Number(result.Min));
    }
}
