using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>These tests wait for pool threads or hold them all, so no other test runs beside them.</summary>
[CollectionDefinition(nameof(ThreadTests), DisableParallelization = true)]
[Collection(nameof(ThreadTests))]
public sealed class ThreadTests : IDisposable
{
    private const int Cells = 60 * 50;

    // Only keeps a failure from hanging the run.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly GridSize Size = new(60, 50);

    private readonly Rig<int> rig = new(Kinds.Named("symmetric"), Size);
    private readonly GridWorkspace workspace = TinyTiles.Workspace(Size, threads: 3, new Random(1));

    public void Dispose()
    {
        rig.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public void AFailureOnAnotherThreadArrivesUnwrappedOnceNoMemberRuns()
    {
        for (int round = 0; round < 100; round++)
        {
            var thrown = new FormatException();
            int running = 0, calls = 0, failAt = 1 + (round % 7);
            SymmetricLabeler labeler = OnOtherThreads(() =>
            {
                Interlocked.Increment(ref running);
                int call = Interlocked.Increment(ref calls);
                Thread.SpinWait(call == failAt ? 0 : 2000);
                Interlocked.Decrement(ref running);
                _ = call == failAt ? throw thrown : 0;
            }, until: () => Volatile.Read(ref calls) >= failAt);

            Assert.Same(thrown, Failure.LeavesLabels<FormatException>(Cells, labels => labeler.Solve(workspace, labels)));
            Assert.Equal(0, Volatile.Read(ref running));
        }

        rig.Answer.AssertGivenBy(labels => rig.Labeler.Solve(workspace, labels));
    }

    [Fact]
    public void TheCallerWaitsForAMemberThatOutlastsItsOwnFailure()
    {
        int caller = Environment.CurrentManagedThreadId, running = 0;
        using var hasFailed = new ManualResetEventSlim();
        var labeler = new SymmetricLabeler(rig.Costs.Watched((_, _) =>
        {
            if (Environment.CurrentManagedThreadId == caller)
            {
                Assert.True(SpinWait.SpinUntil(() => Volatile.Read(ref running) > 0, Patience));
                hasFailed.Set();
                throw new FormatException();
            }

            if (hasFailed.IsSet)
                return;
            Interlocked.Increment(ref running);
            hasFailed.Wait(Patience);
            Thread.Sleep(100);
            Interlocked.Decrement(ref running);
        }));

        Failure.LeavesLabels<FormatException>(Cells, labels => labeler.Solve(workspace, labels));
        Assert.Equal(0, Volatile.Read(ref running));
    }

    [Fact]
    public void ACancellationOnAnotherThreadStopsTheSolve()
    {
        for (int round = 0; round < 50; round++)
        {
            using var source = new CancellationTokenSource();
            SymmetricLabeler labeler = OnOtherThreads(source.Cancel, until: () => source.IsCancellationRequested);

            Assert.Equal(source.Token, Failure.LeavesLabels<OperationCanceledException>(Cells, labels => labeler.Solve(workspace, labels, source.Token)).CancellationToken);
        }

        rig.Answer.AssertGivenBy(labels => rig.Labeler.Solve(workspace, labels));
    }

    [Fact]
    public void DisposalOnAnotherThreadLetsTheSolveFinish()
    {
        bool isDisposed = false;
        SymmetricLabeler labeler = OnOtherThreads(
            () =>
            {
                workspace.Dispose();
                Volatile.Write(ref isDisposed, true);
            },
            until: () => Volatile.Read(ref isDisposed));

        rig.Answer.AssertGivenBy(labels => labeler.Solve(workspace, labels));
        Failure.LeavesLabels<ObjectDisposedException>(Cells, labels => labeler.Solve(workspace, labels));
    }

    [Fact]
    public void OtherThreadsSeeTheCallersContextButNeverReportProgress()
    {
        var ambient = new AsyncLocal<int> { Value = 7 };
        int seen = 0;
        List<(double Share, int Thread)> reports = [];
        SymmetricLabeler labeler = OnOtherThreads(() => Volatile.Write(ref seen, 1 + ambient.Value), until: () => Volatile.Read(ref seen) != 0);

        rig.Answer.AssertGivenBy(labels => labeler.Solve(workspace, labels, new Listener(share => reports.Add((share, Environment.CurrentManagedThreadId)))));

        Assert.Equal(8, seen);
        Assert.Equal(reports.Select(report => report.Share).Order().Select(share => (share, Environment.CurrentManagedThreadId)), reports);
        Assert.Equal(1, reports[^1].Share);
    }

    [Fact]
    public void AStarvedPoolNeitherBlocksASolveNorPilesUpItsWork()
    {
        Answer<int> answer = rig.Answer;
        var release = new TaskCompletionSource();
        ThreadPool.GetMaxThreads(out int most, out int ports);
        ThreadPool.GetMinThreads(out int least, out _);
        Assert.True(ThreadPool.SetMaxThreads(Math.Max(least, Environment.ProcessorCount), ports));
        try
        {
            for (int blocker = 0; blocker < ThreadPool.ThreadCount + least + Environment.ProcessorCount; blocker++)
                ThreadPool.QueueUserWorkItem(_ => SpinWait.SpinUntil(() => release.Task.IsCompleted, Patience));
            long waiting = ThreadPool.PendingWorkItemCount;
            int caller = Environment.CurrentManagedThreadId;
            var labeler = new SymmetricLabeler(rig.Costs.Watched((_, _) => Assert.Equal(caller, Environment.CurrentManagedThreadId)));

            for (int round = 0; round < 30; round++)
                answer.AssertGivenBy(labels => labeler.Solve(workspace, labels));

            Assert.InRange(ThreadPool.PendingWorkItemCount, 0, waiting + 20);
        }
        finally
        {
            release.SetResult();
            ThreadPool.SetMaxThreads(most, ports);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(int.MinValue)]
    public void FewerThanOneThreadIsRefused(int threads) => Assert.All<Action>(
        [
            () => SymmetricLabeler.CreateWorkspace(Size, threads),
            () => SymmetricLabeler.WorkspaceBytes(Size, threads),
            () => GeneralLabeler.CreateWorkspace(Size, threads),
            () => GeneralLabeler.WorkspaceBytes(Size, threads),
        ],
        use => Assert.Throws<ArgumentOutOfRangeException>(nameof(threads), use));

    [Fact]
    public void MoreThreadsThanTilesCostNothing()
    {
        using GridWorkspace crowded = SymmetricLabeler.CreateWorkspace(Size, int.MaxValue);

        Assert.Equal(SymmetricLabeler.WorkspaceBytes(Size), SymmetricLabeler.WorkspaceBytes(Size, int.MaxValue));
        rig.Answer.AssertGivenBy(labels => rig.Labeler.Solve(crowded, labels));
    }

    /// <summary>A labeler whose members do something on other threads, and on the caller's wait until that has had its effect.</summary>
    private SymmetricLabeler OnOtherThreads(Action action, Func<bool> until)
    {
        int caller = Environment.CurrentManagedThreadId;
        return new(rig.Costs.Watched((_, _) =>
        {
            if (Environment.CurrentManagedThreadId != caller)
                action();
            else
                Assert.True(SpinWait.SpinUntil(until, Patience));
        }));
    }
}
