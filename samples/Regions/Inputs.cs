namespace MaxNorm.Samples.Regions;

/// <summary>All that Regions takes from files, or from its own scene. Nothing after this knows of a file format.</summary>
/// <param name="Picture">The picture or volume, in which masked cells and those with no data are transparent.</param>
/// <param name="Markers">Null if they are to be placed.</param>
/// <param name="Spacing">The distances to work with.</param>
/// <param name="Calibration">The distances to write with the labels.</param>
internal sealed record Inputs(DeepPicture Picture, Markers? Markers, Spacing Spacing, Calibration Calibration)
{
    public const double LeastSpacing = 0.1, MostSpacing = 100;

    public static Inputs Read(Job job, Request request)
    {
        TissueScene? scene = request.Picture is null ? job.Step("Making the scene", TissueScene.Draw) : null;
        DeepPicture picture = ReadPicture(job, request, scene);
        Footprint.Shrink();

        Markers? markers = request.Markers is { } path ? ReadMarkers(job, request, path, picture.Size) : scene?.Markers;
        Footprint.Shrink();

        Calibration calibration = picture.Calibration;
        if (request.SliceSpacing is { } given)
            calibration = calibration with { Depth = given * calibration.Width };
        double rows = Believe(job, "rows", calibration.Spacing.Rows);
        double slices = picture.Size.Depth == 1 ? 1 : request.SliceSpacing ?? Believe(job, "slices", calibration.Spacing.Slices);
        return new Inputs(picture, markers, new Spacing(rows, slices), calibration);
    }

    private static DeepPicture ReadPicture(Job job, Request request, TissueScene? scene)
    {
        Raster? mask = request.Mask is { } path ? ReadNumbers(job, request, path) : null;
        if (scene is null)
            return job.ReadDeep(request.Picture!, Wanted.Stack, new Selection(request.Channel, request.AsSlices, mask));

        if (mask is not null)
            scene.Stack.ApplyMask(mask);
        return new DeepPicture(scene.Stack);
    }

    private static Markers ReadMarkers(Job job, Request request, string path, GridSize size)
    {
        Raster numbers = ReadNumbers(job, request, path);
        return job.Step("Checking the markers", () => Markers.From(numbers, size));
    }

    private static Raster ReadNumbers(Job job, Request request, string path) =>
        job.Read(path, Wanted.Numbers, new Selection(AsSlices: request.AsSlices));

    // A spacing far from 1 mostly comes from a mistake in the units, or from a length that nobody filled in.
    private static double Believe(Job job, string axis, double spacing)
    {
        // Resolutions are rounded when they are stored, which should not make 3 into 3.0000001.
        double rounded = Math.Round(spacing, 5);
        if (rounded is >= LeastSpacing and <= MostSpacing)
        {
            if (rounded != 1)
                job.Print($"The file's {axis} are {rounded:G4} pixels apart.");
            return rounded;
        }

        job.Notify($"The file's {axis} are {spacing:G4} pixels apart, outside {LeastSpacing} to {MostSpacing}. 1 is used.");
        return 1;
    }
}
