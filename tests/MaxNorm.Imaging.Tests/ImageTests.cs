namespace MaxNorm.Imaging.Tests;

public partial class ImageTests
{
    [Theory]
    [InlineData(Neighborhood.Four, 1, 1)]
    [InlineData(Neighborhood.Four, 2, 1)]
    [InlineData(Neighborhood.Eight, 1, 1)]
    [InlineData(Neighborhood.Eight, 2, 1)]
    [InlineData(Neighborhood.Six, 1, 1)]
    [InlineData(Neighborhood.Six, 1, 3)]
    [InlineData(Neighborhood.Eighteen, 1, 2)]
    [InlineData(Neighborhood.TwentySix, 1, 3)]
    public void ASoftDiscOrBallComesOutRound(Neighborhood neighborhood, int rowSpacing, int sliceSpacing)
    {
        const double Radius = 10;
        var size = new GridSize(41, 40 / rowSpacing + 1, neighborhood.IsFlat() ? 1 : 40 / sliceSpacing + 1);
        (double, double, double) spacing = (1, rowSpacing, sliceSpacing);
        (int X, int Y, int Z) center = (size.Width / 2, size.Height / 2, size.Depth / 2);
        double[] distances = size.Fill(p => Grids.Distance(p, center, spacing));

        // This curve is close to a step blurred by a Gaussian with a deviation of 2.
        byte[] image = [.. distances.Select(distance => (byte)(20.5 + 200 / (1 + Math.Exp(0.85 * (distance - Radius)))))];
        int[] labels = size.Fill(p => p.Index == 0 ? 2 : distances[p.Index] == 0 ? 1 : 0);
        var options = new ImagingOptions { Neighborhood = neighborhood, Spacing = spacing };
        Watershed.OfImage(new ImageView(image, size), labels, labels, options: options);

        // A square would be wrong by 3 cells at its sides or its corners.
        double worst = distances.Select((distance, cell) => labels[cell] == 1 ? distance - Radius : Radius - distance).Max();
        Assert.InRange(worst, -1, 0.5 + 0.25 * Math.Max(rowSpacing, sliceSpacing));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void ShapesOfTwoValuesKeepEveryCornerAndHair(int depth)
    {
        var random = new Random(depth);
        var size = new GridSize(30, 20, depth);
        bool[] image = size.Fill(_ => random.Next(2) == 0);
        int[][] neighbors = size.Neighbors(Neighborhood.Six);
        int[] shapes = new int[image.Length], labels = new int[image.Length];
        void Spread(int first)
        {
            for (var waiting = new Stack<int>([first]); waiting.TryPop(out int cell);)
            {
                shapes[cell] = first + 1;
                foreach (int next in neighbors[cell].Where(next => shapes[next] == 0 && image[next] == image[cell]))
                {
                    waiting.Push(next);
                }
            }
        }

        for (int cell = 0; cell < image.Length; cell++)
        {
            if (shapes[cell] != 0) continue;
            labels[cell] = cell + 1;
            Spread(cell);
        }

        Watershed.OfImage(new ImageView(image, size), labels, labels);
        Assert.Equal(shapes, labels);
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(1e-30f)]
    [InlineData(1e30f)]
    public void AnEdgeIsFoundAtAnyScaleAndBesideAnOutlier(float scale)
    {
        float[] image = [.. ((float[])[1, 1.1f, 2, 2.1f, 2, 2.2f, 2.1f, 2]).Select(value => value * scale), float.MinValue];
        int[] labels = [1, 0, 0, 0, 0, 0, 2, 0, 0];
        Watershed.OfImage(new ImageView(image, new GridSize(9, 1)), labels, labels);
        Assert.Equal("112222222", string.Concat(labels));
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 2)]
    [InlineData(4, 3)]
    public void AnEdgeInAnyOneChannelCounts(int channels, int channel)
    {
        var size = new GridSize(40, 3);
        byte[] image = new GridSize(channels, 40, 3).Fill(p => (byte)(p.X == channel && p.Y >= 7 ? 90 : 80));
        int[] labels = size.Fill(p => p.X == 0 ? 1 : p.X == 39 ? 2 : 0);
        Watershed.OfImage(new ImageView(image, size, channels), labels, labels);
        Assert.Equal(size.Fill(p => p.X < 7 ? 1 : 2), labels);
    }

    [Fact]
    public void AMaskWallsOffWhatItHides()
    {
        float[,] image = { { 0, 0, 5, 5, float.NaN, 7, 7, float.PositiveInfinity, 7 } };
        int[] markers = [1, 0, 0, 2, 3, 0, 0, 0, 4], labels = new int[9];
        Watershed.OfImage(image, markers, labels, mask: new byte[] { 1, 1, 255, 2, 0, 1, 1, 0, 1 });
        Assert.Equal("100230004", string.Concat(markers));
        Assert.Equal("112200004", string.Concat(labels));
    }

    [Fact]
    public void ALabelerWithThePublicCostsGivesTheSameLabels()
    {
        var random = new Random(3);
        var size = new GridSize(300, 70);
        var image = new ImageView(new GridSize(900, 70).Fill(_ => (byte)random.Next(9)), size, channels: 3);
        ushort[] right = new ushort[size.CellCount], down = new ushort[size.CellCount];
        int[] markers = random.Markers(size, oneIn: 300), own = new int[markers.Length];
        CutCosts.OfImage(image, (1, 0, 0), right);
        CutCosts.OfImage(image, (0, 1, 0), down);
        new Outlines(right, down, markers).Solve(size, own);

        Watershed.OfImage(image, markers, markers, options: new ImagingOptions { Threads = 3 });
        Assert.Equal(own, markers);
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Outlines(ushort[] right, ushort[] down, int[] markers)
    {
        [Seed]
        private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

        [Pairwise]
        private int Cut(Cell p, Cell q, bool differ) => differ ? (p.Y == q.Y ? right : down)[p.Index] : 0;
    }
}
