using System;
using MaxNorm;

[GridLabeler(Neighborhood.None, Wrap = Axes.X, Width = 16, Height = 16)]
partial struct Tile
{
    [Pairwise(1, 0)] static ReadOnlySpan<double> Across => [2.5, -0.0, 0.0, 2.5];

    [Pairwise(-2, -1)] static ReadOnlySpan<double> Knight => [double.MinValue, double.PositiveInfinity, -1.5, -1.5];
}
