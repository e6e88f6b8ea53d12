using System.CommandLine;

namespace MaxNorm.Samples.Regions;

internal sealed class RegionsCommand : SampleCommand
{
    private readonly RegionsOptions options = new();

    public RegionsCommand()
        : base("Grows markers into many regions, in a picture or a TIFF stack, and draws them in colour.", "regions.png") => options.AddTo(Root);

    protected override void Run(ParseResult arguments, Job job)
    {
        string? source = arguments.GetValue(options.Picture), markerSource = arguments.GetValue(options.Markers);
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output), source, markerSource);
        OutputFile? labelFile = arguments.GetValue(options.Labels) is { } path ? OutputFile.CheckTiff(path, source, markerSource, figure.FullPath) : null;

        (GridSize size, Grow grow, bool areUnsigned, Preview preview) = Prepare(arguments, job);
        Footprint.Shrink();
        int[] labels = grow(job, arguments.GetValue(options.Threads));
        if (labels.AsSpan().Count(0) is > 0 and int unlabeled)
            job.Print($"Left at 0: {100.0 * unlabeled / labels.Length:0.0} %");

        job.Write((figure, () => PngEncoder.Encode(preview.Draw(labels))), (labelFile, () => LabelTiff.Encode(labels, size, areUnsigned)));
    }

    private static Markers ReadMarkers(Job job, string path, GridSize size)
    {
        Raster numbers = job.Read(path, Wanted.Numbers);
        return job.Step("Checking the markers", () => Markers.From(numbers, size));
    }

    private (GridSize, Grow, bool, Preview) Prepare(ParseResult arguments, Job job)
    {
        string? source = arguments.GetValue(options.Picture);
        TissueScene? scene = source is null ? job.Step("Making the scene", TissueScene.Draw) : null;
        DeepPicture picture = scene is null ? job.ReadDeep(source!, Wanted.Stack) : new DeepPicture(scene.Stack);
        Footprint.Shrink();

        Markers? given = arguments.GetValue(options.Markers) is { } path ? ReadMarkers(job, path, picture.Size) : scene?.Markers;
        Footprint.Shrink();

        double spacing = arguments.GetValue(options.SliceSpacing) ?? 1;
        Preview preview = job.Step("Slicing", () => new Preview(picture, spacing));
        if ((arguments.GetValue(options.Smooth) ?? (scene is null ? 0 : 1)) is > 0 and double sigma)
            job.Step("Smoothing", () => picture.Smooth(sigma, spacing));

        Follow? follow = arguments.GetValue(options.Follow) ?? (scene is null ? null : Follow.Bright);
        (Terrain terrain, Markers markers) = arguments.GetValue(options.Auto) is { } objects
            ? PlaceMarkers(arguments, job, picture, objects, follow)
            : (Terrain.Of(picture, follow ?? Follow.Contrast), given!);

        int kinds = markers.CountKinds();
        job.Print($"{picture.Size} {(picture.Size.Depth > 1 ? "voxels" : "pixels")}. Regions: {kinds}");
        if (kinds == 1 && markers == given)
            job.Notify("All markers have one number, so all is one region. Give each object a number of its own, and the background too.");
        return (picture.Size, Growth.Plan(picture.Size, terrain, markers.Numbers), markers.AreUnsigned, preview);
    }

    private (Terrain, Markers) PlaceMarkers(ParseResult arguments, Job job, DeepPicture picture, Objects objects, Follow? follow)
    {
        double? threshold = arguments.GetValue(options.Threshold) is { } sample ? picture.FromSample(sample) : null;
        (double neck, double spacing) = (arguments.GetValue(options.Neck) ?? 1, arguments.GetValue(options.SliceSpacing) ?? 1);
        Blobs blobs = job.Step("Placing markers", () => Blobs.Find(picture, objects, threshold, neck, spacing));
        job.Print($"Objects are {(objects == Objects.Bright ? "above" : "not above")} {picture.ToSample(blobs.Threshold):G6}.");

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
