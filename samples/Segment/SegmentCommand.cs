using System.CommandLine;
using System.CommandLine.Parsing;

namespace MaxNorm.Samples.Segment;

internal sealed class SegmentCommand : SampleCommand
{
    private readonly Argument<string?> picturePath = CommonOptions.Picture();
    private readonly Option<string?> maskPath = CommonOptions.Mask("Also write the labels: white for the object, black for the background.");

    private readonly Option<int?> below = CommonOptions.Number(
        "--below", "Pixels darker than this are background. Without scribbles, the default is 1/8 of the way up the picture's range.", 0, 255);

    private readonly Option<int?> above = CommonOptions.Number(
        "--above", "Pixels brighter than this are object. Without scribbles, the default is 5/8 of the way up the picture's range.", 0, 255);

    private readonly Option<string?> scribblesPath = new("--scribbles")
    {
        Description = "A picture of the same size, with green strokes on the object and red ones on the background.",
        HelpName = "file",
    };

    private readonly Option<Polarity> polarity = new("--polarity")
    {
        Description = "Follow only edges where the object is the brighter side, or the darker. With darker, dark pixels seed the object and bright ones the background. The default is any.",
        HelpName = "any|brighter|darker",
        CustomParser = ParsePolarity,
    };

    public SegmentCommand()
        : base("Grows seeds into an object and a background, and draws the outline on the picture.", "segment.png")
    {
        Root.Add(picturePath);
        foreach (Option option in (Option[])[maskPath, below, above, scribblesPath, polarity])
            Root.Add(option);
    }

    protected override void Run(ParseResult arguments, Job job)
    {
        string? source = arguments.GetValue(picturePath), scribbleSource = arguments.GetValue(scribblesPath);
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output), source, scribbleSource);
        OutputFile? mask = arguments.GetValue(maskPath) is { } path ? OutputFile.Check(path, source, scribbleSource, figure.FullPath) : null;

        DeepPicture picture = source is null ? new(PebbleScene.Draw().Photograph) : job.ReadDeep(source);
        Picture? painted = scribbleSource is null ? null : job.Read(scribbleSource).ToPicture();
        bool?[]? scribbles = painted is null ? null : job.Step("Finding scribbles", () => Scribbles.Find(painted, picture.ToPicture()));
        Seeds seeds = job.Step("Seeding", () => Seeds.Place(picture, arguments.GetValue(below), arguments.GetValue(above), scribbles, arguments.GetValue(polarity)));
        job.Print($"{picture.Size} pixels. {seeds.Summary}");

        bool[] labels = new bool[picture.CellCount];
        var segmenter = new Segmenter(picture, seeds.Labels, arguments.GetValue(polarity));
        LabelingResult<int> result = job.Solve(progress => segmenter.Solve(picture.Size, labels, progress, job.Cancellation));

        job.Print(Regions.Summarize(job.Step("Counting", () => Regions.Areas(labels, picture.Size.Width))));
        if (result is { Cost: > 0, Bottleneck: { } faintest })
        {
            Cell cell = picture.Size.CellAt(faintest.First);
            job.Print($"The outline is faintest at ({cell.X}, {cell.Y}), with a contrast of {picture.ToScale(segmenter.Flat - result.Cost) - picture.ToScale(0):0.###}.");
        }

        job.Write(
            (figure, () => PngEncoder.Encode(Outline.Draw(picture.ToPicture(), labels, scribbles))),
            (mask, () => PngEncoder.EncodeMask(labels, picture.Size)));
    }

    private static Polarity ParsePolarity(ArgumentResult result)
    {
        // Enum.TryParse alone would also take numbers and lists.
        string text = result.Tokens[0].Value;
        if (!Enum.TryParse(text, ignoreCase: true, out Polarity value) || !text.All(char.IsAsciiLetter))
            result.AddError($"--polarity takes any, brighter or darker, not '{text}'.");
        return value;
    }
}
