using MaxNorm;

[GridLabeler(Neighborhood.Four, Partition = true)]
sealed partial class Partition(float[][] affinity, int[] markers)
{
    [Seed] int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise] float Join(Cell p, Cell q, bool differ) => differ ? affinity[q.Y - p.Y][p.Index] : 0;

    [Pairwise(9, 0)] float Part(Cell p, Cell q, bool differ) => differ ? 0 : 1 - affinity[2][p.Index];
}
