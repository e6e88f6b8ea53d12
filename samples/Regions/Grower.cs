namespace MaxNorm.Samples.Regions;

/// <summary>Gives every cell the number of a marker, so that the weakest stretch of any outline is as strong as it can be.</summary>
/// <param name="terrain">How strong an outline is between two cells.</param>
/// <param name="markers">A number for each cell that is sure, and 0 for the others.</param>
[GridLabeler(Neighborhood.Six)]
internal sealed partial class Grower(Terrain terrain, int[] markers)
{
    [Mask]
    private bool IsInside(Cell p) => terrain.Contains(p.Index);

    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    // The 1 keeps even the strongest outline dearer than none.
    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? terrain.Strongest + 1 - terrain.Strength(p.Index, q.Index) : 0;
}
