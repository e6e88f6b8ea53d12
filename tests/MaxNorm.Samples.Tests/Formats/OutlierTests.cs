namespace MaxNorm.Samples.Tests;

public sealed class OutlierTests
{
    public static TheoryData<double[]> Strays =>
    [
        [-9999],
        [-3.4e38, 3.4e38],
        [1e10, 1e20, 2e38, 3e38, -9999, -32768],
        [double.MinValue, double.MaxValue],
        [.. Enumerable.Repeat(-3.4e38, 5000)],
    ];

    [Theory]
    [MemberData(nameof(Strays))]
    public void AllValuesKeepTheirOrderAndTheOrdinaryOnesTheirPrecision(double[] strays)
    {
        var random = new Random(3);
        double[] ordinary = [.. Enumerable.Range(0, 500).Select(_ => random.NextDouble())];
        double[] values = [.. ordinary, .. strays];
        DeepPicture picture = Deep(values);
        int[] levels = picture.Channels[0];

        Assert.All(ordinary.Index(), cell => Assert.Equal(cell.Item, picture.ToSample(levels[cell.Index]), 1e-7));
        Assert.Equal(Ranks(values), Ranks(levels));
        Assert.All(values.Index(), cell => Assert.Equal(levels[cell.Index], picture.FromThreshold(cell.Item)));
        Assert.Equal(128, picture.ColorAt(Array.FindIndex(ordinary, value => Math.Abs(value - 0.5) < 0.005)).Red, 3.0);
    }

    [Fact]
    public void WidelySpreadValuesAreNoOutliers()
    {
        double[] tail = [.. Enumerable.Range(0, 300).Select(step => Math.Exp(-step / 3.0))];
        double[] phantom = [.. Enumerable.Repeat(0.0, 90), 0.0123456, 0.5, 1, 4];
        double[] onRoundingErrors = [.. Enumerable.Range(0, 300).Select(step => step < 250 ? 1e-17 * step : step / 7.0)];
        Assert.All([tail, phantom, onRoundingErrors], values => Assert.Null(Deep(values).DescribeOutliers()));
    }

    private static DeepPicture Deep(double[] values) => new(new Raster<double>(new GridSize(values.Length, 1), 1, values, 0, 1));

    private static int[] Ranks<T>(T[] values)
    {
        T[] sorted = [.. values.Distinct().Order()];
        return Array.ConvertAll(values, value => Array.BinarySearch(sorted, value));
    }
}
