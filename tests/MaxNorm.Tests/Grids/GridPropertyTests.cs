using CsCheck;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

public class GridPropertyTests
{
    private const int BruteForceCells = 9;

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void AllThreeSolversAgree(string name) => Cases(name, mostCells: 60).ForAll(150, grid => SolveWithAll(name, grid.Size, grid.Costs));

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void AllThreeSolversAgreeOnOneRowOrColumn(string name) =>
        Gen.Select(Gen.Int[1, 150], Gen.Bool, Costs).ForAll(60, line =>
            SolveWithAll(name, line.Item2 ? new GridSize(line.Item1, 1) : new GridSize(1, line.Item1), line.Item3));

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void TheLabelsAreTheDefinedAnswer(string name) =>
        Cases(name, mostCells: 16).ForAll(60, grid =>
            Assert.Equal(DefinedAnswer.Of(Kinds.Named(name).List(grid.Size, grid.Costs)), SolveWithAll(name, grid.Size, grid.Costs).Labels));

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void TheLargestCostIsAlwaysMinimal(string name) =>
        Cases(name, BruteForceCells).ForAll(150, grid =>
            Assert.Equal(BruteForce.LargestCost(Kinds.Named(name).List(grid.Size, grid.Costs)), SolveWithAll(name, grid.Size, grid.Costs).Result.Cost));

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void TheSortedCostsAreMinimalWhenDifferentTermsDoNotTie(string name) =>
        Cases(name, BruteForceCells).ForAll(150, grid =>
        {
            GridCosts<int> costs = WithoutTiesBetweenTerms(grid.Costs);
            PlainProblem<int> problem = Kinds.Named(name).List(grid.Size, costs);
            Assert.Equal(BruteForce.SortedCosts(problem), problem.SortedCosts(SolveWithAll(name, grid.Size, costs).Labels));
        });

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void GeneratedAndIncrementalAgreeOnLargerGrids(string name) =>
        Cases(name, mostCells: 4000).ForAll(25, grid =>
            Kinds.Named(name).Answer(grid.Size, grid.Costs).AssertGivenBy(labels => Kinds.Named(name).Create(grid.Costs).Solve(grid.Size, labels)));

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void TheFixedSizeSolveGivesTheSameAnswer(string name) =>
        Costs.ForAll(60, costs =>
            Kinds.Named(name).Answer(Kinds.Tile, costs).AssertGivenBy(labels => ((IFixedSizeLabeler<int>)Kinds.Named(name).Create(costs)).Solve(labels)));

    private static Gen<GridCosts<int>> Costs =>
        Gen.Select(Gen.Int, Gen.OneOfConst(2, 3, 8, 1000), (seed, values) => RandomCosts.Varied<int>(seed, [.. Enumerable.Range(-values / 2, values)]));

    private static Gen<(GridSize Size, GridCosts<int> Costs)> Cases(string name, int mostCells) =>
        from depth in Gen.Int[1, Kinds.Named(name).Is3D ? (int)Math.Cbrt(mostCells) + 1 : 1]
        from height in Gen.Int[1, (int)Math.Sqrt(mostCells / depth) + 1]
        from width in Gen.Int[1, Math.Max(1, mostCells / depth / height)]
        from costs in Costs
        select (new GridSize(width, height, depth), costs);

    // Terms with the same two ends still tie, but they are copies of each other, and so stand or fall together.
    private static GridCosts<int> WithoutTiesBetweenTerms(GridCosts<int> costs) => costs with
    {
        Unary = (p, label) => (costs.Unary!(p, label) << 8) + (p.Index << 4) + 15,
        Pair = (p, q, a, b) => (costs.Pair(p, q, a, b) << 8) + (p.Index << 4) + q.Index,
    };

    private static Answer<int> SolveWithAll(string name, GridSize size, GridCosts<int> costs)
    {
        PlainProblem<int> problem = Kinds.Named(name).List(size, costs);
        var answer = Answer<int>.ByAspvall(problem);
        answer.AssertGivenBy(labels => IncrementalSolver.Solve(problem.ToLabelingProblem(), labels));
        answer.AssertGivenBy(labels => Kinds.Named(name).Create(costs.Guarded(size)).Solve(size, labels));
        return answer;
    }
}
