using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Tries a symmetric member on pairs of cells that differ more or less.</summary>
internal sealed class ContrastProbe
{
    /// <summary>A value for settings such as a Gaussian's width, which keeps ordinary formulas from saturating.</summary>
    private const double Setting = 10;

    private const int MostSettings = 3;

    /// <summary>Contrasts from none to strong, in grey values.</summary>
    private static readonly double[] Contrasts = [0, 2, 20, 90];

    private readonly Entry same;
    private readonly Entry differ;
    private readonly Probe probe;

    /// <summary>The data whose array is read at both cells.</summary>
    private readonly HashSet<Value> compared;

    public ContrastProbe((Entry Same, Entry Differ) cut, CancellationToken cancellation)
    {
        (same, differ) = cut;
        probe = new Probe([same, differ], cancellation);
        compared =
        [
            .. probe.Data.GroupBy(datum => datum.Datum!.Source)
                .Where(reads => reads.Any(read => read.Datum!.Cells == 1) && reads.Any(read => read.Datum!.Cells == 2))
                .SelectMany(reads => reads),
        ];
    }

    public bool ComparesCells => compared.Count > 0;

    public bool ReadsBytesOnly => probe.Data.All(datum => datum.Type.Bits() == 8);

    /// <summary>Whether data are multiplied or divided by anything but themselves.</summary>
    public bool ScalesData => probe.Parts.Any(part =>
        part is { Operator: Operator.Multiply or Operator.Divide or Operator.LeftShift, ReadsData: true }
        && part.Operands[0] != part.Operands[1]);

    /// <summary>Whether a cut costs more the more the cells differ, whichever is the brighter.</summary>
    public bool CutGrows => same.Range.IsPoint && Grows(data => Probe.Range(differ, data), negatedSettings: 0);

    /// <summary>Whether equal labels cost more than different ones, at each contrast but maybe the least or the most.</summary>
    public bool OnlyRepels
    {
        get
        {
            var pulls = Contrasts.Select(contrast => Pull(Around(0, contrast))).ToList();
            return pulls.Contains(-1) && pulls.All(pull => pull <= 0);
        }
    }

    /// <summary>Whether exchanging the cells changes the cost, though the member does not ask which way its term runs.</summary>
    public bool DependsOnDirection => probe.Coordinates.Count == 0 && Contrasts.Skip(1).Any(contrast =>
        Probe.Range(differ, Around(0, contrast)) is { HasNumbers: true } rising
        && Probe.Range(differ, Around(contrast, 0)) is { HasNumbers: true } falling
        && !rising.Intersect(falling).HasNumbers);

    /// <summary>Whether some data make a cut free because the code says so, by a clamp or a branch.</summary>
    public bool HasFreeCuts =>
        differ.Returns.Skip(1).Any()
        || probe.Parts.Any(part => part.Operator is Operator.Select or Operator.Clamp
            || (part.Operator is Operator.Min or Operator.Max && part.Operands.Any(operand => operand.Cells == 0)));

    /// <summary>Whether an exponential of a squared difference grows with the contrast, whatever the signs of the settings.</summary>
    public bool IsGrowingGaussian(Value value, Budget budget) =>
        value.Operator == Operator.Exp
        && Degree(value.Operands[0], budget) == 2
        && probe.Settings.Count <= MostSettings
        && Enumerable.Range(0, 1 << probe.Settings.Count).All(negated => Grows(data => data.Of(value), negated));

    /// <summary>Whether the absolute value of this difference would give a symmetric cut that falls with the contrast.</summary>
    public bool LacksOnlyAbs(Value difference, Budget budget)
    {
        HashSet<Value> inside = [.. difference.Parts(budget).Where(part => part.ReadsData && part != difference)];
        bool readsOtherwise = probe.Parts.Any(part => part != difference && !inside.Contains(part)
            && (part is { Operator: Operator.Unknown, ReadsData: true } || part.Operands.Any(inside.Contains)));
        if (readsOtherwise || !same.Range.IsPoint || !Around(0, 0).Of(difference).Contains(0))
            return false;

        // Where the difference is positive, the cost is already what it would be with the absolute value.
        bool isFirstLarger = Around(Contrasts[^1], 0).Of(difference).Min > 0;
        var data = Contrasts.Select(contrast => isFirstLarger ? Around(contrast, 0) : Around(0, contrast));
        return Rises([.. data.Reverse().Select(bounds => Probe.Range(differ, bounds))]);
    }

