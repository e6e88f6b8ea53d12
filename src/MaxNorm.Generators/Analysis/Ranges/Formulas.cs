using MaxNorm.Generators.Analysis.Evaluation;

namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>Walks the values that other values are made of.</summary>
internal static class Formulas
{
    /// <summary>The value and its parts, as far as known operators lead.</summary>
    public static IEnumerable<Value> Parts(this Value value, Budget budget) => Parts([value], budget);

    public static IEnumerable<Value> Parts(IEnumerable<Value> values, Budget budget) => Reach(values, budget, part => part.Operator switch
    {
        Operator.Unknown => [],
        Operator.Same => [part.Operands[0]],
        _ => part.Operands,
    });

    /// <summary>The values, and all that goes into them by any means.</summary>
    public static IEnumerable<Value> Inputs(IEnumerable<Value> values, Budget budget) => Reach(values, budget, part => part.Operands);

    /// <summary>The arrays that the value is computed from.</summary>
    public static HashSet<Value> Sources(this Value value, Budget budget) => [.. value.Parts(budget).Select(part => part.Datum?.Source).OfType<Value>()];

    private static IEnumerable<Value> Reach(IEnumerable<Value> roots, Budget budget, Func<Value, IEnumerable<Value>> next)
    {
        var seen = new HashSet<Value>();
        var open = new Queue<Value>(roots.Where(seen.Add));
        while (open.Count > 0 && budget.Spend())
        {
            var value = open.Dequeue();
            yield return value;
            foreach (var part in next(value).Where(seen.Add))
                open.Enqueue(part);
        }
    }
}
