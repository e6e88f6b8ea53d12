using MaxNorm.Samples.Binarize;
using MaxNorm.Samples.Orient;
using MaxNorm.Samples.PlaceLabels;
using MaxNorm.Samples.Regions;
using MaxNorm.Samples.Segment;

namespace MaxNorm.Samples.Tests;

public sealed class CommandLineTests : FolderTest
{
    public static TheoryData<string> Samples => ["Segment", "Binarize", "Orient", "PlaceLabels", "Regions"];

    [Theory]
    [InlineData("Segment", "--output --mask --below --above --scribbles --object-color --background-color --edges-only --polarity --threads segment.png")]
    [InlineData("Binarize", "--output --mask --stroke --threads binarize.png")]
    [InlineData("Orient", "--output --size --noise --seed --threads orient.png")]
    [InlineData("Regions", "--output --markers --labels --follow --smooth --auto --threshold --neck --slice-spacing --threads regions.png")]
    [InlineData("PlaceLabels", "--output --towns --seed place-labels.png")]
    public async Task HelpListsEveryOption(string sample, string words)
    {
        Outcome outcome = await Outcome.Of(Command(sample), "--help");
        outcome.AssertSucceeded();
        Assert.All(words.Split(' '), word => Assert.Contains(word, outcome.Output));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task RunsOnItsOwnDataAndPrintsTheCostTheTimeAndTheFile(string sample)
    {
        Outcome outcome = await Outcome.Of(Command(sample), "--output", PathOf("figure.png"));

        outcome.AssertSucceeded();
        Assert.Matches(sample == "Regions" ? @"Solved in [\d.]+ ms" : @"Cost [\d.]+, solved in [\d.]+ ms", outcome.Output);
        Assert.Matches("Wrote .*figure.png", outcome.Output);
        Assert.Equal(["figure.png"], Entries());
        Assert.True(Load(PathOf("figure.png")).Pixels.Distinct().Count() > 100);
    }

    [Theory]
    [InlineData("Segment")]
    [InlineData("Segment --polarity brighter")]
    [InlineData("Binarize")]
    [InlineData("Orient")]
    public async Task TheFigureIsTheSameOnAnyNumberOfThreads(string call)
    {
        string[] words = call.Split(' ');
        foreach (string threads in (string[])["1", "3"])
            (await Outcome.Of(Command(words[0]), [.. words[1..], "--threads", threads, "-o", PathOf($"{threads}.png")])).AssertSucceeded();
        Assert.Equal(File.ReadAllBytes(PathOf("1.png")), File.ReadAllBytes(PathOf("3.png")));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task StopsWhenCancelledAndKeepsTheOldFile(string sample)
    {
        string figure = Save("figure.png", [1, 2, 3]);

        Outcome outcome = await Outcome.Of(Command(sample), ["--output", figure], new CancellationToken(canceled: true));

        outcome.AssertFailed("Stopped");
        Assert.Equal(130, outcome.ExitCode);
        Assert.Equal(["figure.png"], Entries());
        Assert.Equal([1, 2, 3], File.ReadAllBytes(figure));
    }

    [Theory]
    [InlineData("Segment", "--below 256", "--below takes a whole number from 0 to 255, not '256'")]
    [InlineData("Segment", "--above -1", "--above takes a whole number from 0 to 255, not '-1'")]
    [InlineData("Segment", "--below 0.5", "not '0.5'")]
    [InlineData("Segment", "--below", "--below")]
    [InlineData("Segment", "--below 1 --below 2", "--below")]
    [InlineData("Segment", "--belwo 30", "--belwo")]
    [InlineData("Segment", "--polarity 1", "any, brighter or darker")]
    [InlineData("Segment", "one.png two.png", "two.png")]
    [InlineData("Segment", "--threads 0", "--threads takes a whole number from 1")]
    [InlineData("Regions", "--smooth 1,5", "--smooth takes a number from 0 to 100, not '1,5'")]
    [InlineData("Regions", "--auto bright --threshold NaN", "--threshold takes a number")]
    [InlineData("Regions", "--follow ridges", "contrast, dark or bright")]
    [InlineData("Regions", "stack.tif", "needs --markers, or --auto")]
    [InlineData("Regions", "--markers m.tif --auto dark", "not both")]
    [InlineData("Regions", "--neck 2", "are for --auto")]
    [InlineData("Binarize", "--stroke 0", "from 1 to 1000")]
    [InlineData("Binarize", "--verbose", "--verbose")]
    [InlineData("Orient", "--size 99999999999", "from 2 to 4096")]
    [InlineData("PlaceLabels", "--towns 0", "from 1 to")]
    public async Task NamesABadArgumentInOneLine(string sample, string arguments, string cause)
    {
        Outcome outcome = await Outcome.Of(Command(sample), arguments.Split(' '));
        outcome.AssertFailed(cause);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("Segment")]
    [InlineData("Binarize")]
    public async Task AFailureHarmsNoFile(string sample)
    {
        byte[] png = PngFile.Make(2, 1, 8, PngFile.Gray, [[0, 255]]);
        string input = Save("input.png", png), figure = Save("figure.png", png), cut = Save("cut.png", png[..40]);

        (await Outcome.Of(Command(sample), cut, "-o", figure)).AssertFailed("truncated");
        (await Outcome.Of(Command(sample), "@two\nlines.png", "-o", figure)).AssertFailed("Cannot ");
        (await Outcome.Of(Command(sample), input, "-o", input)).AssertFailed("already uses");
        (await Outcome.Of(Command(sample), input, "-o", figure, "--mask", input)).AssertFailed("already uses");
        (await Outcome.Of(Command(sample), input, "-o", figure, "--mask", figure)).AssertFailed("already uses");
        (await Outcome.Of(Command(sample), input, "-o", figure, "--mask", PathOf("missing/mask.png"))).AssertFailed("no folder");

        Assert.Equal(["cut.png", "figure.png", "input.png"], Entries());
        Assert.Equal(png, File.ReadAllBytes(input));
        Assert.Equal(png, File.ReadAllBytes(figure));
    }

    [Theory]
    [InlineData("Segment")]
    [InlineData("Binarize")]
    public async Task AStackComesWithANotice(string sample)
    {
        string input = Save("stack.tif", LabelTiff.Encode([0, 255, 255, 0, 0, 0], new GridSize(3, 1, 2)));

        Outcome outcome = await Outcome.Of(Command(sample), input, "-o", PathOf("figure.png"));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches("^notice: .* 2 pages", Assert.Single(outcome.Errors));
    }

    private static SampleCommand Command(string sample) => sample switch
    {
        "Segment" => new SegmentCommand(),
        "Binarize" => new BinarizeCommand(),
        "Regions" => new RegionsCommand(),
        "Orient" => new OrientCommand(),
        _ => new PlaceLabelsCommand(),
    };
}
