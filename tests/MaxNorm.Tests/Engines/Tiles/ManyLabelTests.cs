using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

public partial class ManyLabelTests
{
    private enum Tissue : sbyte
    {
        Air,
        Fat = -128,
        Bone = 127,
    }

    [Fact]
    public void TheLargestCostIsTheLeastOfAllLabelings()
    {
        var random = new Random(1);
        int[] palette = [0, -5, 77];
        for (int round = 0; round < 300; round++)
        {
            var canvas = Canvas.Draw(random, palette, longestSide: 3);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, 1, random);
            int[] labels = new int[canvas.Size.CellCount];
            PlainRegions problem = canvas.ListRegions();

            int cost = canvas.Solve(workspace, labels).Cost;

            Assert.Equal(problem.LeastCostByBruteForce(palette), cost);
            Assert.Equal(problem.Terms.Select(term => term.Cost(labels)).DefaultIfEmpty().Max(), cost);
        }
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(3, 1000)]
    public void RandomTopologiesOnTinyTilesEqualThePlainReference(int threads, int labels)
    {
        var random = new Random(labels);
        int[] palette = [int.MinValue, 0, .. Enumerable.Range(2, labels - 2).Select(_ => random.Next())];
        for (int round = 0; round < 400; round++)
        {
            var canvas = Canvas.Draw(random, palette, longestSide: 44);
            using GridWorkspace workspace = TinyTiles.Workspace(canvas.Size, threads, random);
            canvas.AssertSolves(workspace);
        }
    }

    [Fact]
    public void AMillionLabelsEachFillTheirOwnPairOfCells()
    {
        var size = new GridSize(2000, 1000);
        uint[] labels = new uint[size.CellCount];
        using GridWorkspace workspace = Dominoes.CreateWorkspace(size, threads: 2);

        LabelingResult<byte> result = default(Dominoes).Solve(workspace, labels);

        Assert.True(labels.Select((label, index) => label == uint.MaxValue - (uint)(index / 2)).All(isRight => isRight));
        Assert.Equal(new LabelingResult<byte>(1, new Term(0, size.Width, isUnary: false)), result);
        Assert.InRange(Dominoes.WorkspaceBytes(new GridSize(2048, 2048)), 1, 8 * 2048 * 2048);
    }

    [Fact]
    public void AWideVolumeOfPreferencesEqualsThePlainReference()
    {
        // A tile then has more grounds than 16 bits can number.
        var size = new GridSize(70, 40, 40);
        Tissue[] palette = Enum.GetValues<Tissue>(), labels = new Tissue[size.CellCount];
        var costs = new GridCosts<int>((p, q, a, b) => a == b ? 0 : RandomCosts.Below(900, p.Index, q.Index)) { Unary = (p, _) => RandomCosts.Below(700, p.Index) };
        Tissue Guess(int index) => palette[RandomCosts.Below(3, index, 1)];
        var terms = GridTerms.List(size, Axes.None, costs, Step.Of(Neighborhood.Six).Select(step => (step, costs.Pair))).Terms
            .Select(term => term.IsUnary ? new RegionTerm(term.First, term.First, 0, term.Cost00, (int)Guess(term.First)) : new(term.First, term.Second, 0, term.Cost01));
        var expected = new PlainRegions(new int?[labels.Length], [.. terms]).Solve();

        LabelingResult<float> result = new Guessed(p => new(Guess(p.Index), costs.Unary!(p, true)), (p, q) => costs.Symmetric(p, q, true)).Solve(size, labels);

        Assert.Equal(expected.Labels, labels.Select(label => (int)label));
        Assert.Equal((expected.Result.Cost, expected.Result.Bottleneck), ((int)result.Cost, result.Bottleneck));
    }

    [Theory]
    [InlineData(-1f, 1f, typeof(InvalidOperationException), "Guessed.Guess repels at cell 7 at (1, 2, 0)")]
    [InlineData(1f, -1f, typeof(InvalidOperationException), "Guessed.Cut repels at cell 7 at (1, 2, 0) and cell 8 at (2, 2, 0)")]
    [InlineData(float.NaN, 1f, typeof(NotFiniteNumberException), "Guessed.Guess gave NaN for cell 7")]
    [InlineData(1f, float.NaN, typeof(NotFiniteNumberException), "Guessed.Cut gave NaN for cell 7")]
    public void AnUnfitCostIsNamedAndLeavesTheLabels(float preference, float cut, Type failure, string message)
    {
        var labeler = new Guessed(p => new(Tissue.Fat, p.Index == 7 ? preference : -0f), (p, _) => p.Index == 7 ? cut : 1);
        Tissue[] labels = [.. Enumerable.Repeat(Tissue.Bone, 9)];

        Assert.Throws(failure, () => labeler.Solve(new GridSize(3, 3), labels)).AssertMentions(message);
        Assert.All(labels, label => Assert.Equal(Tissue.Bone, label));
    }

    [Fact]
    public void ASolveAndAnEditAllocateNothing()
    {
        var size = new GridSize(300, 200);
        uint[] labels = new uint[size.CellCount];
        using GridWorkspace workspace = Dominoes.CreateWorkspace(size);

        long before = GC.GetAllocatedBytesForCurrentThread();
        default(Dominoes).Solve(workspace, labels);
        default(Dominoes).Solve(workspace, labels, new GridBox(100, 100, 9, 9));

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [GridLabeler(Neighborhood.Four)]
    private readonly partial struct Dominoes
    {
        [Seed] private static uint? Marker(Cell p) => p.X % 2 == 0 ? uint.MaxValue - (uint)(p.Index / 2) : null;

        [Pairwise] private static byte Cut(Cell p, Cell q, bool differ) => (byte)(!differ ? 0 : p.Y == q.Y && p.X % 2 == 0 ? 2 : 1);
    }

    [GridLabeler(Neighborhood.Six)]
    private sealed partial class Guessed(Func<Cell, Preference<Tissue, float>> guess, Func<Cell, Cell, float> cut)
    {
        [Unary] private Preference<Tissue, float> Guess(Cell p) => guess(p);

        [Pairwise] private float Cut(Cell p, Cell q, bool differ) => differ ? cut(p, q) : 0;
    }
}
