namespace MaxNorm.Imaging.Solving;

// The labelers for 64-bit costs. A labeler's neighborhood and cost type are fixed when it is compiled, so each has its own.

[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal readonly partial struct WideFour<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Eight, EvenTies = true)]
internal readonly partial struct WideEight<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly partial struct WideSix<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.Eighteen, EvenTies = true)]
internal readonly partial struct WideEighteen<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}

[GridLabeler(Neighborhood.TwentySix, EvenTies = true)]
internal readonly partial struct WideTwentySix<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q) : default;
}
