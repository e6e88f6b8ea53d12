using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>What goes wrong while threads share a solve with general tables, and what such a solve may take.</summary>
public sealed class SharedMishapTests : IDisposable
{
    private static readonly GridSize Size = new(233, 211);
    private static readonly int Cells = (int)Size.CellCount;

    // One labeling avoids all but the cheapest levels. So its cost is not known before the last band,
    // and threads sweep, sort and measure.
    private static readonly GridCosts<int> Costs =
        new((p, q, a, b) => (a == Best(p), b == Best(q)) switch
        {
            (true, true) => 1,
            (false, false) => 0,
            _ => 2 + RandomCosts.Below(1_000_000, p.Index, q.Index, a ? 1 : 0),
        })
        {
            Unary = (p, label) => label == Best(p) ? 0 : 2 + RandomCosts.Below(1_000_000, p.Index),
        };

    private static readonly Lazy<Answer<int>> Expected = new(() => Kinds.Named("general").Answer(Size, Costs));

    private readonly GridWorkspace workspace = GeneralLabeler.CreateWorkspace(Size, threads: 3);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void AWorkersExceptionComesThroughOnceNoMemberRuns()
    {
        var thrown = new FormatException();
        int arrivals = 0, running = 0;
        void FailOrLinger()
        {
            int arrival = Interlocked.Increment(ref arrivals);
            Interlocked.Increment(ref running);
            if (arrival <= 2) Thread.Sleep(50 * arrival);
            Interlocked.Decrement(ref running);
            if (arrival == 1) throw thrown;
        }

        var labeler = new GeneralLabeler(new Company().Join(Costs, FailOrLinger));
        Assert.Same(thrown, Failure.LeavesLabels<FormatException>(Cells, labels => labeler.Solve(workspace, labels)));
        Assert.Equal(0, running);
        AssertWorkspaceSolves();
    }

    [Fact]
    public void AnExceptionComesThroughFromEveryPass()
    {
        int calls = 0, failing = 0;
        bool Fails(Cell p, Cell q) => p.Index == Cells / 2 && q.Index == p.Index + 1 && ++calls == failing;
        var labeler = new GeneralLabeler(Costs.Watched((p, q) => _ = Fails(p, q) ? throw new FormatException() : 0));
        labeler.Solve(workspace, new bool[Cells]);
        Assert.True(calls % 4 == 1, "The last pass does not measure.");

        for (failing = calls; failing > 0; failing -= 4)
        {
            calls = 0;
            Failure.LeavesLabels<FormatException>(Cells, labels => labeler.Solve(workspace, labels));
        }

        AssertWorkspaceSolves();
    }

