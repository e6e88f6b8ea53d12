namespace MaxNorm.Samples.Scribble.Tests;

public class PaintingTests
{
    private static readonly DeepPicture Balloons = new(Scenes.Balloons);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheRunsLeadToTheLabelsOfAFreshSolve(bool learnsColors)
    {
        var random = new Random(2);
        using var painting = new Painting(Balloons);
        byte[] shown = new byte[Balloons.CellCount], fresh = new byte[shown.Length];
        var evidence = new Evidence(Balloons);
        Dab[] dabs = [];
        for (int round = 1; round <= 12; round++)
        {
            int keep = Math.Max(0, dabs.Length - random.Next(3));
            dabs = [.. dabs[..keep], .. Scenes.RandomDabs(random, Balloons.Size, 3)];
            Apply(painting.Edit(keep, dabs[keep..]), shown);
            if (round % 5 == 0)
            {
                painting.Refit(learnsColors, CancellationToken.None);
                Apply(painting.Edit(dabs.Length, []), shown);
                evidence = evidence with { Weights = learnsColors ? new ColorLearner(Scenes.Balloons).Learn(dabs, CancellationToken.None) : null };
            }

            new Outliner(evidence, Scenes.MarkersOf(dabs, Balloons.Size)).Solve(Balloons.Size, fresh);
            Assert.Equal(fresh, shown);
        }

        Assert.Empty(painting.Edit(dabs.Length, []).Runs);
    }

    [Fact]
    public void TheFaintestPlaceIsTheGapInAnEdgeUntilItIsPaintedFromBothSides()
    {
        // The edge between columns 19 and 20 is faint in row 7, and less so in row 22.
        Picture picture = Picture.FromPixels(40, 30, (x, y) => Gray(x < 20 ? 0 : x > 20 ? 200 : y == 7 ? 120 : y == 22 ? 150 : 200));
        using var painting = new Painting(new DeepPicture(picture));
        Assert.Null(painting.Edit(0, [new Dab(1, 1, 5, 5, 5, 5)]).Faintest);
        Assert.Equal(new Cell(7 * 40 + 19, 19, 7, 0), painting.Edit(1, [new Dab(2, 1, 35, 5, 35, 5)]).Faintest);
        Assert.Equal(22, painting.Edit(2, [new Dab(1, 1, 19, 7, 19, 8), new Dab(2, 1, 21, 7, 21, 8)]).Faintest?.Y);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void LearntColorsJoinStripesThatContrastAloneParts(int scale)
    {
        // Red and yellow stripes on grey, which is nearer to both than they are to each other.
        bool IsObject(int x, int y) => x / scale is >= 40 and < 160 && y / scale is >= 30 and < 90;
        Picture picture = Picture.FromPixels(200 * scale, 120 * scale, (x, y) =>
            !IsObject(x, y) ? Gray(128) : x / scale / 10 % 2 == 0 ? SKColors.Red : SKColors.Yellow);
        using var painting = new Painting(new DeepPicture(picture));
        painting.Edit(0, [new Dab(1, scale, 10 * scale, 10 * scale, 190 * scale, 10 * scale),
            new Dab(2, scale, 82 * scale, 60 * scale, 98 * scale, 60 * scale)]);
        int Wrong() => painting.CopyLabels().Index().Count(cell => cell.Item == 2 != IsObject(cell.Index % picture.Width, cell.Index / picture.Width));

        int byContrast = Wrong();
        Assert.Equal(100 * 60 * scale * scale, byContrast);
        painting.Refit(learnsColors: true, CancellationToken.None);
        Assert.InRange(Wrong(), 0, byContrast / 100);
        painting.Refit(learnsColors: false, CancellationToken.None);
        Assert.Equal(byContrast, Wrong());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 40)]
    [InlineData(40, 1)]
    public void ThinPicturesWork(int width, int height)
    {
        using var painting = new Painting(new DeepPicture(Picture.FromPixels(width, height, (x, y) => Gray(x + y < 25 ? 0 : 200))));
        painting.Edit(0, [new Dab(2, 1, width, height, width, height), new Dab(1, 1, 0, 0, 0, 0)]);
        painting.Refit(learnsColors: true, CancellationToken.None);
        Assert.Equal(Enumerable.Range(0, width * height).Select(cell => (byte)(cell < 25 ? 1 : 2)), painting.CopyLabels());
    }

    [Fact]
    public async Task RefitsThatRaceWithEditsLeaveNoTrace()
    {
        var picture = new DeepPicture(BalloonScene.Draw(scale: 1));
        using Painting raced = new(picture), calm = new(picture);
        var random = new Random(3);
        List<Dab> dabs = [.. Scenes.BalloonStrokes];
        raced.Edit(0, [.. dabs]);
        raced.Refit(learnsColors: true, CancellationToken.None);

        Task refit = Task.Run(() => raced.Refit(learnsColors: false, CancellationToken.None));
        while (!refit.IsCompleted && dabs.Count < 200)
        {
            dabs.AddRange(Scenes.RandomDabs(random, picture.Size, 1));
            raced.Edit(dabs.Count - 1, [dabs[^1]]);
            await Task.Delay(1);
        }

        // If the first refit was wrongly kept, this one finds nothing to do.
        await refit;
        raced.Refit(learnsColors: false, CancellationToken.None);
        calm.Edit(0, [.. dabs]);
        Assert.Equal(calm.CopyLabels(), raced.CopyLabels());
    }

    private static SKColor Gray(int level) => new((byte)level, (byte)level, (byte)level);

    private static void Apply(Update update, byte[] shown)
    {
        foreach (int[] run in update.Runs.Chunk(3))
        {
            Assert.True(shown[run[0]] != run[2] && shown[run[0] + run[1] - 1] != run[2], "A run must begin and end with a change.");
            Array.Fill(shown, (byte)run[2], run[0], run[1]);
        }
    }
}
