using System;
using MaxNorm;

[GridLabeler(Neighborhood.TwentySix)]
readonly ref partial struct Symmetric(ReadOnlySpan<byte> density)
{
    readonly ReadOnlySpan<byte> density = density;

    [Mask] bool IsTissue(Cell p) => density[p.Index] != 0;

    [Pairwise] byte Cut(Cell p, Cell q, bool differ) => differ ? Math.Min(density[p.Index], density[q.Index]) : (byte)0;
}