    /// <summary>Whether a mask may read these data, and so keep only the cells where they are small.</summary>
    public bool MayBeLimitedBy(MemberReading mask, CancellationToken cancellation) =>
        mask.Entries is null
        || new Probe(mask.Entries, cancellation).Parts.Any(part => part is { Operator: Operator.Unknown, ReadsData: true }
            && (part.Datum is null || probe.Data.Any(datum => datum.Datum!.Source == part.Datum.Source)));

    /// <summary>The cost of a cut for the extreme data that make it attract most and repel most; null unless both happen.</summary>
    public (double Highest, double Lowest)? ExtremesIfMixed()
    {
        // A camera or a scanner may fill only 10 of 16 bits.
        Interval? Extreme(Value datum, int corner)
        {
            if (datum.Datum is null || !datum.Type.IsNarrow())
                return null;
            var limits = datum.Type.Limits().Intersect(new(0, 1023));
            return Interval.Of((corner & datum.Datum.Cells) == 0 ? limits.Min : limits.Max);
        }

        var corners = Enumerable.Range(0, 4).Select(corner => probe.Choose(leaf => Extreme(leaf, corner))).ToList();
        var costs = corners.ToLookup(Pull, data => Probe.Range(differ, data));
        return same.Range.IsPoint && costs.Contains(1) && costs.Contains(-1)
            ? (costs[1].Max(cost => cost.Min), costs[-1].Min(cost => cost.Max))
            : null;
    }

    private static bool Rises(List<Interval> costs) =>
        costs.All(range => range.HasNumbers)
        && costs[0].Max < costs[^1].Min
        && costs.Zip(costs.Skip(1), (earlier, later) => later.Max >= earlier.Min).All(isNoLower => isNoLower);

    private bool Grows(Func<Bounds, Interval> cost, int negatedSettings) => ((int[])[1, -1]).All(direction =>
        Rises([.. Contrasts.Select(contrast => cost(Around(0, direction * contrast, negatedSettings)))]));

    /// <summary>The power of the compared data with which a value grows; NaN if that is unknown.</summary>
    private double Degree(Value value, Budget budget) => (value.Operator, value.Operands) switch
    {
        _ when !value.ReadsData => 0,
        _ when !budget.Spend() => double.NaN,
        (Operator.Unknown, _) when value.Datum is not null => compared.Contains(value) ? 1 : 0,
        (Operator.Same or Operator.Convert or Operator.Negate or Operator.Abs or Operator.Clamp, [var x, ..]) =>
            Degree(x, budget),
        (Operator.Add or Operator.Subtract or Operator.Min or Operator.Max or Operator.Select, [.., var x, var y]) =>
            Math.Max(Degree(x, budget), Degree(y, budget)),
        (Operator.Multiply, [var x, var y]) => Degree(x, budget) + Degree(y, budget),
        (Operator.Divide, [var x, var y]) => Degree(x, budget) - Degree(y, budget),
        (Operator.Sqrt, [var x]) => Degree(x, budget) / 2,
        (Operator.Pow, [var x, { Constant: double power }]) => Degree(x, budget) * power,
        _ => double.NaN,
    };

    /// <summary>One if the term attracts for these data, minus one if it repels, and zero if neither; null if unknown.</summary>
    private int? Pull(Bounds data) => (Probe.Range(same, data), Probe.Range(differ, data)) switch
    {
        ({ HasNumbers: false }, _) or (_, { HasNumbers: false }) => null,
        var (kept, broken) when broken.Min > kept.Max => 1,
        var (kept, broken) when broken.Max < kept.Min => -1,
        var (kept, broken) => kept.IsPoint && kept == broken ? 0 : null,
    };

    /// <summary>Data of a middling grey, with the compared ones changed by these grey values at each cell, in a term along x.</summary>
    private Bounds Around(double first, double second, int negatedSettings = 0) => probe.Choose(leaf =>
    {
        if (leaf.Axis is not null)
            return Interval.Of(leaf.Cells == 2 && leaf.Axis is "X" or "Index" ? 1 : 0);
        if (leaf.Datum is null)
            return Interval.Of((negatedSettings & (1 << probe.Settings.IndexOf(leaf))) == 0 ? Setting : -Setting);

        // Floating-point data are often from 0 to 1. A power of two keeps their differences exact.
        double grey = (leaf.Type.IsUnsigned() || leaf.Type.IsFloating() ? 100 : 0)
            + (!compared.Contains(leaf) ? 0 : leaf.Datum.Cells == 1 ? first : second);
        return Interval.Of(leaf.Type.IsFloating() ? grey / 256 : grey);
    });
}
