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
        && value.Parts(budget).Any(IsSquare)
        && probe.Settings.Count <= MostSettings
        && Enumerable.Range(0, 1 << probe.Settings.Count).All(negated => Grows(data => data.Of(value), negated));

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

    private static bool IsSquare(Value part) =>
        part is { Operator: Operator.Pow, ReadsData: true }
        || (part is { Operator: Operator.Multiply, Operands: [{ ReadsData: true }, { ReadsData: true }] });

    private bool Grows(Func<Bounds, Interval> cost, int negatedSettings) => ((int[])[1, -1]).All(direction =>
    {
        var costs = Contrasts.Select(contrast => cost(Around(0, direction * contrast, negatedSettings))).ToList();
        return costs.All(range => range.HasNumbers)
            && costs[0].Max < costs[^1].Min
            && costs.Zip(costs.Skip(1), (weaker, stronger) => stronger.Max >= weaker.Min).All(isNoLower => isNoLower);
    });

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
