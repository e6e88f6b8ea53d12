namespace MaxNorm.Samples.Tests;

/// <summary>The comparison in docs/costs.md: both methods look for a disc, given the same costs.</summary>
public sealed class GraphCutComparisonTests
{
    private const int Side = 48;
    private const int Radius = 15;
    private const int Middle = Side / 2;
    private const int Certain = 1_000_000;

    private static readonly Cell[] Cells = [.. Enumerable.Range(0, Side * Side).Select(new GridSize(Side, Side).CellAt)];
    private static readonly bool[] Disc = Array.ConvertAll(Cells, cell => Distance(cell) < Radius);

    [Fact]
    public void OnlyGraphCutNeedsItsCostsOnTheRightScale()
    {
        var random = new Random(1);
        int[] gray = Array.ConvertAll(Disc, inside => (inside ? 160 : 80) + random.Next(-5, 6));

        Assert.Equal(697, Disc.Count(inside => inside));
        Assert.Equal((0, 696), WrongCells(CenterAndBorderSeeds, (p, q) => 256 - Math.Abs(gray[p] - gray[q])));
        Assert.Equal((0, 0), WrongCells(CenterAndBorderSeeds, (p, q) => Likeness(gray[p] - gray[q])));
    }

    [Fact]
    public void MaxNormPrefersAFaintWholeOutlineToAStrongOneWithAGap()
    {
        static bool IsInGap(Cell cell) => cell.X > Middle && cell.Y == Middle;
        static int Contrast(Cell p, Cell q) =>
            Disc[p.Index] != Disc[q.Index] && !IsInGap(p) ? 80 : Distance(p) < Radius + 6 != Distance(q) < Radius + 6 ? 10 : 0;

        Assert.Equal((672, 0), WrongCells(CenterAndBorderSeeds, (p, q) => Likeness(Contrast(Cells[p], Cells[q]))));
    }

    [Fact]
    public void MaxNormKeepsAllTheNoiseOrLosesTheWholeShape()
    {
        var random = new Random(1);
        bool[] noisy = Array.ConvertAll(Disc, inside => inside != (random.Next(10) == 0));
        (int, int) Data(Cell cell) => noisy[cell.Index] ? (10, 0) : (0, 10);

        Assert.Equal(217, Wrong(noisy));
        Assert.Equal((217, 21), WrongCells(Data, (_, _) => 8));
        Assert.Equal((697, 15), WrongCells(Data, (_, _) => 12));
    }

    [Fact]
    public void TheGraphCutFindsTheLeastSum()
    {
        const int Count = 8;
        var random = new Random(1);
        for (int trial = 0; trial < 50; trial++)
        {
            (int IfFalse, int IfTrue)[] unary = [.. Enumerable.Range(0, Count).Select(_ => (random.Next(30), random.Next(30)))];
            (int U, int V, int Cost)[] edges = [.. from u in Enumerable.Range(0, Count) from v in Enumerable.Range(0, u) select (u, v, random.Next(5))];
            int Sum(Func<int, bool> label) =>
                unary.Select((costs, v) => label(v) ? costs.IfTrue : costs.IfFalse).Sum() + edges.Sum(edge => label(edge.U) != label(edge.V) ? edge.Cost : 0);

            var cut = new GraphCut(Count);
            foreach ((int v, (int ifFalse, int ifTrue)) in unary.Index())
                cut.AddUnary(v, ifFalse, ifTrue);
            foreach ((int u, int v, int cost) in edges)
                cut.AddEdge(u, v, cost);
            bool[] labels = cut.Solve();

            Assert.Equal(Enumerable.Range(0, 1 << Count).Min(bits => Sum(v => (bits >> v & 1) == 1)), Sum(v => labels[v]));
        }
    }

    private static double Distance(Cell cell) => double.Hypot(cell.X - Middle, cell.Y - Middle);

    private static int Likeness(int step) => (int)(1000 * Math.Exp(-step * step / 800.0));

    private static (int IfFalse, int IfTrue) CenterAndBorderSeeds(Cell cell) => Distance(cell) == 0 ? (Certain, 0) : cell.X == 0 ? (0, Certain) : (0, 0);

    private static int Wrong(bool[] labels) => Cells.Count(cell => labels[cell.Index] != Disc[cell.Index]);

    private static (int MaxNorm, int GraphCut) WrongCells(Func<Cell, (int IfFalse, int IfTrue)> unary, Func<int, int, int> ifDifferent)
    {
        var problem = new LabelingProblem<int>(Cells.Length);
        var cut = new GraphCut(Cells.Length);
        void Join(int p, int q)
        {
            problem.AddPairwise(p, q, 0, ifDifferent(p, q), ifDifferent(p, q), 0);
            cut.AddEdge(p, q, ifDifferent(p, q));
        }

        foreach (Cell cell in Cells)
        {
            (int ifFalse, int ifTrue) = unary(cell);
            problem.AddUnary(cell.Index, ifFalse, ifTrue);
            cut.AddUnary(cell.Index, ifFalse, ifTrue);
            if (cell.X + 1 < Side)
                Join(cell.Index, cell.Index + 1);
            if (cell.Y + 1 < Side)
                Join(cell.Index, cell.Index + Side);
        }

        bool[] labels = new bool[Cells.Length];
        IncrementalSolver.Solve(problem, labels);
        return (Wrong(labels), Wrong(cut.Solve()));
    }
}
