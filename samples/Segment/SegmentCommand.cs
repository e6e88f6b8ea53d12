using System.CommandLine;

namespace MaxNorm.Samples.Segment;

internal sealed class SegmentCommand : SampleCommand
{
    private readonly SegmentOptions options = new();

    public SegmentCommand()
        : base("Grows seeds into an object and a background, and draws the outline on the picture.", "segment.png") => options.AddTo(Root);

    protected override void Run(ParseResult arguments, Job job)
    {
        string? source = arguments.GetValue(options.Picture), scribbleSource = arguments.GetValue(options.Scribbles);
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output), source, scribbleSource);
        OutputFile? mask = arguments.GetValue(options.Mask) is { } path ? OutputFile.Check(path, source, scribbleSource, figure.FullPath) : null;
        Polarity polarity = arguments.GetValue(options.Polarity) ?? Polarity.Any;
        var colors =
            new StrokeColors(arguments.GetValue(options.ObjectColor) ?? StrokeColor.Green, arguments.GetValue(options.BackgroundColor) ?? StrokeColor.Red);

        // The learnt colours would outweigh a polarity, which is about edges.
        bool learns = scribbleSource is not null && polarity == Polarity.Any && !arguments.GetValue(options.EdgesOnly);
        int threads = arguments.GetValue(options.Threads);
        if (learns && threads > 1)
            Rehearsal.Start();

        DeepPicture picture = source is null ? new(PebbleScene.Draw().Photograph) : job.ReadDeep(source);
        Raster? painted = scribbleSource is null ? null : job.Read(scribbleSource);
        Scribbles? scribbles = painted is null ? null : job.Step("Finding scribbles", () => Scribbles.Find(painted.ToPicture(), picture, colors));
        Seeds seeds =
            job.Step("Seeding", () => Seeds.Place(picture, arguments.GetValue(options.Below), arguments.GetValue(options.Above), scribbles, polarity));
        job.Print($"{picture.Size} pixels. {seeds.Summary}");

        ColorModel? model = learns ? Learn(job, picture, seeds) : null;
        Evidence evidence = job.Step("Finding edges", () => new Evidence(picture, model));
        bool[] labels = new bool[picture.CellCount];
        LabelingResult<int> result = polarity == Polarity.Any
            ? job.Solve(
                () => Segmenter.CreateWorkspace(picture.Size, threads),
                (workspace, progress) => new Segmenter(evidence, seeds.Labels).Solve(workspace, labels, progress, job.Cancellation))
            : job.Solve(
                () => PolarSegmenter.CreateWorkspace(picture.Size, threads),
                (workspace, progress) => new PolarSegmenter(evidence, seeds.Labels, polarity).Solve(workspace, labels, progress, job.Cancellation));

        job.Print(Areas.Summarize(job.Step("Counting", () => Areas.Of(labels, picture.Size.Width))));
        if (evidence.Outlines is { } outlines && result is { Cost: > 0, Bottleneck: { } faintest })
        {
            // A cost gives the contrast to two or three digits.
            double contrast = picture.ToScale(outlines.ToContrast(result.Cost)) - picture.ToScale(0);
            string place = picture.Size.CellAt(faintest.First).Describe(picture.Size);
            job.Print($"The outline is faintest at {place}, with a contrast of {Math.Round(contrast, contrast < 10 ? 2 : 0)}.");
        }

        job.Write(
            (figure, () => PngEncoder.Encode(Outline.Draw(picture.ToPicture(), labels, scribbles?.Labels))),
            (mask, () => PngEncoder.EncodeMask(labels, picture.Size)));
    }

    private static ColorModel Learn(Job job, DeepPicture picture, Seeds seeds)
    {
        (ColorModel model, TimeSpan time) = job.Timed("Learning colours", _ => new ColorModel(picture, seeds.Labels));
        job.Print($"Learnt the colours in {time.TotalMilliseconds:0.0} ms");
        return model;
    }
}
