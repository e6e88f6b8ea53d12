using System.CommandLine;
using System.CommandLine.Parsing;

namespace MaxNorm.Samples.Volumes;

internal sealed class SolveCommand : RootCommand
{
    private const int UsualBlock = 256, UsualWaitSeconds = 300;

    private readonly Argument<string?> volume = CommonOptions.Input(
        "volume", "The folder of a Zarr array or an OME-Zarr image. Without one, the sample draws its own.");

    private readonly Option<string?> markers = new("--markers")
    {
        Description = "An array of the same shape, with a whole number where a region is sure and 0 elsewhere.",
        HelpName = "M.zarr",
    };

    private readonly Option<string?> labels = new("--labels")
    {
        Description = "Where to write each voxel's number.",
        HelpName = "OUT.zarr",
    };

    private readonly Option<Follow?> follow = CommonOptions.Choice<Follow>(
        "--follow", "What outlines follow: contrast, dark membranes or bright ridges. The default is contrast.");

    private readonly Option<int?> channel = CommonOptions.Number(
        "--channel", "Which of an OME-Zarr's channels to use, counted from 1.", 1, int.MaxValue);

    private readonly Option<int?> block = CommonOptions.Number(
        "--block", $"The side of a block. The default is {UsualBlock}.", 4, 512);

    private readonly Option<int?> tieSteps = CommonOptions.Number(
        "--tie-steps",
        "How far steps across flat ground are counted. The default is 31. " +
        "255 always gives the labels of a solve in memory, but reads 256 voxels beyond each block.",
        1,
        255);

    private readonly Option<string?> cluster = new("--cluster")
    {
        Description = "Solve on the workers that this Redis server lists, and not here.",
        HelpName = "host:port",
    };

    private readonly Option<int?> wait = CommonOptions.Number(
        "--wait", $"How many seconds to wait while no worker answers. The default is {UsualWaitSeconds}.", 1, int.MaxValue);

    private readonly LimitOptions limits = new();

    public SolveCommand()
        : base("Grows markers into regions in a Zarr volume of any size, block by block, here or on a cluster.")
    {
        Add(volume);
        Option[] options = [markers, labels, follow, channel, block, tieSteps, limits.Threads, limits.Memory, cluster, wait];
        Array.ForEach(options, Add);
        Validators.Add(Validate);
    }

    public async Task RunAsync(ParseResult arguments, TextWriter output, TextWriter error, CancellationToken cancellation)
    {
        IStepRunner runner = arguments.GetValue(cluster) is { } redis
            ? new ClusterRunner(redis, TimeSpan.FromSeconds(arguments.GetValue(wait) ?? UsualWaitSeconds), error)
            : new LocalRunner(limits.Read(arguments));
        string? given = arguments.GetValue(volume);

        Task SolveAsync(string volumePath, string markerPath, string labelPath)
        {
            var request = new VolumeRequest(
                FullPath(volumePath),
                FullPath(markerPath),
                FullPath(labelPath),
                arguments.GetValue(channel),
                arguments.GetValue(follow) ?? Follow.Contrast,
                arguments.GetValue(block) ?? (given is null ? Demonstration.Block : UsualBlock),
                arguments.GetValue(tieSteps));
            return new VolumeRun(runner, output, error).RunAsync(request, cancellation);
        }

        if (given is null) await Demonstration.RunAsync(SolveAsync, output, cancellation);
        else await SolveAsync(given, arguments.GetValue(markers)!, arguments.GetValue(labels)!);
    }

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private void Validate(CommandResult result)
    {
        Option? FirstGiven(params Option[] options) =>
            Array.Find(options, option => result.GetResult(option) is { Implicit: false });

        // An error here would hide the better one that the argument has for a mistyped option.
        if (result.GetResult(volume) is { Tokens: [{ Value: ['-', ..] word }] } && !Path.Exists(word)) return;

        bool hasVolume = result.GetResult(volume) is { Tokens.Count: > 0 }, hasCluster = FirstGiven(cluster) is not null;
        if (hasVolume && (FirstGiven(markers) is null || FirstGiven(labels) is null))
            result.AddError("A volume needs --markers and --labels.");
        else if (!hasVolume && FirstGiven(markers, labels, follow, channel, cluster) is { } needsVolume)
            result.AddError($"{needsVolume.Name} needs a volume. 'Volumes draw FOLDER' makes one.");
        else if (hasCluster && FirstGiven(limits.Threads, limits.Memory) is { } limit)
            result.AddError($"With --cluster, give {limit.Name} to each worker.");
        else if (!hasCluster && FirstGiven(wait) is not null)
            result.AddError("--wait is for --cluster.");
    }
}
