namespace MaxNorm.Samples.Segment;

/// <summary>Parts the object (true) from the background along the outline whose faintest stretch is strongest.</summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class Segmenter(DeepPicture picture, bool?[] seeds, Polarity polarity)
{
    /// <summary>The cost of a cut where there is no contrast. It is more than any contrast, so that no cut is free.</summary>
    public int Flat { get; } = Math.Max(picture.Top, byte.MaxValue) + 1;

    [Mask]
    private bool IsVisible(Cell p) => picture.AlphaAt(p.Index) > 0;

    [Seed]
    private bool? Sure(Cell p) => seeds[p.Index];

    [Pairwise]
    private PairTable<int> Cut(Cell p, Cell q)
    {
        int faintness = Flat - picture.Contrast(p.Index, q.Index);
        int rise = polarity == Polarity.Any ? 0 : picture.BrightnessAt(q.Index) - picture.BrightnessAt(p.Index);
        int favorsQ = polarity == Polarity.Brighter ? rise : -rise;
        return new(c00: 0, c01: favorsQ < 0 ? Flat : faintness, c10: favorsQ > 0 ? Flat : faintness, c11: 0);
    }
}
