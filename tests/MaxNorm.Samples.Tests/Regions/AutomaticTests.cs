using MaxNorm.Samples.Regions;

namespace MaxNorm.Samples.Tests;

public sealed class AutomaticTests
{
    [Theory]
    [InlineData(17, 13, 1, 1)]
    [InlineData(9, 8, 7, 1)]
    [InlineData(1, 9, 6, 2.5)]
    public void DistancesAreThoseOfBruteForce(int width, int height, int depth, double spacing)
    {
        var size = new GridSize(width, height, depth);
        var random = new Random(2);
        Cell[] cells = [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt)];
        byte[] inside = Array.ConvertAll(cells, cell => (byte)(cell.Index == 5 ? 0 : random.Next(40)));
        double Nearest(Cell p) => cells.Where(q => inside[q.Index] == 0).Min(q => double.Hypot(double.Hypot(p.X - q.X, p.Y - q.Y), spacing * (p.Z - q.Z)));

        Assert.Equal(
            cells.Select(p => (int)Math.Ceiling(DistanceMap.Fineness * Nearest(p) - 1e-9)),
            DistanceMap.Of(inside, size, new Spacing(Slices: spacing)));
    }

    [Theory]
    [InlineData("5739", "0102")]
    [InlineData("5769", "0001")]
    [InlineData("77677", "10000")]
    [InlineData("301020", "100020")]
    public void ASummitMustStandClearAndBeHighEnough(string heights, string expected) =>
        Assert.Equal(
            expected, string.Concat(Peaks.Mark([.. heights.Select(digit => digit - '0')], new GridSize(heights.Length, 1), leastDrop: 2, leastHeight: 2)));
}
