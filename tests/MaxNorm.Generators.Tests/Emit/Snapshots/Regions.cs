using MaxNorm;

[GridLabeler(Neighborhood.Four)]
sealed partial class Regions(byte[] gray, ushort[] markers)
{
    [Seed] ushort? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 256 - System.Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
}
