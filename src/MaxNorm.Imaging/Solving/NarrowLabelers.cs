using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

// The labelers for 16-bit costs. A labeler's neighborhood and cost type are fixed when it is compiled, so each has its own.
// The two usual ones have a member for each offset, which saves working out the offset's number for every term.

[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal readonly partial struct NarrowFour<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise(1, 0)]
    private ushort CutX(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongX) : default;

    [Pairwise(0, 1)]
    private ushort CutY(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongY) : default;
}

[GridLabeler(Neighborhood.Eight, EvenTies = true)]
internal readonly partial struct NarrowEight<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}

[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly partial struct NarrowSix<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise(1, 0, 0)]
    private ushort CutX(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongX) : default;

    [Pairwise(0, 1, 0)]
    private ushort CutY(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongY) : default;

    [Pairwise(0, 0, 1)]
    private ushort CutZ(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongZ) : default;
}

[GridLabeler(Neighborhood.Eighteen, EvenTies = true)]
internal readonly partial struct NarrowEighteen<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}

[GridLabeler(Neighborhood.TwentySix, EvenTies = true)]
internal readonly partial struct NarrowTwentySix<TCosts>(Markers markers, TCosts costs) : IFlood<ushort>
    where TCosts : struct, ICutCosts<ushort>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}
