namespace MaxNorm.Tests.Engines.Partitions;

// One labeler for each width of cost, and for each way in which offsets can meet a border.

/// <summary>Near and far offsets, of which one points backward.</summary>
[GridLabeler(Neighborhood.Four, Partition = true)]
internal sealed partial class PlanePartition(Affinities data)
{
    [Mask] private bool Inside(Cell p) => data.Inside(p);

    [Seed] private int? Marker(Cell p) => data.Seed(p);

    [Pairwise, Pairwise(3, 0), Pairwise(-2, -2)]
    private byte Edge(Cell p, Cell q, bool differ) => (byte)data.Cost(p, q, differ);
}

/// <summary>On a small grid its terms join cells to themselves, and repeat.</summary>
[GridLabeler(Neighborhood.Eight, Wrap = Axes.X | Axes.Y, Partition = true)]
internal sealed partial class TorusPartition(Affinities data)
{
    [Mask] private bool Inside(Cell p) => data.Inside(p);

    [Seed] private int? Marker(Cell p) => data.Seed(p);

    [Pairwise, Pairwise(5, -3)]
    private short Edge(Cell p, Cell q, bool differ) => (short)(data.Cost(p, q, differ) - 100);
}

/// <summary>The 17 offsets that are usual for volumes of electron micrographs.</summary>
[GridLabeler(Neighborhood.None, Partition = true)]
internal sealed partial class NeuronPartition(Affinities data)
{
    [Mask] private bool Inside(Cell p) => data.Inside(p);

    [Seed] private int? Marker(Cell p) => data.Seed(p);

    [Pairwise(-1, 0, 0), Pairwise(0, -1, 0), Pairwise(0, 0, -1), Pairwise(-1, -1, -1)]
    [Pairwise(1, 1, -1), Pairwise(1, -1, -1), Pairwise(-1, 1, -1), Pairwise(0, -9, 0)]
    [Pairwise(-9, 0, 0), Pairwise(-9, -9, 0), Pairwise(-9, 9, 0), Pairwise(-4, -9, 0)]
    [Pairwise(-9, -4, 0), Pairwise(-9, 4, 0), Pairwise(-4, 9, 0), Pairwise(0, -27, 0)]
    [Pairwise(-27, 0, 0)]
    private float Edge(Cell p, Cell q, bool differ) => data.Cost(p, q, differ);
}

/// <summary>Its costs differ in both halves of their 64 bits.</summary>
[GridLabeler(Neighborhood.Six, Wrap = Axes.Z, Partition = true)]
internal readonly ref partial struct TubePartition(Affinities data)
{
    public static int Narrow(long cost) => (int)((4 * (cost >> 32)) + (cost & 3));

    private static long Widen(long cost) => ((cost / 4) << 32) + (cost % 4);

    [Mask] private bool Inside(Cell p) => data.Inside(p);

    [Seed] private int? Marker(Cell p) => data.Seed(p);

    [Pairwise, Pairwise(2, 0, 2)]
    private long Edge(Cell p, Cell q, bool differ) => Widen(data.Cost(p, q, differ));
}

/// <summary>As many offsets as a labeler may have, so that the terms of a grade overflow the sorter.</summary>
[GridLabeler(Neighborhood.None, Partition = true)]
internal sealed partial class DensePartition(Affinities data)
{
    [Mask] private bool Inside(Cell p) => data.Inside(p);

    [Seed] private int? Marker(Cell p) => data.Seed(p);

    [Pairwise(1, 0), Pairwise(2, 0), Pairwise(3, 0), Pairwise(4, 0), Pairwise(-4, 1), Pairwise(-3, 1)]
    [Pairwise(-2, 1), Pairwise(-1, 1), Pairwise(0, 1), Pairwise(1, 1), Pairwise(2, 1), Pairwise(3, 1)]
    [Pairwise(4, 1), Pairwise(-4, 2), Pairwise(-3, 2), Pairwise(-2, 2), Pairwise(-1, 2), Pairwise(0, 2)]
    [Pairwise(1, 2), Pairwise(2, 2), Pairwise(3, 2), Pairwise(4, 2), Pairwise(-4, 3), Pairwise(-3, 3)]
    [Pairwise(-2, 3), Pairwise(-1, 3), Pairwise(0, 3), Pairwise(1, 3), Pairwise(2, 3), Pairwise(3, 3)]
    [Pairwise(4, 3), Pairwise(-4, 4)]
    private double Edge(Cell p, Cell q, bool differ) => data.Cost(p, q, differ);
}
