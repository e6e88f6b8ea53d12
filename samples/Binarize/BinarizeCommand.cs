using System.CommandLine;
using SkiaSharp;

namespace MaxNorm.Samples.Binarize;

internal sealed class BinarizeCommand : SampleCommand
{
    private const int MostInkPercent = 40;
    private const int DarkestThreshold = 230;

    private readonly Argument<string?> picturePath = CommonOptions.Picture();
    private readonly Option<string?> maskPath = CommonOptions.Mask("Also write the clean page at full size: white for paper, black for ink.");

    private readonly Option<int?> stroke = CommonOptions.Number(
        "--stroke", "The widest pen stroke in pixels; anything wider is a shadow. The default is 1/40 of the shorter side, and at least 15.", 1, 1000);

    private readonly Option<int> threads = CommonOptions.Threads();

    public BinarizeCommand()
        : base("Parts dark writing from unevenly lit paper, and shows the result beside those of plain thresholds.", "binarize.png")
    {
        Root.Add(picturePath);
        Root.Add(maskPath);
        Root.Add(stroke);
        Root.Add(threads);
    }

    protected override void Run(ParseResult arguments, Job job)
    {
        string? source = arguments.GetValue(picturePath);
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output), source);
        OutputFile? mask = arguments.GetValue(maskPath) is { } path ? OutputFile.Check(path, source, figure.FullPath) : null;

        DeepPicture picture = source is null ? new(LetterScene.Draw().Photograph) : job.ReadDeep(source);
        float[] gray = job.Step("Removing the colour", () => Lighting.Gray(picture));
        int widestStroke = arguments.GetValue(stroke) ?? Math.Max(15, Math.Min(picture.Size.Width, picture.Size.Height) / 40);
        byte[] darkness = job.Step("Removing the light", () => Lighting.Darkness(gray, picture.Size, widestStroke));
        int threshold = Thresholds.ForInk(darkness);
        job.Print($"{picture.Size} pixels. Strokes are up to {widestStroke} wide, and the threshold is {100 * threshold / 255} % darker than the paper.");

        bool[] isPaper = new bool[gray.Length];
        job.Solve(
            () => Binarizer.CreateWorkspace(picture.Size, arguments.GetValue(threads)),
            (workspace, progress) => new Binarizer(darkness, threshold).Solve(workspace, isPaper, progress, job.Cancellation));
        double inkPercent = 100.0 * isPaper.AsSpan().Count(false) / isPaper.Length;
        job.Print($"Ink: {inkPercent:0.0} % of the page");
        if (inkPercent > MostInkPercent || threshold > DarkestThreshold)
            job.Notify("This does not look like writing on paper. Crop away any dark surround, and remove bright specks.");

        job.Write(
            (figure, () => PngEncoder.Encode(Compare(picture.ToPicture(), index => darkness[index] <= threshold, isPaper))),
            (mask, () => PngEncoder.EncodeMask(isPaper, picture.Size)));
    }

    private static Picture Compare(Picture picture, Func<int, bool> isPale, bool[] isPaper)
    {
        Picture Page(Func<int, bool> isWhite) =>
            Picture.FromPixels(picture.Width, picture.Height, (x, y) => isWhite(y * picture.Width + x) ? SKColors.White : SKColors.Black);

        byte[] gray = Array.ConvertAll(picture.Pixels, pixel => pixel.Over(SKColors.White).Brightness());
        int single = Otsu.Split(Thresholds.Histogram(gray));
        return Figure.Compare(
            ("The picture", picture),
            ("One threshold", Page(index => gray[index] > single)),
            ("Light removed and one threshold", Page(isPale)),
            ("Light removed and MaxNorm", Page(index => isPaper[index])));
    }
}
