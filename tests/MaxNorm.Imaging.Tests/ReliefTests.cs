namespace MaxNorm.Imaging.Tests;

public partial class ReliefTests
{
    /// <summary>What makes a watershed: each cell's lowest way to any marker can be had within its own region.</summary>
    [Theory]
    [MemberData(nameof(Grids.Neighborhoods), MemberType = typeof(Grids))]
    public void EveryCellIsFloodedFirstByItsOwnMarker(Neighborhood neighborhood)
    {
        var random = new Random((int)neighborhood);
        GridSize size = neighborhood.IsFlat() ? new GridSize(140, 23) : new GridSize(13, 9, 7);
        int[][] neighbors = size.Neighbors(neighborhood);
        float[] extremes = [float.NegativeInfinity, float.MinValue, -1, -0f, 0, float.Epsilon, 1e-30f, 3, float.PositiveInfinity];
        Array[] reliefs =
        [
            size.Fill(_ => random.Next(2) == 0),
            size.Fill(_ => (byte)random.Next(256)),
            size.Fill(_ => (ushort)random.Next(65536)),
            size.Fill(_ => (short)random.Next(65536)),
            size.Fill(_ => (random.Next(2) == 0 ? int.MinValue : int.MaxValue - 9) + random.Next(10)),
            size.Fill(_ => random.NextSingle() - 0.5f),
            size.Fill(_ => extremes[random.Next(extremes.Length)]),
        ];
        foreach (Array relief in reliefs)
        {
            foreach (bool[]? mask in (bool[]?[])[null, random.Mask(size)])
            {
                int[] markers = random.Markers(size, oneIn: 60), labels = new int[markers.Length];
                var options = new ImagingOptions { Neighborhood = neighborhood, Spacing = (1, 1.5, 4) };
                Watershed.OfRelief(new ImageView(relief, size), markers, labels, mask, options);

                double[] heights = [.. relief.Cast<IConvertible>().Select(height => height.ToDouble(null))];
                bool IsInside(int cell) => mask?[cell] ?? true;
                int[] seeds = [.. Enumerable.Range(0, markers.Length).Where(cell => markers[cell] != 0 && IsInside(cell))];
                double?[] lowest = Grids.FloodLevels(heights, neighbors, seeds, (_, next) => IsInside(next));
                Assert.Equal(lowest, Grids.FloodLevels(heights, neighbors, seeds, (cell, next) => labels[cell] == labels[next]));
                Assert.Equal(lowest.Select(level => level is null), labels.Select(label => label == 0));
                Assert.All(seeds, seed => Assert.Equal(markers[seed], labels[seed]));
            }
        }
    }

    [Theory]
    [InlineData(new[] { 0f, 9, 0, 0, 5, 5, 5, 0 }, "11222222")]
    [InlineData(new[] { 0f, 0, 0, 0, 0, 0, 0, 0 }, "11112222")]
    [InlineData(new[] { 0f, 8, 9, 1, 1, 1, 1, 0 }, "11222222")]
    [InlineData(new[] { 0f, 7, 7, 7, 7, 0, 0, 0 }, "11122222")]
    [InlineData(new[] { 0f, 1, 9, 1, 0, 0, 0, -3.4e38f }, "11122222")]
    [InlineData(new[] { 0f, 1 / 0f, 1 / 0f, 1 / 0f, 1 / 0f, 0, 0, 0 }, "11122222")]
    public void TheHighestWallPartsTwoMarkersAndFlatGroundIsShared(float[] relief, string expected)
    {
        int[] labels = [1, 0, 0, 0, 0, 0, 0, 2];
        Watershed.OfRelief(new ImageView(relief, new GridSize(8, 1)), labels, labels);
        Assert.Equal(expected, string.Concat(labels));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(4, 1)]
    public void ARidgeDrainsToItsSteepestSideByTheSpacing(double rowSpacing, int expected)
    {
        byte[,] relief = { { 100, 60 }, { 20, 255 } };
        int[,] labels = { { 0, 1 }, { 2, 0 } };
        Watershed.OfRelief(relief, labels, labels, options: new ImagingOptions { Spacing = (1, rowSpacing, 1) });
        Assert.Equal(expected, labels[0, 0]);
    }

    [Theory]
    [MemberData(nameof(Grids.Neighborhoods), MemberType = typeof(Grids))]
    public void TheLabelsDependOnNeitherTheSampleTypeNorTheThreads(Neighborhood neighborhood)
    {
        var random = new Random(1);
        GridSize size = neighborhood.IsFlat() ? new GridSize(270, 40) : new GridSize(9, 40, 36);
        byte[] relief = size.Fill(_ => (byte)(random.Next(40) * random.Next(7)));
        int[] markers = random.Markers(size, oneIn: 200);
        int[] Solve(Array heights, int threads)
        {
            int[] labels = new int[markers.Length];
            var options = new ImagingOptions { Neighborhood = neighborhood, Spacing = (0.3, 0.5, 1.7), Threads = threads };
            Watershed.OfRelief(new ImageView(heights, size), markers, labels, options: options);
            return labels;
        }

        int[] expected = Solve(relief, threads: 1);
        Assert.Equal(expected, Solve(relief, threads: 3));
        Assert.Equal(expected, Solve(Array.ConvertAll(relief, height => (ushort)(height * 256)), threads: 1));
        Assert.Equal(expected, Solve(Array.ConvertAll(relief, height => height / 64f - 2), threads: 3));
    }

    [Fact]
    public void ALabelerWithThePublicCostGivesTheSameLabels()
    {
        var random = new Random(2);
        var size = new GridSize(50, 40);
        byte[] relief = size.Fill(_ => (byte)random.Next(30));
        int[] markers = random.Markers(size, oneIn: 50), own = new int[markers.Length];
        new Basins(relief, markers).Solve(size, own);

        Watershed.OfRelief(new ImageView(relief, size), markers, markers, options: new() { Neighborhood = Neighborhood.Eight });
        Assert.Equal(own, markers);
    }

    [GridLabeler(Neighborhood.Eight, EvenTies = true)]
    private sealed partial class Basins(byte[] relief, int[] markers)
    {
        [Seed]
        private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

        [Pairwise]
        private ulong Cut(Cell p, Cell q, bool differ) =>
            differ ? CutCosts.OfRelief(relief[p.Index], relief[q.Index], p.X == q.X || p.Y == q.Y ? 1 : MathF.Sqrt(2)) : 0;
    }
}
