using System.CommandLine;

namespace MaxNorm.Samples.Regions;

internal sealed class RegionsOptions
{
    public Argument<string?> Picture { get; } = CommonOptions.Picture();

    public Option<string?> Markers { get; } = new("--markers")
    {
        Description = "A file of the same shape, with a whole number where a region is sure and 0 elsewhere.",
        HelpName = "file",
    };

    public Option<string?> Labels { get; } = new("--labels") { Description = "Also write each cell's number, as a TIFF.", HelpName = "file.tif" };

    public Option<Follow?> Follow { get; } = CommonOptions.Choice<Follow>(
        "--follow", "What outlines follow: contrast, dark membranes or bright ridges. The default is contrast, or with --auto the objects' shapes.");

    public Option<double?> Smooth { get; } = CommonOptions.Real("--smooth", "Blur first, by a Gaussian with this deviation in pixels.", 0, 100);

    public Option<Objects?> Auto { get; } = CommonOptions.Choice<Objects>(
        "--auto", "In place of --markers: find bright or dark objects by a threshold, and part those that touch.");

    public Option<double?> Threshold { get; } = CommonOptions.Real("--threshold", "For --auto, in the file's own numbers. The default is by Otsu's method.");

    public Option<double?> Neck { get; } = CommonOptions.Real(
        "--neck", "For --auto: by how many pixels a neck's radius must be less than an object's to part it from another. The default is 1.", 0.1, 1000);

    public Option<double?> SliceSpacing { get; } = CommonOptions.Real(
        "--slice-spacing", "How many pixels apart the slices are, for --smooth, --auto and the preview. The default is 1.", 0.1, 100);

    public Option<int> Threads { get; } = CommonOptions.Threads();

    public void AddTo(Command command)
    {
        command.Add(Picture);
        foreach (Option option in (Option[])[Markers, Labels, Follow, Smooth, Auto, Threshold, Neck, SliceSpacing, Threads])
            command.Add(option);

        command.Validators.Add(result =>
        {
            bool Has(Option option) => result.GetResult(option) is not null;
            if (Has(Markers) && Has(Auto))
                result.AddError("Give --markers or --auto, not both.");
            else if (!Has(Auto) && (Has(Threshold) || Has(Neck)))
                result.AddError("--threshold and --neck are for --auto.");
            else if (!Has(Markers) && !Has(Auto) && result.GetResult(Picture) is { Tokens.Count: > 0 })
                result.AddError("A picture needs --markers, or --auto to place them.");
        });
    }
}
