using System.Numerics;

namespace MaxNorm.Volumes.Tests;

/// <summary>A temporary folder for a test's arrays, in which it runs the sample.</summary>
public abstract class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    protected string Volume => PathOf("volume.zarr");

    protected string Markers => PathOf("markers.zarr");

    protected string Labels => PathOf("labels.zarr");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static T[] Read<T>(string path, int? channel = null)
        where T : unmanaged, INumberBase<T>
    {
        ZarrVolume array = ZarrVolume.Open(path, channel);
        var values = new T[array.Size.CellCount];
        array.Read<T>(array.Size.AsBox(), values);
        return values;
    }

    protected static async Task<(int Code, string Printed)> RunAsync(params string[] args)
    {
        using var printed = new StringWriter();
        return (await new VolumesCommand(printed, printed).RunAsync(args), printed.ToString());
    }

    protected static void WriteFile(string path, ReadOnlySpan<byte> content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    protected void Write<T>(string path, GridSize size, T[] values, int version = 3)
        where T : unmanaged
    {
        SampleType type = values switch
        {
            byte[] => SampleType.UInt8,
            ushort[] => SampleType.UInt16,
            float[] => SampleType.Float32,
            long[] => SampleType.Int64,
            _ => SampleType.Int32,
        };
        bool isFlat = size.Depth == 1;
        var writer = new ZarrWriter(path, folder.FullName, size, new GridSize(10, 9, isFlat ? 1 : 7), type)
        {
            Version = version,
            Axes = isFlat ? 2 : 3,
        };
        writer.Write<T>(size.AsBox(), values);
        writer.WriteMetadata([]);
    }

    protected Task<(int Code, string Printed)> SolveAsync(params string[] options) =>
        RunAsync([Volume, "--markers", Markers, "--labels", Labels, "--threads", "1", .. options]);

    protected async Task<string> AssertSolvesAsync(params string[] options)
    {
        (int code, string printed) = await SolveAsync(options);
        Assert.True(code == 0, printed);
        return printed;
    }

    protected async Task AssertFailsAsync(string message, params string[] options)
    {
        (int code, string printed) = await SolveAsync(options);
        Assert.Contains(message, printed);
        Assert.Equal(1, code);
    }
}
