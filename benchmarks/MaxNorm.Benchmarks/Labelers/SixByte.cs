namespace MaxNorm.Benchmarks.Labelers;

/// <summary>Segments a volume with byte costs.</summary>
[GridLabeler(Neighborhood.Six)]
internal sealed partial class SixByte(byte[] picture)
{
    [Seed]
    private bool? Seed(Cell p) => Contrast.Seed(picture[p.Index]);

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(picture[p.Index], picture[q.Index]) : byte.MinValue;
}
