namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>Bounds on a number, or on a truth value as 0 or 1. Bounds that cross leave no number, and so at most NaN.</summary>
internal readonly record struct Interval(double Min, double Max, bool MayBeNaN = false)
{
    // Below this, a double holds every integer, and every quotient of two closely enough to truncate it.
    private const double ExactLimit = 1L << 52;

    public static Interval Anything { get; } = new(double.NegativeInfinity, double.PositiveInfinity, MayBeNaN: true);

    public static Interval NaN { get; } = new(double.PositiveInfinity, double.NegativeInfinity, MayBeNaN: true);

    public bool HasNumbers => Min <= Max;

    public bool IsPoint => Min == Max && !MayBeNaN;

    public bool IsExact => Magnitude < ExactLimit;

    public double Magnitude => Math.Max(-Min, Max);

    public static Interval Of(double number) => double.IsNaN(number) ? NaN : new(number, number);

    public static Interval Of(bool? truth) => new(truth == true ? 1 : 0, truth == false ? 0 : 1);

    public static Interval Hull(IEnumerable<Interval> ranges) => ranges.Aggregate((all, one) => all.Union(one));

    public bool Is(double number) => IsPoint && Min == number;

    public bool Contains(double number) => double.IsNaN(number) ? MayBeNaN : Min <= number && number <= Max;

    public bool Covers(Interval other) => Min <= other.Min && other.Max <= Max && (MayBeNaN || !other.MayBeNaN);

    public Interval Union(Interval other) => Normal(Math.Min(Min, other.Min), Math.Max(Max, other.Max), MayBeNaN || other.MayBeNaN);

    public Interval Intersect(Interval other) => Normal(Math.Max(Min, other.Min), Math.Min(Max, other.Max), MayBeNaN && other.MayBeNaN);

    /// <summary>The image under a function that never falls.</summary>
    public Interval Map(Func<double, double> rising) => HasNumbers ? new(rising(Min), rising(Max), MayBeNaN) : this;

    public Interval Negate() => new(-Max, -Min, MayBeNaN);

    public Interval Abs() => HasNumbers ? new(Math.Max(0, Math.Max(Min, -Max)), Magnitude, MayBeNaN) : this;

    /// <summary>Makes room for the rounding of integers that are too large for a double.</summary>
    public Interval AsIntegers() => new(Math.Abs(Min) < ExactLimit ? Min : Shift(Min, -1e-15), Math.Abs(Max) < ExactLimit ? Max : Shift(Max, 1e-15), MayBeNaN);

    /// <summary>Moves the bounds apart by a share of their size.</summary>
    public Interval Widen(double share) => HasNumbers ? new(Shift(Min, -share), Shift(Max, share), MayBeNaN) : this;

    private static double Shift(double bound, double share) => bound * (1 + (bound < 0 ? -share : share));

    private static Interval Normal(double min, double max, bool mayBeNaN) => min <= max ? new(min, max, mayBeNaN) : NaN with { MayBeNaN = mayBeNaN };
}
