namespace MaxNorm.Tests.Engines.Graphs;

public abstract class SolverContractTests
{
    private const int VertexCount = 150;

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void AProblemWithNoTermsCostsZero(int vertexCount)
    {
        bool[] labels = AllTrue(vertexCount);
        LabelingResult<int> result = Solve(new LabelingProblem<int>(vertexCount), labels);
        Assert.Equal((0, null), (result.Cost, result.Bottleneck));
        Assert.DoesNotContain(true, labels);
    }

    [Fact]
    public void BadArgumentsLeaveTheLabelsAlone()
    {
        bool[] labels = AllTrue(4);
        Assert.Throws<ArgumentNullException>(() => Solve(null!, labels));
        var error = Assert.Throws<ArgumentException>("labels", () => Solve(new LabelingProblem<int>(3), labels));
        Assert.StartsWith("The problem has 3 vertices, but there are 4 labels.", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(false, labels);
    }

    [Fact]
    public void ProgressRisesFromZeroToOne()
    {
        List<double> shares = [];
        Solve(Ring(), new bool[VertexCount], new Listener(shares.Add));
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal((0, 1), (shares[0], shares[^1]));
        Assert.InRange(shares.Count, 10, 102);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.9)]
    public void CancellingStopsTheSolveBeforeItsNextReport(double when)
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(share =>
        {
            Assert.False(source.IsCancellationRequested);
            if (share >= when)
                source.Cancel();
        });

        bool[] labels = AllTrue(VertexCount);
        Assert.Throws<OperationCanceledException>(() => Solve(Ring(), labels, listener, source.Token));
        Assert.DoesNotContain(false, labels);
    }

    [Fact]
    public void ATokenThatIsCancelledAlreadyStopsEvenAnEmptySolveUnheard() =>
        Assert.Throws<OperationCanceledException>(() => Solve(new LabelingProblem<int>(0), [], new Listener(_ => Assert.Fail()), new(canceled: true)));

    [Fact]
    public void AListenerThatThrowsAtTheEndLeavesTheLabelsAlone()
    {
        bool[] labels = AllTrue(VertexCount);
        Assert.Throws<IOException>(() => Solve(Ring(), labels, new Listener(share => _ = share < 1 ? share : throw new IOException())));
        Assert.DoesNotContain(false, labels);
    }

    [Fact]
    public void OneProblemCanBeSolvedOnSeveralThreads()
    {
        LabelingProblem<int> problem = Ring();
        bool[] expected = new bool[VertexCount];
        Solve(problem, expected);
        Parallel.For(0, 4, _ =>
        {
            bool[] labels = new bool[VertexCount];
            Solve(problem, labels);
            Assert.Equal(expected, labels);
        });
    }

    protected abstract LabelingResult<int> Solve(LabelingProblem<int> problem, bool[] labels, IProgress<double>? progress = null, CancellationToken cancellation = default);

    private static bool[] AllTrue(int count) => [.. Enumerable.Repeat(true, count)];

    private static LabelingProblem<int> Ring()
    {
        var random = new Random(1);
        var problem = new LabelingProblem<int>(VertexCount);
        for (int vertex = 0; vertex < VertexCount; vertex++)
            problem.AddPairwise(vertex, (vertex + 1) % VertexCount, random.Next(), random.Next(), random.Next(), random.Next());

        return problem;
    }

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}

public class IncrementalSolverContractTests : SolverContractTests
{
    protected override LabelingResult<int> Solve(LabelingProblem<int> problem, bool[] labels, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        IncrementalSolver.Solve(problem, labels, progress, cancellation);
}

public class AspvallSolverContractTests : SolverContractTests
{
    protected override LabelingResult<int> Solve(LabelingProblem<int> problem, bool[] labels, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        AspvallSolver.Solve(problem, labels, progress, cancellation);
}
