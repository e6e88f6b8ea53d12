using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>
/// Tries values for the cells' data. A range may be wider than what can happen, as that of <c>Max(x, y) - Min(x, y)</c> is,
/// so it only raises a suspicion: a warning needs data for which the path is surely taken and the fault surely occurs.
/// </summary>
internal sealed class Witnesses(Budget budget)
{
    private const int MaxFreeData = 6;

    /// <summary>The ranges under each choice of data for <paramref name="subject"/> that keeps to the path.</summary>
    /// <param name="subject">The value under suspicion.</param>
    /// <param name="path">The path that must be taken.</param>
    /// <param name="spanOf">The values that data of a type can be expected to take; null leaves them unknown.</param>
    public IEnumerable<Bounds> For(Value subject, Trail path, Func<SpecialType, Interval?> spanOf)
    {
        bool IsFree(Value part) => part.Datum is not null && spanOf(part.Type) is not null;
        var parts = subject.Parts(budget).ToList();
        var tested = path.Choices.SelectMany(choice => choice.Condition.Parts(budget)).ToList();
        var sources = subject.Sources(budget);
        var data = parts.Concat(tested.Where(part => sources.Count == 0 || (part.Datum is { } datum && sources.Contains(datum.Source)))).Where(IsFree)
            .Distinct().ToList();

        // Two reads with a write between them may or may not be of one number.
        var mixed = parts.Where(MixesSources).ToList();
        if (data.Select(part => part.Datum!.Memory).Distinct().Count() > 1 || mixed.Any(part => part.Operator == Operator.Divide) || path.Steps.Any(MayAssert))
            yield break;

        foreach (double[] numbers in Candidates([.. data.Select(part => spanOf(part.Type)!.Value)], tested))
        {
            var bounds = new Bounds(data.Zip(numbers, (part, number) => (part, number))
                .ToImmutableDictionary(fact => fact.part, fact => Interval.Of(fact.number)), budget);
            bool isWitness = Follows(path, bounds, data)
                && mixed.All(difference => bounds.Of(difference.Operands[0]).Min >= bounds.Of(difference.Operands[1]).Max);
            if (!budget.Spend())
                yield break;
            if (isWitness)
                yield return bounds;
        }
    }

    private static bool MayAssert(Step step) =>
        step.Operation is IInvocationOperation { TargetMethod.ReturnsVoid: true } && step.Operands.Any(operand => operand.ReadsData);

    // The corners first; then each datum in turn at the constants that the path tests.
    private static IEnumerable<double[]> Candidates(List<Interval> spans, List<Value> tested)
    {
        for (int corner = 0; corner < 1 << Math.Min(spans.Count, MaxFreeData); corner++)
            yield return [.. spans.Select((span, place) => (corner & (1 << (place % MaxFreeData))) == 0 ? span.Min : span.Max)];

        foreach (long threshold in tested.Select(part => part.Constant).OfType<long>().Distinct())
        {
            foreach (double number in (double[])[threshold - 1.0, threshold, threshold + 1.0])
            {
                foreach (int chosen in Enumerable.Range(0, spans.Count).Where(place => spans[place].Contains(number)))
                    yield return [.. spans.Select((span, place) => place == chosen ? number : Math.Max(span.Min, 0))];
            }
        }
    }

    // A test of a setting or a coordinate may go either way, but any other that stays open may be the guard. So may a setting
    // that says how many of 16 bits are in use. And a constant that takes several open tests to reach may never be reached.
    private static bool Follows(Trail path, Bounds bounds, List<Value> data)
    {
        var open = path.Choices.Where(choice => bounds.Truth(choice.Condition) != choice.Outcome).Select(choice => choice.Condition).ToList();
        return (data.Count > 0 || open.Count <= 1)
            && open.All(test => bounds.Truth(test) is null && !test.ReadsData && (test.Cells != 0 || data.All(part => part.Type.Bits() != 16)));
    }

    // Of two arrays one may bound the other, as a dilation does its image, and then their difference or ratio is safe.
    private bool MixesSources(Value part) =>
        part is { Operator: Operator.Subtract or Operator.Divide, Operands: [var x, var y] }
        && x.Sources(budget) is { Count: > 0 } left
        && y.Sources(budget) is { Count: > 0 } right
        && !left.SetEquals(right);
}
