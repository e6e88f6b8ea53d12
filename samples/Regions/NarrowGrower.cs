namespace MaxNorm.Samples.Regions;

/// <summary>
/// A <see cref="Grower"/> for the usual scan, whose strengths and markers fit in 16 bits. It needs half the memory, and narrow costs are solved faster.
/// </summary>
[GridLabeler(Neighborhood.Six)]
internal sealed partial class NarrowGrower(ushort[] levels, ushort[] markers, Follow follow, int top)
{
    [Seed]
    private ushort? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    // No cut may be free, so the two strongest outlines there can be share a cost.
    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) =>
        (ushort)(differ ? Math.Max(1, ushort.MaxValue - Terrain.Strength(levels[p.Index], levels[q.Index], follow, top)) : 0);
}
