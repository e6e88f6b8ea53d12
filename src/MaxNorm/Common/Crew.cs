using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace MaxNorm.Common;

/// <summary>Work that several threads can do at once. It must get done even if only seat zero turns up.</summary>
internal interface ISharedWork
{
    /// <summary>Does a share of the work.</summary>
    /// <param name="seat">Zero on the calling thread; no two threads have one seat.</param>
    void Work(int seat);
}

/// <summary>
/// Lends pool threads to a solve, without allocating. The caller works too, and waits only for threads that have begun,
/// so a busy pool cannot block it. A thread that comes late finds the door shut, or helps with the next work.
/// </summary>
internal sealed unsafe class Crew : IThreadPoolWorkItem
{
    private const int IsOpen = 1 << 30;

    /// <summary>A few milliseconds of yielding: a sleep would outlast most waits.</summary>
    private const int SpinsBeforeSleep = 5000;

    private static readonly ContextCallback WorkInContext = crew => ((Crew)crew!).TakeSeat();

    private delegate*<void*, int, void> entry;
    private void* work;
    private ExecutionContext? context;
    private Exception? failure;
    private int seats;
    private int lastSeat;
    private int queued;

    // IsOpen, and the number of pool threads inside.
    private int door;

    /// <summary>Whether a thread has failed, so that the others should stop.</summary>
    public bool HasFailed => Volatile.Read(ref failure) is not null;

    /// <summary>Shares work, and throws the first failure once every thread has left it.</summary>
    /// <param name="crew">Null for the calling thread alone.</param>
    /// <param name="work">A variable on the stack, which cannot move.</param>
    /// <param name="seats">The most threads that may work.</param>
    public static void Run<TWork>(Crew? crew, ref TWork work, int seats)
        where TWork : struct, ISharedWork
    {
        if (crew is null || seats <= 1) work.Work(0);
        else crew.Run(&Enter<TWork>, Unsafe.AsPointer(ref work), seats);
    }

    void IThreadPoolWorkItem.Execute()
    {
        Interlocked.Decrement(ref queued);
        for (int seen; ((seen = Volatile.Read(ref door)) & IsOpen) != 0;)
        {
            if (Interlocked.CompareExchange(ref door, seen + 1, seen) != seen) continue;

            // Members see the caller's culture and async locals on every thread.
            if (context is null) TakeSeat();
            else ExecutionContext.Run(context, WorkInContext, this);
            Interlocked.Decrement(ref door);
            return;
        }
    }

    private static void Enter<TWork>(void* work, int seat)
        where TWork : struct, ISharedWork => Unsafe.AsRef<TWork>(work).Work(seat);

    private void Run(delegate*<void*, int, void> entry, void* work, int seats)
    {
        this.entry = entry;
        this.work = work;
        (this.seats, lastSeat, context) = (seats, 0, ExecutionContext.Capture());
        Interlocked.Exchange(ref door, IsOpen);
        Work(0);
        Interlocked.Add(ref door, -IsOpen);
        AwaitOthers();

        context = null;
        if (Interlocked.Exchange(ref failure, null) is { } first) ExceptionDispatchInfo.Throw(first);
    }

    private void TakeSeat()
    {
        int seat = Interlocked.Increment(ref lastSeat);
        if (seat < seats) Work(seat);
    }

    [SuppressMessage("Design", "CA1031", Justification = "Run throws it again on the calling thread.")]
    private void Work(int seat)
    {
        try
        {
            if (seat == 0) CallOthers();
            entry(work, seat);
        }
        catch (Exception thrown)
        {
            Interlocked.CompareExchange(ref failure, thrown, null);
        }
    }

    // Calls that the pool has not answered yet still count, so a starved pool's queue does not grow.
    private void CallOthers()
    {
        for (int wanted = seats - 1 - Volatile.Read(ref queued); wanted > 0; wanted--)
        {
            Interlocked.Increment(ref queued);
            ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }
    }

    // Nothing may end this wait early: the others still use the caller's stack.
    private void AwaitOthers()
    {
        for (SpinWait spinner = default; Volatile.Read(ref door) != 0;)
        {
            try
            {
                spinner.SpinOnce(SpinsBeforeSleep);
            }
            catch (ThreadInterruptedException interruption)
            {
                Interlocked.CompareExchange(ref failure, interruption, null);
            }
        }
    }
}
