using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds costs that throw or are NaN on what every picture has: neighbours that are equal, or that differ by one either way.</summary>
internal sealed class FailureChecks(MarkedMethod cost, Findings findings)
{
    private static readonly Interval Ordinary = new(100, 101);

    private readonly Budget budget = new(cost.Cancellation);

    public void Run(IEnumerable<Exit> exits)
    {
        foreach (var exit in exits.Where(exit => exit.Range.HasNumbers))
        {
            foreach (var step in exit.Trail.Steps.Reverse().TakeWhile(_ => budget.Spend()).Where(step => !findings.Has(step.Site)))
            {
                if (step.Result is { Operator: Operator.Divide or Operator.Remainder, Operands: [_, var divisor] } && step.Result.Type.IsInteger())
                {
                    if (step.RangeOf(divisor).Contains(0) && HasContrast(divisor))
                        Report(step, divisor, step.Before, witness => witness.Of(divisor).Is(0), "divides by zero");
                }
                else if (exit.Range.MayBeNaN && step.Result.Operator is Operator.Sqrt or (>= Operator.Log and <= Operator.Pow) or Operator.Divide
                    && HasContrast(step.Result))
                {
                    Report(step, step.Result, exit.Trail, witness => MakesNaN(step, witness) && !witness.Of(exit.Result!).HasNumbers, "makes the cost NaN");
                }
            }
        }
    }

    private static bool MakesNaN(Step step, Bounds witness) =>
        !witness.Of(step.Result).HasNumbers && step.Operands.All(operand => witness.Of(operand).HasNumbers);

    private bool HasContrast(Value value) => Contrast(value) is not null;

    /// <summary>A part of <paramref name="value"/> that takes one cell's data from the other's.</summary>
    private Value? Contrast(Value value) => value.Parts(budget).FirstOrDefault(part =>
        part is { Operator: Operator.Subtract, Operands: [{ Plain.Datum: { } left }, { Plain.Datum: { } right }] } && left.Source == right.Source
            && left.Cells != right.Cells);

    private void Report(Step step, Value subject, Trail path, Func<Bounds, bool> fails, string outcome)
    {
        if (new Witnesses(budget).For(subject, path, SpanOf).FirstOrDefault(fails) is { } witness && Contrast(subject) is { Operands: [var left, var right] })
            findings.Report(Rules.FailsOnOrdinaryData, step.Site, [], Words.Range(witness.Of(left)), Words.Range(witness.Of(right)), outcome);
    }

    private static Interval? SpanOf(SpecialType data) => data.IsNarrow() ? Ordinary : null;
}
