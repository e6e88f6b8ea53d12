using System.CommandLine;
using MaxNorm.Imaging;

namespace MaxNorm.Samples.Regions;

internal sealed class RegionsCommand : SampleCommand
{
    private readonly RegionsOptions options = new();

    public RegionsCommand()
        : base("Grows markers into many regions, in a picture or a TIFF stack, and draws them in colour.", "regions.png") =>
        options.AddTo(Root);

    protected override void Run(ParseResult arguments, Job job)
    {
        Request request = options.Read(arguments);
        string?[] sources = [request.Picture, request.Markers, request.Mask];
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output), sources);
        OutputFile? labelFile = request.Labels is { } path ? OutputFile.CheckTiff(path, [.. sources, figure.FullPath]) : null;

        (Func<int[]> grow, Preview preview, Func<int[], byte[]> encode) = Prepare(job, request);
        Footprint.Shrink();
        int[] labels = grow();
        if (labels.AsSpan().Count(0) is > 0 and int unlabeled)
            job.Print($"Left at 0: {100.0 * unlabeled / labels.Length:0.0} %");

        job.Write((figure, () => PngEncoder.Encode(preview.Draw(labels))), (labelFile, () => encode(labels)));
    }

    // Nothing that this returns holds the picture, so its memory is free during the solve.
    private static (Func<int[]>, Preview, Func<int[], byte[]>) Prepare(Job job, Request request)
    {
        Inputs inputs = Inputs.Read(job, request);
        DeepPicture picture = inputs.Picture;
        bool isScene = request.Picture is null;
        Preview preview = job.Step("Slicing", () => new Preview(picture, inputs.Spacing));
        if ((request.Smooth ?? (isScene ? 1 : 0)) is > 0 and double sigma)
            job.Step("Smoothing", () => picture.Smooth(sigma, inputs.Spacing));

        Spacing spacing = inputs.Spacing;
        var settings = new ImagingOptions { Spacing = (1, spacing.Rows, spacing.Slices), Threads = request.Threads };
        Follow? follow = request.Follow ?? (isScene ? Follow.Bright : null);
        (Terrain terrain, Markers markers) = request.Auto is { } objects
            ? PlaceMarkers(job, request, inputs, objects, follow, settings)
            : (Terrain.Of(picture, follow ?? Follow.Contrast), inputs.Markers!);

        int kinds = markers.CountKinds();
        job.Print($"{picture.Size} {(picture.Size.Depth > 1 ? "voxels" : "pixels")}. Regions: {kinds}");
        if (kinds == 0 && request.Auto is null)
            job.Notify("The markers are all 0, and so are the labels.");
        if (kinds == 1 && request.Auto is null)
        {
            job.Notify(
                "All markers have one number, so all is one region. " +
                "Give each object a number of its own, and the background too.");
        }

        Func<int[]> grow = Grower(job, terrain, markers.Numbers, settings);
        return (grow, preview, Encoder(picture.Size, markers.AreUnsigned, inputs.Calibration));
    }

    private static Func<int[]> Grower(Job job, Terrain terrain, int[] markers, ImagingOptions settings) => () =>
    {
        (int[] labels, TimeSpan time) = job.Timed("Solving", progress =>
        {
            terrain.Grow(markers, settings with { Progress = progress }, job.Cancellation);
            return markers;
        });
        job.Print($"Solved in {time.TotalMilliseconds:0.0} ms");
        return labels;
    };

    private static Func<int[], byte[]> Encoder(GridSize size, bool areUnsigned, Calibration calibration) =>
        labels => LabelTiff.Encode(labels, size, areUnsigned, calibration);

    private static (Terrain, Markers) PlaceMarkers(
        Job job, Request request, Inputs inputs, Objects objects, Follow? follow, ImagingOptions settings)
    {
        DeepPicture picture = inputs.Picture;
        double neck = request.Neck ?? Blobs.DefaultNeck(inputs.Spacing);
        Blobs blobs = job.Step("Placing markers", () => Blobs.Find(picture, objects, request.Threshold, neck, settings));
        string side = (objects == Objects.Bright ? "" : "not ") + (picture.IsMinWhite ? "below" : "above");
        job.Print($"Objects are {side} {blobs.Threshold:G6}.");
        if (!blobs.Markers.Numbers.ContainsAnyExcept(0))
        {
            string values = Blobs.DescribeValues(picture);
            job.Notify($"There is no object with a radius of {Blobs.LeastRadius} pixels, so the labels are all 0. {values}.");
        }

        // Membranes and ridges part cells that fill the picture. Contrast parts objects that have a background.
        Terrain terrain = follow switch
        {
            null => blobs.Shapes,
            Follow.Contrast => Terrain.Of(picture, Follow.Contrast) with { Inside = blobs.Shapes.Inside },
            _ => Terrain.Of(picture, follow.Value),
        };
        return (terrain, blobs.Markers);
    }
}
