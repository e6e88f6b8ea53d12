namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>The ranges of integer operations, before their results are fitted to a type. Null stands for unknown.</summary>
internal static class IntegerRanges
{
    public static Interval? Of(Operator kind, Interval x, Interval y) => kind switch
    {
        Operator.Add or Operator.Subtract or Operator.Multiply => RealRanges.Arithmetic(kind, x, y),
        Operator.Divide => Quotient(x, y),
        Operator.LeftShift when PowerOfTwo(y) is { } factor => x.Map(number => number * factor),
        Operator.RightShift when PowerOfTwo(y) is { } divisor => x.Map(number => Math.Floor(number / divisor)),
        _ when x is { IsPoint: true, IsExact: true } && y is { IsPoint: true, IsExact: true } => Exactly(kind, (long)x.Min, (long)y.Min),
        Operator.Remainder when !y.Is(0) => x.Union(Interval.Of(0)).Intersect(new Interval(1 - y.Magnitude, y.Magnitude - 1).AsIntegers()),
        Operator.And when x.Min >= 0 || y.Min >= 0 => new(0, Math.Min(x.Min >= 0 ? x.Max : y.Max, y.Min >= 0 ? y.Max : x.Max)),
        Operator.Or or Operator.Xor when x.Min >= 0 && y.Min >= 0 => new(0, AllOnes(Math.Max(x.Max, y.Max))),
        _ => null,
    };

    private static Interval? Exactly(Operator kind, long x, long y) => kind switch
    {
        Operator.Remainder when y != 0 => Interval.Of(x % y),
        Operator.And => Interval.Of(x & y),
        Operator.Or => Interval.Of(x | y),
        Operator.Xor => Interval.Of(x ^ y),
        _ => null,
    };

    // A divisor of zero throws, and so gives no value.
    private static Interval? Quotient(Interval x, Interval y)
    {
        Interval? By(Interval divisor) => divisor.HasNumbers ? RealRanges.Arithmetic(Operator.Divide, x, divisor) : null;
        var (negative, positive) = (By(y with { Max = Math.Min(y.Max, -1) }), By(y with { Min = Math.Max(y.Min, 1) }));
        var quotient = negative is { } one && positive is { } other ? one.Union(other) : negative ?? positive;
        return x.IsExact ? quotient : quotient?.Widen(1e-15);
    }

    // A larger count is masked by the width of the type.
    private static double? PowerOfTwo(Interval count) => count is { IsPoint: true, Min: >= 0 and < 32 } ? 1L << (int)count.Min : null;

    private static double AllOnes(double atLeast)
    {
        double power = 1;
        while (power <= atLeast)
            power *= 2;
        return power - 1;
    }
}
