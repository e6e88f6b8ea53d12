using MaxNorm.Engines.Graphs;
using MaxNorm.Tests.Grids;

namespace MaxNorm.Tests.Engines.Graphs;

/// <summary>Shapes with known answers, on which a careless search does quadratic work. Ours must stay near-linear.</summary>
public class LargeGraphTests
{
    private const int Count = 300_001;
    private const int Hub = 0;
    private const int Dear = 2 * Count;
    private const long MostSearchSteps = 50L * Count;

    private readonly LabelingProblem<int> problem = new(Count);
    private readonly Random random = new(1);

    [Fact]
    public void EveryLeafOfAStarTakesItsCheaperLabel()
    {
        bool[] expected = new bool[Count];
        expected[Hub] = true;
        for (int leaf = 1; leaf < Count; leaf++)
        {
            int ifFalse = random.Next(Dear), ifTrue = random.Next(Dear);
            problem.AddPairwise(Hub, leaf, Dear + random.Next(Dear), Dear + random.Next(Dear), ifFalse, ifTrue);
            expected[leaf] = ifTrue < ifFalse;
        }

        AssertAnswer(vertex => expected[vertex]);
    }

    [Fact]
    public void AStarTiedByOneWayTermsRefusesToDiffer()
    {
        for (int leaf = 1; leaf < Count; leaf++)
        {
            Imply(Hub, true, leaf, true, Dear);
            Imply(leaf, true, Hub, true, Dear);
            problem.AddPairwise(Hub, leaf, 2, 0, 0, 2);
        }

        problem.AddUnary(Count - 1, 1, 0);
        AssertAnswer(_ => true);
    }

    [Fact]
    public void EachBladeOfAWindmillIsRefutedWithoutScanningTheHub()
    {
        for (int tip = 1; tip < Count; tip += 2)
        {
            Imply(tip, true, Hub, true, Dear);
            Imply(tip, true, tip + 1, false, Dear);
            Imply(tip + 1, false, Hub, false, Dear);
            problem.AddUnary(tip, 2, 0);
        }

        problem.AddUnary(Hub, 1, 0);
        AssertAnswer(vertex => vertex % 2 == 0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0)]
    [InlineData(-1)]
    public void AChainOfImplicationsGrowsFromEitherEnd(int slope)
    {
        bool[] expected = [.. Enumerable.Range(0, Count).Select(_ => random.Next(2) == 0)];
        for (int vertex = 1; vertex < Count; vertex++)
            Imply(vertex - 1, expected[vertex - 1], vertex, expected[vertex], Dear + (slope * vertex));

        problem.AddUnary(0, expected[0] ? 1 : 0, expected[0] ? 0 : 1);
        AssertAnswer(vertex => expected[vertex]);
    }

    [Fact]
    public void ALongRefutationIsSharedByAllWhoLeadToIt()
    {
        const int handle = Count / 2;
        for (int vertex = 1; vertex < handle; vertex++)
            Imply(vertex - 1, true, vertex, true, Dear);

        Imply(handle - 1, true, 0, false, Dear);
        for (int bristle = handle; bristle < Count; bristle++)
        {
            Imply(bristle, true, 0, true, Dear);
            problem.AddUnary(bristle, 2, 0);
        }

        problem.AddUnary(1, 1, 0);
        AssertAnswer(vertex => vertex is > 0 and < handle);
    }

    [Fact]
    public void EqualCostsGoInTermOrderEvenBesideAnOutlier()
    {
        for (int vertex = 0; vertex < Count; vertex++)
            problem.AddPairwise(vertex, (vertex + 1) % Count, 1, 0, 0, 1);

        // The ring is odd, so its last edge has to give way.
        problem.AddUnary(0, int.MaxValue, int.MinValue);
        Term? bottleneck = AssertAnswer(vertex => vertex % 2 == 0).Bottleneck;
        Assert.Equal((Count - 1, 0), (bottleneck?.First, bottleneck?.Second));
    }

    // Each outlier crowds the other costs into one bucket, which is too large to sort without splitting it again.
    [Fact]
    public void CrowdedCostsAreStillTakenDearestFirst()
    {
        bool[] expected = new bool[Count];
        problem.AddUnary(0, 0, int.MaxValue);
        problem.AddUnary(1, 0, 1 << 19);
        for (int vertex = 2; vertex < Count; vertex++)
        {
            int ifFalse = random.Next(1, 100), ifTrue = random.Next(1, 100);
            problem.AddUnary(vertex, ifFalse, 0);
            problem.AddUnary(vertex, 0, ifTrue);
            expected[vertex] = ifFalse >= ifTrue;
        }

        AssertAnswer(vertex => expected[vertex]);
    }

    [Fact]
    public void ARingOfImplicationsIsWalkedOnceForAllWhoWantToDiffer()
    {
        for (int vertex = 0; vertex < Count; vertex++)
        {
            Imply(vertex, true, (vertex + 1) % Count, true, Dear);
            problem.AddPairwise(vertex, (vertex + (Count / 2)) % Count, 2, 0, 0, 2);
        }

        problem.AddUnary(0, 1, 0);
        AssertAnswer(_ => true);
    }

    private void Imply(int u, bool a, int v, bool b, int cost) =>
        problem.AddPairwise(u, v, !a && b ? cost : 0, !a && !b ? cost : 0, a && b ? cost : 0, a && !b ? cost : 0);

    private LabelingResult<int> AssertAnswer(Func<int, bool> expected)
    {
        bool[] labels = new bool[Count];

        // The work is checked at every report of progress, the last included, so that a quadratic search fails early.
        SolveMonitor? monitor = null;
        monitor = new SolveMonitor(new Listener(_ => Assert.InRange(monitor!.SearchSteps, 0, MostSearchSteps)), default);
        LabelingResult<int> result = monitor.Run(IncrementalSolver.FindLabels, problem, labels);
        Assert.Empty(Enumerable.Range(0, Count).Where(vertex => labels[vertex] != expected(vertex)).Take(5));
        return result;
    }
}
