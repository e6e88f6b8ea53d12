namespace MaxNorm.Imaging.Tests;

public class GradientTests
{
    private static readonly ImagingOptions Stretched = new() { Spacing = (0.5, 0.75, 2), Threads = 2 };

    /// <summary>The sizes reach past the first brick along each axis.</summary>
    public static TheoryData<int, int, int, int, bool> Images => new()
    {
        { 1, 1, 1, 1, false },
        { 261, 34, 1, 3, false },
        { 70, 5, 1, 4, false },
        { 70, 5, 1, 1, false },
        { 259, 3, 1, 2, true },
        { 131, 3, 2, 1, false },
        { 5, 18, 10, 3, true },
    };

    [Theory]
    [MemberData(nameof(Images))]
    public void MagnitudesAreThoseOfCentralDifferences(int width, int height, int depth, int channels, bool isFloat)
    {
        var plain = new PlainImage(new GridSize(width, height, depth), channels, isFloat);
        float[] magnitudes = new float[plain.Size.CellCount];
        Gradient.Magnitude(plain.View, magnitudes, plain.Mask, Stretched);

        double[] expected = plain.Size.Fill(p => plain.Mask[p.Index] ? plain.LengthAt(p) : 0);
        Assert.All(expected.Zip(magnitudes), pair => Assert.Equal(pair.First, pair.Second, tolerance: 1e-5 * pair.First));
    }

    [Theory]
    [MemberData(nameof(Images))]
    public void CostsFallAsTheGradientBetweenTwoCellsRises(int width, int height, int depth, int channels, bool isFloat)
    {
        var plain = new PlainImage(new GridSize(width, height, depth), channels, isFloat);
        List<(double Length, ushort Cost)> terms = [];
        foreach ((int X, int Y, int Z) offset in Neighborhood.TwentySix.Offsets())
        {
            ushort[] costs = new ushort[plain.Size.CellCount];
            CutCosts.OfImage(plain.View, offset, costs, plain.Mask, Stretched);
            double?[] lengths = plain.Size.Fill(p => plain.LengthBetween(p, offset));
            Assert.Equal(lengths.Select(length => length is null), costs.Select(cost => cost == 0));
            terms.AddRange(lengths.OfType<double>().Zip(costs.Where(cost => cost != 0)));
        }

        // No term may be steeper than a cheaper one, but for rounding, nor 0.4 % steeper than one of its own cost.
        double steepestSoFar = 0;
        ILookup<ushort, double> byCost = terms.ToLookup(term => term.Cost, term => term.Length);
        foreach (IGrouping<ushort, double> equals in byCost.OrderByDescending(group => group.Key))
        {
            Assert.InRange(equals.Min(), steepestSoFar * 0.99999, double.MaxValue);
            Assert.InRange(equals.Max(), 0, equals.Min() * 1.004);
            steepestSoFar = equals.Max();

            double lengthInWidths = equals.Max() * Stretched.Spacing.X;
            Assert.Equal(lengthInWidths, CutCosts.ToGradient(equals.Key), tolerance: 0.002 * lengthInWidths + 0.0003);
        }
    }

    [Fact]
    public void APartOfAnImageHasTheCostsOfTheWhole()
    {
        var random = new Random(4);
        GridSize whole = new(40, 30), part = new(20, 10);
        byte[] image = whole.Fill(p => (byte)random.Next(p.Y < 10 ? 256 : 20));
        ushort[,] all = new ushort[30, 40], some = new ushort[10, 20];
        CutCosts.OfImage(new ImageView(image, whole), (1, 0, 0), all);
        CutCosts.OfImage(ImageView.FromSpan(image.AsSpan(15 * 40 + 7), part, rowBytes: 40), (1, 0, 0), some);

        var core = new GridSize(17, 8);
        Assert.Equal(core.Fill(p => all[p.Y + 16, p.X + 8]), core.Fill(p => some[p.Y + 1, p.X + 1]));
    }

    /// <summary>A random image with a mask, and its gradient as the manual defines it.</summary>
    private sealed class PlainImage
    {
        private static readonly double[] Spacing = [Stretched.Spacing.X, Stretched.Spacing.Y, Stretched.Spacing.Z];
        private static readonly (int X, int Y, int Z)[] Units = [(1, 0, 0), (0, 1, 0), (0, 0, 1)];

        private readonly int channels;
        private readonly double[] values;
        private readonly Array samples;
        private readonly double[][][] slopes;

        public PlainImage(GridSize size, int channels, bool isFloat)
        {
            var random = new Random(size.Width);
            (Size, this.channels, Mask) = (size, channels, random.Mask(size));
            values = new GridSize(Mask.Length, channels).Fill<double>(_ => isFloat ? random.NextSingle() : random.Next(256));
            samples = isFloat ? Array.ConvertAll(values, value => (float)value) : Array.ConvertAll(values, value => (byte)value);
            slopes = size.Fill(p => Enumerable.Range(0, channels).Select(channel => Slope(p, channel)).ToArray());
        }

        public GridSize Size { get; }

        public bool[] Mask { get; }

        public ImageView View => new(samples, Size, channels);

        public double LengthAt(Cell p) => Math.Sqrt(slopes[p.Index].Sum(slope => Dot(slope, slope)));

        public double? LengthBetween(Cell p, (int X, int Y, int Z) offset)
        {
            if (!Mask[p.Index] || Size.Beside(p, offset) is not int q || !Mask[q]) return null;

            double[] step = [offset.X * Spacing[0], offset.Y * Spacing[1], offset.Z * Spacing[2]];
            double square = 0;
            for (int channel = 0; channel < channels; channel++)
            {
                double[] mean = [.. slopes[p.Index][channel].Zip(slopes[q][channel], (first, second) => (first + second) / 2)];
                double rise = values[q * channels + channel] - values[p.Index * channels + channel];
                square += Dot(mean, mean) + (rise * rise - Math.Pow(Dot(mean, step), 2)) / Dot(step, step);
            }

            // Rounding leaves a flat place a trace of slope, which may even be negative.
            return square < 1e-9 ? 0 : Math.Sqrt(square);
        }

        private static double Dot(double[] first, double[] second) =>
            first[0] * second[0] + first[1] * second[1] + first[2] * second[2];

        private double[] Slope(Cell p, int channel)
        {
            double ValueAt((int, int, int) offset) =>
                values[(Size.Beside(p, offset) is int q && Mask[q] ? q : p.Index) * channels + channel];
            double Rise((int X, int Y, int Z) unit) => ValueAt(unit) - ValueAt((-unit.X, -unit.Y, -unit.Z));
            return [.. Units.Select((unit, axis) => Rise(unit) / (2 * Spacing[axis]))];
        }
    }
}