    [Fact]
    public void CancellingOnAWorkerStopsEveryThreadWithinARun()
    {
        using var source = new CancellationTokenSource();
        int late = 0;
        GridCosts<int> counted = Costs.Watched((_, _) => Interlocked.Add(ref late, source.IsCancellationRequested ? 1 : 0));
        var labeler = new GeneralLabeler(new Company().Join(counted, source.Cancel));

        var stop = Failure.LeavesLabels<OperationCanceledException>(
            Cells, labels => labeler.Solve(workspace, labels, source.Token));
        Assert.Equal(source.Token, stop.CancellationToken);
        Assert.InRange(late, 1, 3 * Size.Width * 10);
        AssertWorkspaceSolves();
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    [InlineData(0.7)]
    public void AListenerCanCancelOrThrowWhileOthersWorkAhead(double share)
    {
        using var source = new CancellationTokenSource();
        var labeler = new GeneralLabeler(Costs);
        Listener Past(Action action) => new(done => (done > share && done < 1 ? action : null)?.Invoke());

        Failure.LeavesLabels<OperationCanceledException>(
            Cells, labels => labeler.Solve(workspace, labels, Past(source.Cancel), source.Token));
        Failure.LeavesLabels<FormatException>(
            Cells, labels => labeler.Solve(workspace, labels, Past(() => throw new FormatException())));
        AssertWorkspaceSolves();
    }

    [Fact]
    public void ProgressRisesOnTheCallingThread()
    {
        var company = new Company();
        List<double> heard = [];
        var listener = new Listener(
            done => heard.Add(company.IsCaller ? done : throw new InvalidOperationException("A worker reported progress.")));

        Expected.Value.AssertGivenBy(labels => new GeneralLabeler(company.Join(Costs)).Solve(workspace, labels, listener));
        Assert.True(company.HasCome && heard.Count > 20);
        Assert.Equal(heard.Distinct().Order(), heard);
        Assert.Equal(1, heard[^1]);
    }

    [Fact]
    public void AWorkerThatDisposesTheWorkspaceLetsTheSolveFinish()
    {
        var labeler = new GeneralLabeler(new Company().Join(Costs, workspace.Dispose));

        Expected.Value.AssertGivenBy(labels => labeler.Solve(workspace, labels));
        Assert.Throws<ObjectDisposedException>(() => labeler.Solve(workspace, new bool[Cells]));
    }

    [Fact]
    public void ImpureMembersEndInSomeLabelingOrAnException()
    {
        foreach (Func<int, int> impurity in UnrulyMemberTests.Impurities)
        {
            var company = new Company();
            var labeler = new GeneralLabeler(company.Join(UnrulyMemberTests.Impure(Size, impurity)));
            UnrulyMemberTests.AssertContained(Size, labels => labeler.Solve(workspace, labels.Span));
            Assert.True(company.HasCome);
            AssertWorkspaceSolves();
        }
    }

    // The last call is in the last pass, after which the caller only waits for its helpers and writes the labels.
    [Theory]
    [InlineData(0.0)]
    [InlineData(0.5)]
    [InlineData(1.0)]
    public void AnInterruptThrowsBeforeAnyLabelIsWrittenOrStaysPending(double shareOfCalls)
    {
        int allCalls = 0;
        new GeneralLabeler(Costs.Watched((_, _) => Interlocked.Increment(ref allCalls))).Solve(workspace, new bool[Cells]);
        for (int round = 0; round < 4; round++)
        {
            // Where a helper makes the chosen call, its sleep keeps the caller waiting.
            Thread caller = Thread.CurrentThread;
            int calls = 0, chosen = Math.Max(1, (int)(shareOfCalls * allCalls));
            AssertSurvivesAnInterrupt(new GeneralLabeler(Costs.Watched((_, _) =>
            {
                if (Interlocked.Increment(ref calls) != chosen) return;
                caller.Interrupt();
                if (Thread.CurrentThread != caller) Thread.Sleep(30);
            })));
        }

        AssertWorkspaceSolves();
    }

    [Fact]
    public void AnInterruptAtTheLastReportOfProgressStaysPending()
    {
        var listener = new Listener(done => (done == 1 ? Thread.CurrentThread : null)?.Interrupt());
        Assert.True(AssertSurvivesAnInterrupt(new GeneralLabeler(Costs), listener));
    }

    // The pool allocates on the caller's thread when it starts a thread or grows its queue, but not in every solve.
    [Fact]
    public void ASolveAllocatesNothing()
    {
        var labeler = new GeneralLabeler(Costs);
        bool[] labels = new bool[Cells];
        long BytesOfASolve()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            labeler.Solve(workspace, labels);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Contains(0, Enumerable.Range(0, 20).Select(_ => BytesOfASolve()));
    }

    private static bool Best(Cell p) => RandomCosts.Below(2, p.Index, -1) == 1;

    /// <returns>Whether the solve succeeded.</returns>
    private bool AssertSurvivesAnInterrupt(GeneralLabeler labeler, Listener? listener = null)
    {
        bool[] expected = Expected.Value.Labels, before = Array.ConvertAll(expected, label => !label), labels = [.. before];
        try
        {
            labeler.Solve(workspace, labels, listener);
        }
        catch (ThreadInterruptedException)
        {
            Assert.True(labels.AsSpan().SequenceEqual(before), "The interrupted solve wrote labels.");
            return false;
        }

        Assert.Throws<ThreadInterruptedException>(() => Thread.Sleep(1));
        Assert.True(labels.AsSpan().SequenceEqual(expected));
        return true;
    }

    private void AssertWorkspaceSolves() =>
        Expected.Value.AssertGivenBy(labels => new GeneralLabeler(Costs).Solve(workspace, labels));
}
