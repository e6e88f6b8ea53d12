namespace MaxNorm.Samples.Scribble;

/// <summary>Gives every pixel the label of a stroke, so that the faintest stretch of any outline is as strong as it can be.</summary>
/// <remarks>With even ties each dab would redo much of the picture, and the labels would lag behind the brush.</remarks>
/// <param name="evidence">What an outline costs between two pixels.</param>
/// <param name="markers">The label painted on each pixel, or 0.</param>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class Outliner(Evidence evidence, byte[] markers)
{
    [Mask]
    private bool IsVisible(Cell p) => evidence.IsVisible(p);

    [Seed]
    private byte? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    // An outline that was painted from both sides is free, so the result's bottleneck is where one more stroke can help.
    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) =>
        differ && (markers[p.Index] == 0 || markers[q.Index] == 0) ? evidence.CutCost(p, q) : 0;
}
