namespace MaxNorm.Samples.Segment;

/// <summary>
/// A <see cref="Segmenter"/> that follows only edges which face the right way. That takes a whole table, since the two ways to differ cost differently.
/// </summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class PolarSegmenter(Evidence evidence, bool?[] seeds, Polarity polarity)
{
    [Mask]
    private bool IsVisible(Cell p) => evidence.Picture.AlphaAt(p.Index) > 0;

    [Seed]
    private bool? Sure(Cell p) => seeds[p.Index];

    [Pairwise]
    private PairTable<int> Cut(Cell p, Cell q) => new(c00: 0, c01: Faintness(inside: q, outside: p), c10: Faintness(inside: p, outside: q), c11: 0);

    private int Faintness(Cell inside, Cell outside)
    {
        int lead = evidence.Picture.BrightnessAt(inside.Index) - evidence.Picture.BrightnessAt(outside.Index);
        bool facesTheWrongWay = polarity == Polarity.Brighter ? lead < 0 : lead > 0;
        return evidence.Top + 1 - (facesTheWrongWay ? 0 : evidence.Strength(inside.Index, outside.Index));
    }
}
