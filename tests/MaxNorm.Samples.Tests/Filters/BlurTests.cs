namespace MaxNorm.Samples.Tests;

public sealed class BlurTests
{
    [Theory]
    [InlineData(1, 9, 1)]
    [InlineData(7, 5, 4)]
    [InlineData(90, 3, 3)]
    public void IsTheGaussianByItsDefinition(int width, int height, int depth)
    {
        var size = new GridSize(width, height, depth);
        var random = new Random(1);
        float[] values = [.. Enumerable.Range(0, (int)size.CellCount).Select(_ => random.NextSingle())], blurred = [.. values];

        Blur.Gaussian(blurred, size, sigma: 1, new Spacing(Slices: 1.5));

        foreach (Cell p in Enumerable.Range(0, values.Length).Select(size.CellAt))
        {
            (double Weight, float Value)[] taps =
            [
                .. from x in Enumerable.Range(-3, 7)
                   from y in Enumerable.Range(-3, 7)
                   from z in Enumerable.Range(-2, 5)
                   let row = Math.Clamp(p.Z + z, 0, depth - 1) * height + Math.Clamp(p.Y + y, 0, height - 1)
                   select (Math.Exp(-0.5 * (x * x + y * y + 2.25 * z * z)), values[row * width + Math.Clamp(p.X + x, 0, width - 1)]),
            ];
            Assert.Equal(taps.Sum(tap => tap.Weight * tap.Value) / taps.Sum(tap => tap.Weight), blurred[p.Index], 1e-5);
        }
    }
}
