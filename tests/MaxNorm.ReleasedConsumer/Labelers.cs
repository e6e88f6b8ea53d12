namespace MaxNorm.ReleasedConsumer;

[GridLabeler(Neighborhood.Four)]
internal sealed partial class General(Dice dice) : ILabeler<int>
{
    public Definition<int> Define() => new([(1, 0, 0), (0, 1, 0)], Pair, Own, Sure, Inside);

    [Mask] private bool Inside(Cell p) => dice.Inside(p);

    [Seed] private bool? Sure(Cell p) => dice.Sure(p);

    [Unary] private int Own(Cell p, bool label) => dice.Unary(p, label);

    [Pairwise] private int Pair(Cell p, Cell q, bool a, bool b) => dice.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Six, Wrap = Axes.X)]
internal sealed partial class GeneralVolume(Dice dice) : ILabeler<double>
{
    public Definition<double> Define() => new([(1, 0, 0), (0, 1, 0), (0, 0, 1)], (p, q, a, b) => Pair(p, q)[a, b], (p, label) => Own(p)[label], WrapsX: true);

    [Unary] private UnaryTable<double> Own(Cell p) => new(dice.Unary(p, false) / 3.0, dice.Unary(p, true) / 3.0);

    [Pairwise]
    private PairTable<double> Pair(Cell p, Cell q) =>
        new(dice.Pair(p, q, false, false), dice.Pair(p, q, false, true), dice.Pair(p, q, true, false), dice.Pair(p, q, true, true));
}

[GridLabeler(Neighborhood.Eight)]
internal sealed partial class Symmetric(Dice dice) : ILabeler<float>
{
    public Definition<float> Define() => new([(1, 0, 0), (-1, 1, 0), (0, 1, 0), (1, 1, 0)], (p, q, a, b) => Cut(p, q, a != b), null, Sure, Inside);

    [Mask] private bool Inside(Cell p) => dice.Inside(p);

    [Seed] private bool? Sure(Cell p) => dice.Sure(p);

    [Pairwise] private float Cut(Cell p, Cell q, bool differ) => dice.Cut(p, q, differ) - 1.5f;
}

[GridLabeler(Neighborhood.Four, Width = 4, Height = 3)]
internal readonly partial struct FixedGeneral(Dice dice) : ILabeler<long>
{
    [Pairwise(0, 1)] private static ReadOnlySpan<long> Down => [0, 2, 1, 0];

    public Definition<long> Define()
    {
        FixedGeneral self = this;
        return new([(1, 0, 0), (0, 1, 0)], (p, q, a, b) => p.Y == q.Y ? self.Across(p, q, a, b) : Down[(a ? 2 : 0) + (b ? 1 : 0)], null, Sure);
    }

    [Seed] private bool? Sure(Cell p) => dice.Sure(p);

    [Pairwise] private long Across(Cell p, Cell q, bool a, bool b) => dice.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Four, Width = 48, Height = 40)]
internal sealed partial class FixedSymmetric(Dice dice) : ILabeler<byte>
{
    public Definition<byte> Define() => new([(1, 0, 0), (0, 1, 0)], (p, q, a, b) => Cut(p, q, a != b), Own, null, Inside);

    [Mask] private bool Inside(Cell p) => dice.Inside(p);

    [Unary] private byte Own(Cell p, bool label) => (byte)dice.Unary(p, label);

    [Pairwise] private byte Cut(Cell p, Cell q, bool differ) => (byte)dice.Cut(p, q, differ);
}
