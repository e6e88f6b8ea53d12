namespace MaxNorm.Tests.Problems;

public class LabelingProblemTests
{
    [Fact]
    public void AnUnsupportedCostTypeIsNamed()
    {
        Assert.Contains("Decimal", Assert.Throws<NotSupportedException>(() => new LabelingProblem<decimal>(1)).Message, StringComparison.Ordinal);
        Assert.Throws<NotSupportedException>(() => new LabelingProblem<Half>(1));
        Assert.Throws<NotSupportedException>(() => new LabelingProblem<Int128>(1));
        Assert.Throws<NotSupportedException>(() => new LabelingProblem<char>(1));
    }

    [Fact]
    public void TheVertexCountHasAStatedLimit()
    {
        Assert.Equal(GridSize.MaxCells, new LabelingProblem<int>(GridSize.MaxCells).VertexCount);
        Assert.Throws<ArgumentOutOfRangeException>(() => new LabelingProblem<int>(-1));
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => new LabelingProblem<int>(GridSize.MaxCells + 1));
        Assert.Contains("268435456", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void AVertexOutOfRangeIsRefusedWithItsValue(int vertex)
    {
        var problem = new LabelingProblem<int>(3);
        Assert.Equal(vertex, Assert.Throws<ArgumentOutOfRangeException>(nameof(vertex), () => problem.AddUnary(vertex, 1, 1)).ActualValue);
        Assert.Throws<ArgumentOutOfRangeException>("u", () => problem.AddPairwise(vertex, 0, 1, 1, 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("v", () => problem.AddPairwise(0, vertex, 1, 1, 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>(nameof(vertex), () => problem.Pin(vertex, true));
        Assert.Equal(0, problem.Evaluate(new bool[3]));
    }

    [Fact]
    public void ANaNIsRefusedWithItsVerticesAndLabels()
    {
        var problem = new LabelingProblem<float>(3);
        Assert.Equal(
            "The cost of the unary term (2) is NaN for the label true.",
            Assert.Throws<NotFiniteNumberException>(() => problem.AddUnary(2, 5, float.NaN)).Message);
        Assert.Equal(
            "The cost of the pairwise term (2, 1) is NaN for the labels (true, false).",
            Assert.Throws<NotFiniteNumberException>(() => problem.AddPairwise(2, 1, 5, 5, float.NaN, 5)).Message);
        Assert.Equal(
            "The cost of the pairwise term (1, 1) is NaN for the labels (true, true).",
            Assert.Throws<NotFiniteNumberException>(() => problem.AddPairwise(1, 1, 5, 5, 5, float.NaN)).Message);
        Assert.Throws<NotFiniteNumberException>(() => problem.AddPairwise(2, 1, float.NaN, 5, 5, 5));
        Assert.Throws<NotFiniteNumberException>(() => problem.AddPairwise(2, 1, 5, float.NaN, 5, 5));
        Assert.Equal(0, problem.Evaluate(new bool[3]));
    }

    [Fact]
    public void ASelfLoopHasOnlyItsDiagonal()
    {
        var problem = new LabelingProblem<double>(1);
        problem.AddPairwise(0, 0, 7, double.NaN, -100, 4);
        Assert.Equal(7, problem.Evaluate([false]));
        Assert.Equal(4, IncrementalSolver.Solve(problem, new bool[1]).Cost);
    }

    [Fact]
    public void AContradictoryPinIsRefusedAndTheFirstStays()
    {
        var problem = new LabelingProblem<int>(2);
        problem.Pin(1, true);
        problem.Pin(1, true);
        Assert.StartsWith("Vertex 1 is pinned to true", Assert.Throws<ArgumentException>(() => problem.Pin(1, false)).Message, StringComparison.Ordinal);

        bool[] labels = new bool[2];
        IncrementalSolver.Solve(problem, labels);
        Assert.Equal([false, true], labels);
    }

    [Fact]
    public void EvaluateTakesAnyLabelingOfTheRightLength()
    {
        var problem = new LabelingProblem<int>(2);
        problem.AddPairwise(1, 0, -1, -2, -3, -4);
        problem.Pin(0, false);
        Assert.Equal(-2, problem.Evaluate([true, false]));
        Assert.Throws<ArgumentException>("labels", () => problem.Evaluate([true]));
    }
}
