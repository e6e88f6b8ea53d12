namespace MaxNorm.Samples.Tests;

internal static class RasterExtensions
{
    public static double[] Samples(this Raster raster) =>
        [.. Enumerable.Range(0, raster.CellCount * raster.Channels).Select(index => raster[index / raster.Channels, index % raster.Channels])];
}
