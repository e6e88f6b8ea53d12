using System.CommandLine;

namespace MaxNorm.Samples.Volumes;

internal sealed class DrawCommand : Command
{
    private readonly Argument<string> folder = new("folder") { Description = "Where to write volume.zarr and markers.zarr." };
    private readonly Option<int> size = CommonOptions.Number("--size", "Voxels along each side.", 1, 16_000, byDefault: 256);

    public DrawCommand()
        : base("draw", "Draws a volume and its markers to try it on.")
    {
        Add(folder);
        Add(size);
    }

    public Task RunAsync(ParseResult arguments, TextWriter output, CancellationToken cancellation)
    {
        string path = Path.GetFullPath(arguments.GetRequiredValue(folder));
        int side = arguments.GetValue(size);
        (string volume, string markers) = DrawnVolume.Write(path, side, Environment.ProcessorCount, cancellation);
        output.WriteLine($"Wrote {volume} and {markers}");
        return Task.CompletedTask;
    }
}
