using MaxNorm.Benchmarks.Labelers;
using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>Parts the bright markers from the dark ones.</summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class FlatSides(byte[] gray, int[] markers)
{
    [Seed]
    private bool? Side(Cell p) => markers[p.Index] == 0 ? null : gray[p.Index] > Scene.Threshold;

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(gray[p.Index], gray[q.Index]) : byte.MinValue;
}

/// <summary>The same in a volume.</summary>
[GridLabeler(Neighborhood.Six)]
internal sealed partial class SolidSides(byte[] gray, Func<int, bool?> side)
{
    [Seed]
    private bool? Side(Cell p) => side(p.Index);

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(gray[p.Index], gray[q.Index]) : byte.MinValue;
}

/// <summary>Gives every marker a region of its own, as a watershed does.</summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class FlatRegions(byte[] gray, int[] markers)
{
    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private byte Cut(Cell p, Cell q, bool differ) => differ ? Contrast.ByteCut(gray[p.Index], gray[q.Index]) : byte.MinValue;
}

/// <summary>Random 32-bit weights that attract or repel, three to a cell, which no watershed can take.</summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class SignedWeights(int[] weights)
{
    [Unary]
    private UnaryTable<int> Lean(Cell p) => new(Paid(weights[3 * p.Index] >> 4), Paid(~weights[3 * p.Index] >> 4));

    [Pairwise]
    private int Link(Cell p, Cell q, bool differ) => Paid(weights[(3 * p.Index) + 1 + q.Y - p.Y] ^ (differ ? -1 : 0));

    private static int Paid(int weight) => weight & ~(weight >> 31);
}
