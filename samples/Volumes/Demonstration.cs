using System.Numerics;
using MaxNorm.Imaging;

namespace MaxNorm.Samples.Volumes;

/// <summary>Draws a small volume in a temporary folder, solves it in blocks, and compares that with a solve in memory.</summary>
internal static class Demonstration
{
    public const int Block = 64;

    private const int Side = 128;

    /// <param name="solve">Solves the volume and the markers at two paths, with the labels at a third.</param>
    /// <param name="output">Where to print.</param>
    /// <param name="cancellation">Stops it.</param>
    public static async Task RunAsync(Func<string, string, string, Task> solve, TextWriter output, CancellationToken cancellation)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("maxnorm-volumes-");
        try
        {
            (string volume, string markers) = DrawnVolume.Write(folder.FullName, Side, threads: 1, cancellation);
            string labels = Path.Combine(folder.FullName, "labels.zarr");
            await solve(volume, markers, labels);

            int[] whole = ReadAll<int>(markers), inBlocks = ReadAll<int>(labels);
            var size = new GridSize(Side, Side, Side);
            var regions = new ImageView(whole, size);
            Watershed.OfImage(new ImageView(ReadAll<byte>(volume), size), regions, regions, cancellation: cancellation);

            int differing = whole.Zip(inBlocks).Count(pair => pair.First != pair.Second);
            output.WriteLine($"Regions: {inBlocks.Distinct().Count()}. Voxels that differ from a solve in memory: {differing}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static T[] ReadAll<T>(string folder)
        where T : unmanaged, INumberBase<T>
    {
        ZarrVolume array = ZarrVolume.Open(folder);
        var values = new T[array.Size.CellCount];
        array.Read<T>(array.Size.AsBox(), values);
        return values;
    }
}
