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
    private PairTable<int> Cut(Cell p, Cell q)
    {
        int rise = evidence.Picture.BrightnessAt(q.Index) - evidence.Picture.BrightnessAt(p.Index);
        int cost = evidence.CutCost(p, q);
        return new(c00: 0, c01: Allows(rise) ? cost : Evidence.Dearest, c10: Allows(-rise) ? cost : Evidence.Dearest, c11: 0);
    }

    // The lead is by how much the object's side of an edge is brighter.
    private bool Allows(int lead) => polarity == Polarity.Brighter ? lead >= 0 : lead <= 0;
}
