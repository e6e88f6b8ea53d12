namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>What ranges say of a comparison, and what a comparison says of ranges.</summary>
internal static class Comparisons
{
    /// <summary>The outcome, or null if it may be either.</summary>
    public static bool? Decide(Operator kind, Interval x, Interval y) => kind switch
    {
        Operator.NotEqual => !Decide(Operator.Equal, x, y),
        Operator.Greater or Operator.GreaterOrEqual => Decide(Mirror(kind), y, x),
        _ when !x.HasNumbers || !y.HasNumbers => false,
        _ when x.Min > y.Max || (kind == Operator.Less && x.Min == y.Max) || (kind == Operator.Equal && x.Max < y.Min) => false,
        _ when x.MayBeNaN || y.MayBeNaN => null,
        Operator.Less when x.Max < y.Min => true,
        Operator.LessOrEqual when x.Max <= y.Min => true,
        Operator.Equal when x.IsPoint && y.IsPoint => true,
        _ => null,
    };

    /// <summary>What is left of <paramref name="x"/> where its comparison with <paramref name="y"/> has this outcome.</summary>
    public static Interval Narrow(Operator kind, bool outcome, Interval x, Interval y, bool areIntegers)
    {
        // Every comparison with NaN fails but for "not equal".
        bool mayBeUnordered = outcome == (kind == Operator.NotEqual);
        if (mayBeUnordered && y.MayBeNaN)
            return x;

        double gap = areIntegers && y.IsExact ? 1 : 0;
        var left = (outcome ? kind : Opposite(kind)) switch
        {
            Operator.Equal => y,
            Operator.Less => x with { Max = y.Max - gap },
            Operator.LessOrEqual => x with { Max = y.Max },
            Operator.Greater => x with { Min = y.Min + gap },
            Operator.GreaterOrEqual => x with { Min = y.Min },
            _ when y.Is(x.Min) => x with { Min = x.Min + gap },
            _ when y.Is(x.Max) => x with { Max = x.Max - gap },
            _ => x,
        };
        return x.Intersect(left with { MayBeNaN = mayBeUnordered });
    }

    /// <summary>The same comparison with its sides exchanged.</summary>
    public static Operator Mirror(Operator kind) => kind switch
    {
        Operator.Less => Operator.Greater,
        Operator.LessOrEqual => Operator.GreaterOrEqual,
        Operator.Greater => Operator.Less,
        Operator.GreaterOrEqual => Operator.LessOrEqual,
        _ => kind,
    };

    private static Operator Opposite(Operator kind) => kind switch
    {
        Operator.Equal => Operator.NotEqual,
        Operator.NotEqual => Operator.Equal,
        Operator.Less => Operator.GreaterOrEqual,
        Operator.LessOrEqual => Operator.Greater,
        Operator.Greater => Operator.LessOrEqual,
        _ => Operator.Less,
    };
}
