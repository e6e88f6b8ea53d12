namespace MaxNorm.Samples.Segment;

/// <summary>Parts the object (true) from the background along the outline whose faintest stretch is strongest.</summary>
[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal sealed partial class Segmenter(Evidence evidence, bool?[] seeds)
{
    [Mask]
    private bool IsVisible(Cell p) => evidence.Picture.AlphaAt(p.Index) > 0;

    [Seed]
    private bool? Sure(Cell p) => seeds[p.Index];

    [Unary]
    private UnaryTable<int> Hole(Cell p) => new(ifFalse: 0, ifTrue: evidence.ObjectCost(p));

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? evidence.CutCost(p, q) : 0;
}
