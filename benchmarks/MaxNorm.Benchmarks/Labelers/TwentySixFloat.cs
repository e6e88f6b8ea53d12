namespace MaxNorm.Benchmarks.Labelers;

/// <summary>Segments a volume with an exponential for each edge.</summary>
[GridLabeler(Neighborhood.TwentySix)]
internal sealed partial class TwentySixFloat(byte[] picture)
{
    [Seed]
    private bool? Seed(Cell p) => Contrast.Seed(picture[p.Index]);

    [Pairwise]
    private float Cut(Cell p, Cell q, bool differ) => differ ? Contrast.FloatCut(picture[p.Index], picture[q.Index]) : 0;
}
