using System.Numerics;
using MaxNorm.Samples.Regions;

namespace MaxNorm.Samples.Tests;

public sealed class RegionsTests : RegionsFolderTest
{
    [Fact]
    public async Task FindsTheCellsOfItsOwnScene()
    {
        int[] truth = TissueScene.Draw().Truth;
        double[] labels = await Labels();
        Assert.InRange(labels.Where((label, voxel) => label != truth[voxel]).Count(), 0, truth.Length / 25);
    }

    [Theory]
    [InlineData("contrast", new double[] { 7, 7, 7, 7, 7, 7, 300, 300 })]
    [InlineData("dark", new double[] { 7, 7, 300, 300, 300, 300, 300, 300 })]
    [InlineData("bright", new double[] { 7, 7, 7, 7, 7, 7, 7, 300 })]
    public async Task FollowsWhatItIsToldAlongEveryAxis(string follow, double[] expected)
    {
        short[] values = [-100, -200, -300, -200, -100, 0, 500, 501];
        foreach (TiffSpelling shape in (TiffSpelling[])[new(8, 1), new(1, 8), new(1, 1)])
        {
            foreach (byte[] picture in (byte[][])[shape.Make(values), shape.Make([.. values.Select(value => MathF.Cbrt(7) * value)])])
            {
                double[] labels =
                    await Labels(Save("in.tif", picture), "--markers", Save("m.tif", shape.Make<ushort>([7, 0, 0, 0, 0, 0, 0, 300])), "--follow", follow);

                // The darkest cell itself may go to either side.
                Assert.Equal(expected.Where((_, cell) => cell != 2), labels.Where((_, cell) => cell != 2));
            }
        }
    }

    [Fact]
    public async Task KeepsTheMarkersNumbersWhateverTheirType()
    {
        await Check<byte>(255, 1);
        await Check<short>(-5, 32767);
        await Check<uint>(4_000_000_000, 65536);
        await Check<long>(int.MinValue, int.MaxValue);
        await Check<float>(3, 70000);

        async Task Check<T>(T left, T right)
            where T : unmanaged, INumber<T>
        {
            var row = new TiffSpelling(4, 1);
            double[] labels =
                await Labels(Save("in.tif", row.Make<ushort>([0, 0, 0, 65535])), "--markers", Save("m.tif", row.Make([left, T.Zero, T.Zero, right])));
            Assert.Equal(((T[])[left, left, left, right]).Select(double.CreateChecked), labels);
        }
    }

    [Fact]
    public async Task SmoothingPassesOverAThinStreakToABroadStep()
    {
        var row = new TiffSpelling(24, 1);
        string picture = Save("in.tif", row.Make([.. Enumerable.Range(0, 24).Select(x => (byte)(x == 6 ? 90 : x < 16 ? 0 : 60))]));
        string markers = Save("m.tif", row.Make<byte>([1, .. new byte[22], 2]));
        Assert.InRange((await Labels(picture, "--markers", markers)).Count(label => label == 1), 6, 7);
        Assert.Equal(16, (await Labels(picture, "--markers", markers, "--smooth", "2")).Count(label => label == 1));
    }

    [Fact]
    public async Task FollowsColourAndLeavesWhatIsTransparentAtZero()
    {
        SKColor[] colors = [new(150, 80, 150), new(150, 80, 150), new(60, 130, 130), new(60, 130, 130), SKColors.Empty];
        string markers = Save("m.tif", LabelTiff.Encode([1, 0, 0, 2, 0], new GridSize(5, 1)));
        double[] labels = await Labels(Save("in.png", Picture.FromPixels(5, 1, (x, _) => colors[x])), "--markers", markers);
        Assert.Equal([1, 1, 2, 2, 0], labels);
    }

    [Theory]
    [InlineData(1, "bright", 1)]
    [InlineData(24, "dark", 1)]
    [InlineData(8, "bright", 3)]
    public async Task PartsTouchingBallsAtTheirNeck(int depth, string objects, int spacing)
    {
        var size = new GridSize(44, 24, depth);
        Cell[] cells = [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt)];
        bool IsInside(Cell p) => new Vector3(Math.Abs(p.X - 21.5f) - 8.5f, p.Y - 12, spacing * (p.Z - depth / 2)).Length() < 10;
        byte[] stack = new TiffSpelling(44, 24).Make([.. cells.Select(p => (short)(IsInside(p) == (objects == "bright") ? 900 : -700))]);

        double[] labels = await Labels(Save("in.tif", stack), "--auto", objects, "--slice-spacing", $"{spacing}");

        Assert.Equal(cells.Select(IsInside), labels.Select(label => label != 0));
        Assert.All(cells.Where(p => IsInside(p) && p.X is (< 21 or > 22)), p => Assert.Equal(p.X < 22 ? 1 : 2, labels[p.Index]));
        Assert.Equal(1, (await Labels(PathOf("in.tif"), "--auto", objects, "--slice-spacing", $"{spacing}", "--neck", "9")).Max());
    }

    [Fact]
    public async Task ASlantedNeckIsCutStraight()
    {
        static double Nearer(int cell, double center) => double.Hypot(cell % 60 - center, cell / 60 - center);
        byte[] discs = [.. Enumerable.Range(0, 60 * 60).Select(cell => (byte)(Math.Min(Nearer(cell, 19), Nearer(cell, 40)) < 18 ? 200 : 0))];
        double[] labels = await Labels(Save("in.tif", new TiffSpelling(60, 60).Make(discs)), "--auto", "bright");
        Assert.InRange(labels.Where((label, cell) => label == (Nearer(cell, 19) < Nearer(cell, 40) ? 2 : 1)).Count(), 0, 20);
    }

    [Theory]
    [InlineData(new float[] { 1, 2 }, "The markers are 2 × 1, but the picture is 2 × 1 × 2")]
    [InlineData(new[] { 1, 0, 0, 1.5f }, "The marker at (1, 0, 1) is 1.5")]
    [InlineData(new[] { 1, 0, 0, 1e10f }, "fit in 32 bits")]
    [InlineData(new[] { 1, 0, float.NaN, 2 }, "NaN")]
    public async Task ExplainsMarkersThatWillNotDoAndKeepsTheOldLabels(float[] markers, string cause)
    {
        var pair = new TiffSpelling(2, 1);
        Save("labels.tif", [1, 2, 3]);
        (await Attempt(Save("in.tif", pair.Make<byte>([1, 2, 3, 4])), "--markers", Save("m.tif", pair.Make(markers)))).AssertFailed(cause);
        Assert.Equal([1, 2, 3], File.ReadAllBytes(PathOf("labels.tif")));
    }

    [Fact]
    public async Task ExplainsAThresholdThatLeavesNoBackground()
    {
        string picture = Save("in.tif", new TiffSpelling(3, 1).Make<short>([-20, 40, -20]));
        Outcome outcome = await Attempt(picture, "--auto", "bright", "--threshold", "-50");
        outcome.AssertFailed("leaves no background. The values run from -20 to 40");
    }

    [Fact]
    public async Task TheLabelsMustBeATiffOfTheirOwn()
    {
        (await Attempt("--markers", Save("labels.tif", [1]))).AssertFailed("already uses");
        (await Outcome.Of(new RegionsCommand(), "-o", PathOf("figure.png"), "--labels", PathOf("labels.png"))).AssertFailed("must end in .tif or .tiff");
    }
}
