namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>The ranges of operations on doubles. Rounding never reverses an order, so rounded bounds bound the rounded results.</summary>
internal static class RealRanges
{
    // Libraries differ in the last places of these functions, most of all in single precision.
    private const double Tolerance = 1e-6;

    public static Interval? Arithmetic(Operator kind, Interval x, Interval y) => kind switch
    {
        _ when !x.HasNumbers || !y.HasNumbers => Interval.NaN,
        Operator.Add => Corners(x, y, (left, right) => left + right),
        Operator.Subtract => Corners(x, y, (left, right) => left - right),
        Operator.Multiply => Product(x, y),
        Operator.Divide when !y.Contains(0) => Corners(x, y, (left, right) => left / right),
        Operator.Divide when x.Magnitude == 0 => y.Magnitude == 0 ? Interval.NaN : new(0, 0, MayBeNaN: true),
        Operator.Divide => Interval.Anything with { MayBeNaN = x.Contains(0) || x.MayBeNaN || y.MayBeNaN || double.IsInfinity(x.Magnitude) },
        _ => null,
    };

    public static Interval? Function(Operator kind, Interval x) => kind switch
    {
        Operator.Floor => x.Map(Math.Floor),
        Operator.Ceiling => x.Map(Math.Ceiling),
        Operator.Round => x.Map(Math.Round),
        Operator.Truncate => x.Map(Math.Truncate),
        Operator.Sqrt => NotNegative(x).Map(Math.Sqrt),
        Operator.Exp => x.Is(0) ? Interval.Of(1) : Exp(x),
        Operator.Log => NotNegative(x).Map(Math.Log).Widen(Tolerance),
        Operator.Log2 => NotNegative(x).Map(number => Math.Log(number, 2)).Widen(Tolerance),
        Operator.Log10 => NotNegative(x).Map(Math.Log10).Widen(Tolerance),
        Operator.Sin or Operator.Cos or Operator.Tanh => new(-1, 1, x.MayBeNaN || double.IsInfinity(x.Magnitude)),
        _ => null,
    };

    public static Interval? Power(Interval x, Interval exponent)
    {
        if (exponent is not { IsPoint: true, IsExact: true, Min: > 0 and var power })
            return x.Min > 0 ? Interval.Anything with { Min = 0 } : null;

        // Negative infinity is the one negative number that has a root.
        if (power % 1 != 0 && double.IsNegativeInfinity(x.Min))
            return null;
        var bases = power % 2 == 0 ? x.Abs() : power % 1 == 0 ? x : NotNegative(x);
        return bases.Map(number => Math.Pow(number, power)).Widen(Tolerance);
    }

    public static Interval Max(Interval x, Interval y) =>
        x.HasNumbers && y.HasNumbers ? new(Math.Max(x.Min, y.Min), Math.Max(x.Max, y.Max), x.MayBeNaN || y.MayBeNaN) : Interval.NaN;

    public static Interval Min(Interval x, Interval y) => Max(x.Negate(), y.Negate()).Negate();

    // Unlike Min and Max, Clamp may ignore a bound that is NaN.
    public static Interval? Clamp(Interval x, Interval low, Interval high) => low.MayBeNaN || high.MayBeNaN ? null : Min(Max(x, low), high);

    private static Interval Exp(Interval x) => x.Map(Math.Exp).Widen(Tolerance).Intersect(new(0, x.Max <= 0 ? 1 : double.PositiveInfinity, MayBeNaN: true));

    private static Interval NotNegative(Interval x) =>
        x.Intersect(new(0, double.PositiveInfinity)) with { MayBeNaN = x.MayBeNaN || x.Min < 0 };

    private static Interval Product(Interval x, Interval y)
    {
        var product = Corners(x, y, (left, right) => left == 0 || right == 0 ? 0 : left * right);
        bool hasZeroTimesInfinity = (x.Contains(0) && double.IsInfinity(y.Magnitude)) || (y.Contains(0) && double.IsInfinity(x.Magnitude));
        return hasZeroTimesInfinity ? product.Union(Interval.NaN) : product;
    }

    private static Interval Corners(Interval x, Interval y, Func<double, double, double> apply)
    {
        var hull = Interval.Of(apply(x.Min, y.Min)).Union(Interval.Of(apply(x.Min, y.Max)))
            .Union(Interval.Of(apply(x.Max, y.Min))).Union(Interval.Of(apply(x.Max, y.Max)));

        // Where infinities meet, the corners say nothing of what lies between them.
        return hull.MayBeNaN ? Interval.Anything : hull with { MayBeNaN = x.MayBeNaN || y.MayBeNaN };
    }
}
