using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

// The labelers for 64-bit costs. A labeler's neighborhood and cost type are fixed when it is compiled, so each has its own.
// The two usual ones have a member for each offset, which saves working out the offset's number for every term.

[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal readonly partial struct WideFour<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise(1, 0)]
    private ulong CutX(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongX) : default;

    [Pairwise(0, 1)]
    private ulong CutY(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongY) : default;
}

[GridLabeler(Neighborhood.Eight, EvenTies = true)]
internal readonly partial struct WideEight<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}

[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly partial struct WideSix<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise(1, 0, 0)]
    private ulong CutX(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongX) : default;

    [Pairwise(0, 1, 0)]
    private ulong CutY(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongY) : default;

    [Pairwise(0, 0, 1)]
    private ulong CutZ(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.AlongZ) : default;
}

[GridLabeler(Neighborhood.Eighteen, EvenTies = true)]
internal readonly partial struct WideEighteen<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}

[GridLabeler(Neighborhood.TwentySix, EvenTies = true)]
internal readonly partial struct WideTwentySix<TCosts>(Markers markers, TCosts costs) : IFlood<ulong>
    where TCosts : struct, ICutCosts<ulong>
{
    [Seed]
    private int? Marker(Cell p) => markers.At(p);

    [Pairwise]
    private ulong Cut(Cell p, Cell q, bool differ) => differ ? costs.Between(p, q, Offset.NumberBetween(p, q)) : default;
}
