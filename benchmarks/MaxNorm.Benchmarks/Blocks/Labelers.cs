using MaxNorm.Benchmarks.Labelers;

namespace MaxNorm.Benchmarks.Blocks;

/// <summary>Gives every marker of a volume a region of its own.</summary>
[GridLabeler(Neighborhood.Six, EvenTies = false)]
internal sealed partial class SolidRegions(byte[] gray, ushort[] markers)
{
    [Seed]
    private ushort? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(gray[p.Index], gray[q.Index]) : byte.MinValue;
}

/// <summary>The same with even ties.</summary>
[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal sealed partial class EvenSolidRegions(byte[] gray, ushort[] markers)
{
    [Seed]
    private ushort? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(gray[p.Index], gray[q.Index]) : byte.MinValue;
}
