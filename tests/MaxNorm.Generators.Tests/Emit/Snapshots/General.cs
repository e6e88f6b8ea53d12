using MaxNorm;

namespace Pictures;

[GridLabeler(Neighborhood.Four)]
sealed partial class General(float[] gray)
{
    [Seed] bool? Sure(Cell p) => gray[p.Index] < 0.1f ? false : null;

    [Unary] float Misfit(Cell p, bool bright) => bright ? 1 - gray[p.Index] : gray[p.Index];

    [Pairwise] PairTable<float> Cut(Cell p, Cell q) => new(0, 1 + gray[p.Index] - gray[q.Index], 1 + gray[q.Index] - gray[p.Index], 0);
}
