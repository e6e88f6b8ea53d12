namespace MaxNorm.Imaging.Tests;

public class ShapeTests
{
    [Theory]
    [InlineData(70, 9, 1)]
    [InlineData(1, 30, 1)]
    [InlineData(11, 9, 8)]
    public void DistancesAreThoseToTheNearestBackground(int width, int height, int depth)
    {
        var random = new Random(width);
        var size = new GridSize(width, height, depth);
        var options = new ImagingOptions { Spacing = (0.4, 0.9, 2.5), Threads = 2 };
        bool[] mask = size.Fill(p => p.Index != 5 && random.Next(40) > 0);
        Cell[] background = [.. size.Fill(p => p).Where(p => !mask[p.Index])];
        float[] distances = new float[mask.Length];
        DistanceMap.OfMask(new ImageView(mask, size), distances, options);

        double[] expected = size.Fill(p => background.Min(q => Grids.Distance(p, (q.X, q.Y, q.Z), options.Spacing)));
        Assert.All(expected.Zip(distances), pair => Assert.Equal(pair.First, pair.Second, tolerance: 1e-5));
    }

    [Theory]
    [MemberData(nameof(Grids.Neighborhoods), MemberType = typeof(Grids))]
    public void PeaksAreTheCellsWithNoHighWayToAHigherOne(Neighborhood neighborhood)
    {
        var random = new Random((int)neighborhood);
        GridSize size = neighborhood.IsFlat() ? new GridSize(17, 12) : new GridSize(7, 6, 4);
        int[][] neighbors = size.Neighbors(neighborhood);
        foreach ((double leastDrop, double leastHeight) in ((double, double)[])[(0, -99), (2, -99), (1, 3), (99, -99)])
        {
            float[] relief = size.Fill(_ => random.Next(-30, 30) * random.Next(3) / 8f);
            double[] depths = [.. relief.Select(height => -(double)height)];
            bool[] mask = random.Mask(size);
            bool IsPeak(int cell) => Grids.FloodLevels(depths, neighbors, [cell], (_, next) => mask[next])
                .Where((_, other) => (depths[other], other).CompareTo((depths[cell], cell)) < 0)
                .All(pass => pass is null || (pass > depths[cell] && pass - depths[cell] >= leastDrop));

            int count = 0;
            int[] expected = size.Fill(p => mask[p.Index] && relief[p.Index] >= leastHeight && IsPeak(p.Index) ? ++count : 0);
            int[] markers = size.Fill(_ => 77);
            var options = new ImagingOptions { Neighborhood = neighborhood };
            Assert.Equal(count, Peaks.Mark(new ImageView(relief, size), markers, leastDrop, leastHeight, mask, options));
            Assert.Equal(expected, markers);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(25, 1)]
    [InlineData(9, 3)]
    public void TwoTouchingBallsPartAtTheirNeckInAnyUnit(int depth, double sliceSpacing)
    {
        var size = new GridSize(44, 32, depth);
        double[] first = size.Fill(p => Grids.Distance(p, (13, 12, depth / 2), (1, 1, sliceSpacing)));
        double[] second = size.Fill(p => Grids.Distance(p, (28, 19, depth / 2), (1, 1, sliceSpacing)));
        bool[] mask = size.Fill(p => Math.Min(first[p.Index], second[p.Index]) < 10);
        int[] labels = new int[mask.Length];
        var options = new ImagingOptions { Spacing = (0.2, 0.2, 0.2 * sliceSpacing) };

        Assert.Equal(2, Watershed.SplitObjects(new ImageView(mask, size), labels, options: options));
        Assert.Equal(mask, labels.Select(label => label != 0));
        int[] clear = [.. Enumerable.Range(0, mask.Length).Where(cell => mask[cell] && Math.Abs(first[cell] - second[cell]) > 3)];
        Assert.Equal(clear.Select(cell => first[cell] < second[cell] ? 1 : 2), clear.Select(cell => labels[cell]));

        Assert.Equal(1, Watershed.SplitObjects(new ImageView(mask, size), labels, neck: 0.2 * 6, options: options));
    }

    [Theory]
    [InlineData("#.#####.", 0, "10222220")]
    [InlineData("#.#####.", 2, "00111110")]
    [InlineData("........", 0, "00000000")]
    [InlineData("########", 0, "11111111")]
    public void SpecksAndEmptyAndFullMasksGetTheirLabels(string mask, double leastRadius, string expected)
    {
        int[] labels = [7, 7, 7, 7, 7, 7, 7, 7];
        var view = new ImageView(mask.Select(cell => cell == '#').ToArray(), new GridSize(8, 1));
        int count = Watershed.SplitObjects(view, labels, leastRadius: leastRadius);
        Assert.Equal((expected, labels.Max()), (string.Concat(labels), count));
    }
}
