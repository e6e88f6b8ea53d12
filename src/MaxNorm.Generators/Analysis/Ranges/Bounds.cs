using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>The ranges of values, given some facts. No run of the method in which the facts hold gives a value outside its range.</summary>
internal sealed class Bounds(ImmutableDictionary<Value, Interval> facts, Budget budget)
{
    private readonly Dictionary<Value, Interval> known = [];

    public Interval Of(Value value)
    {
        if (known.TryGetValue(value, out var range))
            return range;

        budget.Spend();
        range = Compute(value) ?? value.Type.Limits();
        return known[value] = facts.TryGetValue(value, out var fact) ? Meet(range, fact) : range;
    }

    public bool? Truth(Value condition) => Of(condition) is { IsPoint: true, Min: var truth } ? truth != 0 : null;

    /// <summary>The bounds that hold on every path.</summary>
    public Bounds Anywhere() => new(ImmutableDictionary<Value, Interval>.Empty, budget);

    /// <summary>The bounds on the paths where <paramref name="condition"/> has this outcome.</summary>
    public Bounds Assume(Value condition, bool outcome)
    {
        var narrowed = (condition.Operator, condition.Operands) switch
        {
            _ when !budget.Spend() => this,
            (Operator.Same or Operator.Not, [var operand, ..]) => Assume(operand, outcome ^ (condition.Operator == Operator.Not)),
            (Operator.And or Operator.Or, [var x, var y]) when outcome == (condition.Operator == Operator.And) => Assume(x, outcome).Assume(y, outcome),
            (var kind, [var x, var y]) when kind.IsComparison() => Narrow(kind, outcome, x, y).Narrow(Comparisons.Mirror(kind), outcome, y, x),
            _ => this,
        };
        return narrowed.With(condition, Interval.Of(outcome));
    }

    // Facts that contradict each other belong to a path that is never taken, of which any range is true.
    private static Interval Meet(Interval range, Interval fact) => range.Intersect(fact) is var both && (both.HasNumbers || both.MayBeNaN) ? both : range;

    private Bounds With(Value value, Interval fact) => new(facts.SetItem(value, Meet(Of(value), fact)), budget);

    private Bounds Narrow(Operator kind, bool outcome, Value x, Value y)
    {
        if (x.Constant is not null || !x.Type.IsNumber())
            return this;

        var range = Comparisons.Narrow(kind, outcome, Of(x), Of(y), x.Type.IsInteger());
        var narrowed = With(x, range);

        // A comparison widens a byte first, and the next use may widen it to another type.
        return x.Plain == x ? narrowed : narrowed.With(x.Plain, x.Plain.Type.IsInteger() ? new(Math.Ceiling(range.Min), Math.Floor(range.Max)) : range);
    }

    private Interval? Compute(Value value) => (value.Operator, value.Operands) switch
    {
        _ when value.Constant is long integer => Interval.Of(integer).AsIntegers(),
        _ when value.Constant is double number => Interval.Of(number),
        _ when value.Constant is bool truth => Interval.Of(truth),
        (Operator.Same, [var x, ..]) => Of(x),
        (Operator.Select, [var test, var x, var y]) => Truth(test) is { } known ? Of(known ? x : y) : Of(x).Union(Of(y)),
        _ when value.Type == SpecialType.System_Boolean => Interval.Of(Logic(value)),

        // These never wrap: they throw.
        (Operator.Abs, [var x]) => Of(x).Abs().Intersect(value.Type.Limits()),
        (Operator.Sign, [var x]) when Of(x).HasNumbers => Of(x).Map(number => Math.Sign(number)) with { MayBeNaN = false },
        (Operator.Min, [var x, var y]) => RealRanges.Min(Of(x), Of(y)),
        (Operator.Max, [var x, var y]) => RealRanges.Max(Of(x), Of(y)),
        (Operator.Clamp, [var x, var low, var high]) => RealRanges.Clamp(Of(x), Of(low), Of(high)),

        // A floating-point number that does not fit an integer type converts to whatever the runtime likes.
        (Operator.Convert, [{ IsFloating: true } x]) when !value.Type.Capacity().Covers(Of(x).Map(Math.Truncate)) => null,
        _ => (value.Type.IsInteger() ? Unwrapped(value) : Unrounded(value)) is { } exact ? value.Type.Fit(exact) : null,
    };

    /// <summary>What an integer operation gives before it is wrapped into its type; null if that is unknown.</summary>
    private Interval? Unwrapped(Value value) => (value.Operator, value.Operands) switch
    {
        (Operator.Convert, [var x]) => Of(x),
        (Operator.Negate, [var x]) => Of(x).Negate(),
        (Operator.Subtract or Operator.Xor, [var x, var y]) when x == y => Interval.Of(0),
        (Operator.Multiply, [var x, var y]) when x == y => Square(x),
        (Operator.Multiply, [{ Operator: Operator.Negate, Operands: [var x] }, var y]) when x == y && Of(x).Magnitude < int.MaxValue => Square(x).Negate(),
        (Operator.Complement, [var x]) when !value.Type.IsUnsigned() => Of(x).Negate().Map(number => number - 1),
        (var kind, [var x, var y]) when kind is >= Operator.Add and <= Operator.RightShift => IntegerRanges.Of(kind, Of(x), Of(y)),
        _ => null,
    };

    private Interval? Unrounded(Value value) => (value.Operator, value.Operands) switch
    {
        (Operator.Unknown, _) => null,
        (Operator.Convert, [var x]) => Of(x),
        (Operator.Negate, [var x]) => Of(x).Negate(),
        (Operator.Multiply, [var x, var y]) when x == y => Square(x),
        (Operator.Multiply, [{ Operator: Operator.Negate, Operands: [var x] }, var y]) when x == y => Square(x).Negate(),
        (Operator.Pow, [var x, var y]) => RealRanges.Power(Of(x), Of(y)),
        (var kind, [var x, var y]) => RealRanges.Arithmetic(kind, Of(x), Of(y)),
        (var kind, [var x]) => RealRanges.Function(kind, Of(x)),
        _ => null,
    };

    private Interval Square(Value value) => Of(value).Abs().Map(number => number * number);

    private bool? Logic(Value value) => (value.Operator, value.Operands) switch
    {
        (Operator.Not, [var x]) => !Truth(x),
        (Operator.IsNaN, [var x]) => Of(x) is { HasNumbers: false, MayBeNaN: true } ? true : null,
        (Operator.And, [var x, var y]) => Truth(x) & Truth(y),
        (Operator.Or, [var x, var y]) => Truth(x) | Truth(y),
        (Operator.Xor, [var x, var y]) => Truth(x) ^ Truth(y),
        (var kind, [var x, var y]) when kind.IsComparison() => Comparisons.Decide(kind, Of(x), Of(y)),
        _ => null,
    };
}
