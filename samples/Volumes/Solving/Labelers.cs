using MaxNorm.Imaging;

namespace MaxNorm.Samples.Volumes;

/// <summary>A watershed whose costs have been worked out beforehand, for each cell's next neighbour along each axis.</summary>
[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly ref partial struct StoredCostLabeler(
    ReadOnlySpan<int> markers, ReadOnlySpan<ushort> alongX, ReadOnlySpan<ushort> alongY, ReadOnlySpan<ushort> alongZ)
{
    private readonly ReadOnlySpan<int> markers = markers;
    private readonly ReadOnlySpan<ushort> alongX = alongX, alongY = alongY, alongZ = alongZ;

    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) =>
        !differ ? default : q.X != p.X ? alongX[p.Index] : q.Y != p.Y ? alongY[p.Index] : alongZ[p.Index];
}

/// <summary>A watershed of a relief. A cell is one unit wide, and <paramref name="sides"/> has its height and depth.</summary>
[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly ref partial struct ReliefLabeler(
    ReadOnlySpan<int> markers, ReadOnlySpan<float> heights, (float Y, float Z) sides)
{
    private readonly ReadOnlySpan<int> markers = markers;
    private readonly ReadOnlySpan<float> heights = heights;

    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) =>
        differ ? CutCosts.OfRelief(heights[p.Index], heights[q.Index], q.X != p.X ? 1 : q.Y != p.Y ? sides.Y : sides.Z) : 0;
}
