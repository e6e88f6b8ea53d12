using System.CommandLine;

namespace MaxNorm.Samples.Regions;

internal sealed class RegionsOptions
{
    private readonly Argument<string?> picture = CommonOptions.Picture();

    private readonly Option<string?> markers = new("--markers")
    {
        Description = "A file of the same shape, with a whole number where a region is sure and 0 elsewhere.",
        HelpName = "file",
    };

    private readonly Option<string?> mask = new("--mask")
    {
        Description = "A file of the same shape, with 0 at the cells to leave out.",
        HelpName = "file",
    };

    private readonly Option<string?> labels = new("--labels")
    {
        Description = "Also write each cell's number, as a TIFF.",
        HelpName = "file.tif",
    };

    private readonly Option<int?> channel = CommonOptions.Number(
        "--channel", "Use only this channel, counted from 1. By default two or three are taken as colours.", 1, int.MaxValue);

    private readonly Option<bool> asSlices = new("--as-slices")
    {
        Description = "Take a TIFF's pages as slices, though it calls them channels, time points or positions.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<double?> sliceSpacing = CommonOptions.Real(
        "--slice-spacing",
        "How many pixels apart the slices are. The default is the file's, or else 1.",
        Inputs.LeastSpacing,
        Inputs.MostSpacing);

    private readonly Option<Follow?> follow = CommonOptions.Choice<Follow>(
        "--follow",
        "What outlines follow: contrast, dark membranes or bright ridges. " +
        "The default is contrast, or with --auto the objects' shapes.");

    private readonly Option<double?> smooth = CommonOptions.Real(
        "--smooth", "Blur first, by a Gaussian with this deviation in pixels.", 0, 100);

    private readonly Option<Objects?> auto = CommonOptions.Choice<Objects>(
        "--auto", "In place of --markers: find bright or dark objects by a threshold, and part those that touch.");

    private readonly Option<double?> threshold = CommonOptions.Real(
        "--threshold", "For --auto, in the file's own numbers. The default is by Otsu's method.");

    private readonly Option<double?> neck = CommonOptions.Real(
        "--neck",
        "For --auto: by how many pixels a neck's radius must be less than an object's to part it from another. " +
        "The default is 1, or up to 1.5 if the slices are far apart.",
        0.1,
        1000);

    private readonly Option<int> threads = CommonOptions.Threads();

    public void AddTo(Command command)
    {
        command.Add(picture);
        Option[] options =
            [markers, mask, labels, channel, asSlices, sliceSpacing, follow, smooth, auto, threshold, neck, threads];
        Array.ForEach(options, command.Add);

        command.Validators.Add(result =>
        {
            bool Has(Option option) => result.GetResult(option) is { Implicit: false };
            bool hasPicture = result.GetResult(picture) is { Tokens.Count: > 0 };
            if (Has(markers) && Has(auto))
                result.AddError("Give --markers or --auto, not both.");
            else if (!Has(auto) && (Has(threshold) || Has(neck)))
                result.AddError("--threshold and --neck are for --auto.");
            else if (!Has(markers) && !Has(auto) && hasPicture)
                result.AddError("A picture needs --markers, or --auto to place them.");
            else if (Has(channel) && !hasPicture)
                result.AddError("--channel needs a picture.");
        });
    }

    public Request Read(ParseResult arguments) => new()
    {
        Picture = arguments.GetValue(picture),
        Markers = arguments.GetValue(markers),
        Mask = arguments.GetValue(mask),
        Labels = arguments.GetValue(labels),
        Channel = arguments.GetValue(channel),
        AsSlices = arguments.GetValue(asSlices),
        SliceSpacing = arguments.GetValue(sliceSpacing),
        Follow = arguments.GetValue(follow),
        Smooth = arguments.GetValue(smooth),
        Auto = arguments.GetValue(auto),
        Threshold = arguments.GetValue(threshold),
        Neck = arguments.GetValue(neck),
        Threads = arguments.GetValue(threads),
    };
}
