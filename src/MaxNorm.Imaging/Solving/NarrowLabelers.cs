namespace MaxNorm.Imaging.Solving;

// The labelers for 16-bit costs. A labeler's neighborhood and cost type are fixed when it is compiled, so each has its own.

[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal readonly partial struct NarrowFour<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Eight, EvenTies = true)]
internal readonly partial struct NarrowEight<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly partial struct NarrowSix<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Eighteen, EvenTies = true)]
internal readonly partial struct NarrowEighteen<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.TwentySix, EvenTies = true)]
internal readonly partial struct NarrowTwentySix<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}
