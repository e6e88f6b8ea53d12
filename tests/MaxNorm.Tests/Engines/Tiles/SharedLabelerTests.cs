using System.Runtime.CompilerServices;
using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>What sharing a solve among threads does to the labeler and to the calling thread.</summary>
[Collection(nameof(ThreadTests))]
public partial class SharedLabelerTests
{
    // Only keeps a failure from hanging the run.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly GridSize Size = new(60, 50);

    [Fact]
    public void AnInterruptionStaysPendingUntilTheSolveHasReturned()
    {
        using var rig = new Rig<int>(Kinds.Named("symmetric"), Size);
        using GridWorkspace workspace = TinyTiles.Workspace(Size, threads: 2, new Random(1));
        Answer<int> answer = rig.Answer;
        Thread caller = Thread.CurrentThread;
        int helperCalls = 0;

        // The helper interrupts the caller, and then keeps it waiting long enough to sleep.
        var labeler = new SymmetricLabeler(rig.Costs.Watched((_, _) =>
        {
            if (Thread.CurrentThread == caller)
            {
                for (long start = Environment.TickCount64; Volatile.Read(ref helperCalls) == 0;)
                    Assert.True(Environment.TickCount64 - start < Patience.TotalMilliseconds);
            }
            else if (Interlocked.Increment(ref helperCalls) == 1)
            {
                caller.Interrupt();
                Thread.Sleep(300);
            }
        }));
        bool[] labels = new bool[Size.CellCount];

        LabelingResult<int> result = labeler.Solve(workspace, labels);

        Assert.Throws<ThreadInterruptedException>(() => Thread.Sleep(0));
        Assert.Equal(answer.Result, result);
        Assert.Equal(answer.Labels, labels);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public unsafe void AStructWithReferencesLeavesTheStackOnlyForThreads(int threads, bool staysInPlace)
    {
        using GridWorkspace workspace = TinyTiles.Workspace(Size, threads, new Random(1));
        var labeler = new Locating { Cut = [1] };

        labeler.Solve(workspace, new bool[Size.CellCount]);

        Assert.NotEqual(0, labeler.Address);
        Assert.Equal(staysInPlace, labeler.Address == (nint)Unsafe.AsPointer(ref labeler));
    }

    [Fact]
    public void ThreadedSolvesAfterTheFirstAllocateNothingOnAnyThread()
    {
        using GridWorkspace workspace = TinyTiles.Workspace(Size, threads: 2, new Random(1));
        int caller = Environment.CurrentManagedThreadId;
        bool wasHelped = false;
        var labeler = new Calling(() =>
        {
            if (Environment.CurrentManagedThreadId != caller)
                wasHelped = true;
        });
        bool[] labels = new bool[Size.CellCount];

        // The pool and the test runner allocate now and then, so the least of several counts is what a solve takes.
        long least = long.MaxValue;
        for (int round = 0; round < 2000 && least > 0; round++, wasHelped = false)
        {
            long before = GC.GetTotalAllocatedBytes(precise: true);
            labeler.Solve(workspace, labels);
            labeler.Solve(workspace, labels, new GridBox(10, 10, 20, 20));
            if (wasHelped)
                least = Math.Min(least, GC.GetTotalAllocatedBytes(precise: true) - before);
        }

        Assert.Equal(0, least);
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Calling(Action onCall)
    {
        [Pairwise] private static ReadOnlySpan<int> Attract => [0, 1, 1, 0];

        [Seed]
        private bool? Side(Cell p)
        {
            onCall();
            return p.X == 0 ? p.Y > 9 : null;
        }
    }

#pragma warning disable MXN108 // The member notes where the labeler is.
    [GridLabeler(Neighborhood.Four)]
    private partial struct Locating
    {
        public int[] Cut;
        public nint Address;

        [Pairwise]
        private unsafe int Link(Cell p, Cell q, bool differ)
        {
            Address = (nint)Unsafe.AsPointer(ref this);
            return differ ? Cut[0] : 0;
        }
    }
#pragma warning restore MXN108
}
