namespace MaxNorm.Benchmarks.Watersheds;

// These are written as a user would write them: with int costs, and with Math for the arithmetic.

/// <summary>Cuts a grey picture where neighbours differ.</summary>
[GridLabeler(Neighborhood.Four, EvenTies = false)]
internal sealed partial class GrayCut(byte[] gray, int[] markers)
{
    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
}

/// <summary>The same with even ties.</summary>
[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal sealed partial class EvenGrayCut(byte[] gray, int[] markers)
{
    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
}

/// <summary>Cuts a picture of three interleaved channels by their largest difference, as OpenCV does.</summary>
[GridLabeler(Neighborhood.Four, EvenTies = false)]
internal sealed partial class ColorCut(byte[] colors, int[] markers)
{
    public static int Contrast(byte[] colors, Cell p, Cell q)
    {
        int one = 3 * p.Index, other = 3 * q.Index;
        int first = Math.Abs(colors[one] - colors[other]), second = Math.Abs(colors[one + 1] - colors[other + 1]);
        return Math.Max(Math.Max(first, second), Math.Abs(colors[one + 2] - colors[other + 2]));
    }

    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Contrast(colors, p, q) : 0;
}

/// <summary>The same with even ties.</summary>
[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal sealed partial class EvenColorCut(byte[] colors, int[] markers)
{
    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - ColorCut.Contrast(colors, p, q) : 0;
}
