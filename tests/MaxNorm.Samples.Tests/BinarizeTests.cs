using MaxNorm.Samples.Binarize;

namespace MaxNorm.Samples.Tests;

public sealed class BinarizeTests : FolderTest
{
    [Fact]
    public async Task ReadsTheLetterBetterThanAnyThresholdDoesEvenWithTheLightRemoved()
    {
        var scene = LetterScene.Draw();
        byte[] darkness = Lighting.Darkness(Lighting.Gray(new DeepPicture(scene.Photograph)), scene.Photograph.Size, 15);
        int WrongAt(int threshold) => darkness.Where((value, index) => value <= threshold != scene.Truth[index]).Count();

        int wrong = CountDifferences(scene.Truth, await Page());

        // The figures in docs/samples.md. Skia's antialiasing may differ a little between processors.
        Assert.InRange(wrong, 1100, 1250);
        Assert.InRange(WrongAt(Thresholds.ForInk(darkness)), 2400, 2650);
        Assert.InRange(Enumerable.Range(0, 256).Min(WrongAt), 1750, 1950);
    }

    [Fact]
    public void AFadingStrokeGoesOnButAGrainOfTheSameDarknessIsPaper()
    {
        byte[] darkness = [0, 200, 150, 110, 90, 90, 0, 0, 90, 0];
        bool[] isPaper = new bool[darkness.Length];

        new Binarizer(darkness, threshold: 100).Solve(new GridSize(darkness.Length, 1), isPaper);

        Assert.Equal(".#####....", string.Concat(isPaper.Select(paper => paper ? '.' : '#')));
    }

    [Fact]
    public async Task ABlankPageStaysBlank()
    {
        var random = new Random(1);
        Picture page = Picture.FromPixels(80, 60, (x, _) => SKColors.White.Exposed(x < 40 ? 0.9 : 0.5, random.Normal(3)));
        Assert.All(await Page(Save("in.png", page)), Assert.True);
    }

    [Fact]
    public async Task APageOnADarkDeskGetsANotice()
    {
        var random = new Random(1);
        Picture desk = Picture.FromPixels(90, 60, (x, _) => x < 15 ? SKColors.White : SKColors.Black.Exposed(0, random.Next(12)));

        Outcome outcome = await Outcome.Of(new BinarizeCommand(), Save("in.png", desk), "--output", PathOf("figure.png"));

        Assert.Contains("dark surround", Assert.Single(outcome.Errors));
        Assert.Equal(0, outcome.ExitCode);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    public async Task OneDotOnGrainyPaperDoesNotTurnTheGrainToInk(int grain)
    {
        var random = new Random(1);
        Picture page = Picture.FromPixels(200, 150, (x, y) => x / 4 == 20 && y / 4 == 20 ? SKColors.Black : SKColors.White.Exposed(0.7, random.Normal(grain)));

        bool[] isPaper = await Page(Save("in.png", page));

        Assert.False(isPaper[81 * page.Width + 81]);
        Assert.InRange(isPaper.Count(paper => !paper), 16, isPaper.Length / 200);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 40)]
    [InlineData(40, 30)]
    public async Task InkOnATransparentSheetIsKeptExactly(int width, int height)
    {
        Picture sheet = Picture.FromPixels(width, height, (x, y) => (x + y) % 9 == 4 ? SKColors.Black : SKColors.Empty);
        Assert.Equal(sheet.Pixels.Select(pixel => pixel.Alpha == 0), await Page(Save("in.png", sheet)));
    }

    [Theory]
    [InlineData("20", 20)]
    [InlineData("15", 0)]
    public async Task ABarIsInkOnlyIfAStrokeCanBeThatWide(string stroke, int expectedInk)
    {
        string bar = Save("in.png", Picture.FromPixels(80, 1, (x, _) => x is >= 30 and < 50 ? SKColors.DimGray : SKColors.White));
        Assert.Equal(expectedInk, (await Page(bar, "--stroke", stroke)).Count(isPaper => !isPaper));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(40)]
    public void ThePaperIsTheClosingByItsDefinition(int radius)
    {
        var size = new GridSize(23, 17);
        var random = new Random(radius);
        Cell[] cells = [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt)];
        byte[] gray = Array.ConvertAll(cells, cell => (byte)random.Next(1, 10 * cell.X + cell.Y + 2));
        IEnumerable<byte> Around(Cell p, byte[] values) =>
            cells.Where(q => Math.Abs(p.X - q.X) <= radius && Math.Abs(p.Y - q.Y) <= radius).Select(q => values[q.Index]);

        byte[] dilated = Array.ConvertAll(cells, p => Around(p, gray).Max());
        byte[] paper = Array.ConvertAll(cells, p => Around(p, dilated).Min());

        Assert.Equal(paper.Zip(gray, (light, seen) => (byte)(255 * (light - seen) / light)), Lighting.Darkness([.. gray.Select(value => (float)value)], size, 2 * radius));
    }

    private async Task<bool[]> Page(params string[] args)
    {
        (await Outcome.Of(new BinarizeCommand(), [.. args, "--output", PathOf("figure.png"), "--mask", PathOf("mask.png")])).AssertSucceeded();
        return LoadMask(PathOf("mask.png"));
    }
}
