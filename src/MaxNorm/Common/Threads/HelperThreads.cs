using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace MaxNorm.Common;

/// <summary>
/// Lends pool threads to a workspace's solves. The caller works too, and waits only for helpers that have begun, so a busy
/// pool cannot block it. A helper that starts after the work has ended either leaves at once or joins the next work.
/// </summary>
/// <remarks>
/// <see cref="Run"/> throws only what the work throws. So work that cannot fail, such as writing the caller's labels, is never
/// followed by an exception. An interruption of the calling thread is kept for its next wait after the work.
/// </remarks>
internal sealed unsafe class HelperThreads : IThreadPoolWorkItem
{
    /// <summary>The bit of <see cref="state"/> that lets helpers join.</summary>
    private const int IsOpen = 1 << 30;

    /// <summary>A few milliseconds of yielding: a sleep would outlast most waits.</summary>
    private const int SpinsBeforeSleep = 5000;

    private static readonly ContextCallback HelpInContext = helpers => ((HelperThreads)helpers!).Help();

    // The work is a HeapCopy of a type that only this function knows.
    private delegate*<object, int, void> doWork;
    private object? work;
    private ExecutionContext? context;
    private Exception? failure;
    private bool wasInterrupted;
    private int workers;
    private int lastWorker;

    // Requests to the pool that no thread has taken up yet.
    private int queued;

    // IsOpen, plus the number of helpers that have joined the work and not left it.
    private int state;

    /// <summary>Whether a thread has failed, so that the others should stop.</summary>
    public bool HasFailed => Volatile.Read(ref failure) is not null;

    /// <summary>Shares work, and throws its first failure once every thread has left it.</summary>
    /// <param name="helpers">Null for the calling thread alone.</param>
    /// <param name="work">The work. It has the threads' changes afterwards, but not while they run.</param>
    /// <param name="workers">The most threads that may work, the caller's included.</param>
    public static void Run<TWork>(HelperThreads? helpers, ref TWork work, int workers)
        where TWork : struct, ISharedWork
    {
        if (helpers is null || workers <= 1)
        {
            work.Work(0);
            return;
        }

        var copy = HeapCopy<TWork>.Of(work);
        Exception? failure = helpers.Share(&DoWork<TWork>, copy, workers);
        work = copy.Value;
        copy.Release();
        if (failure is not null) ExceptionDispatchInfo.Throw(failure);
    }

    void IThreadPoolWorkItem.Execute()
    {
        Interlocked.Decrement(ref queued);
        for (int seen; ((seen = Volatile.Read(ref state)) & IsOpen) != 0;)
        {
            if (Interlocked.CompareExchange(ref state, seen + 1, seen) != seen) continue;

            // Members see the caller's culture and async locals on every thread.
            if (context is null) Help();
            else ExecutionContext.Run(context, HelpInContext, this);
            Interlocked.Decrement(ref state);
            return;
        }
    }

    private static void DoWork<TWork>(object work, int worker)
        where TWork : struct, ISharedWork => ((HeapCopy<TWork>)work).Value.Work(worker);

    private Exception? Share(delegate*<object, int, void> doWork, object work, int workers)
    {
        this.doWork = doWork;
        this.work = work;
        this.workers = workers;
        lastWorker = 0;
        wasInterrupted = false;
        context = ExecutionContext.Capture();

        Interlocked.Exchange(ref state, IsOpen);
        RequestHelpers();
        Work(0);
        Interlocked.Add(ref state, -IsOpen);
        AwaitHelpers();

        this.work = null;
        context = null;
        if (wasInterrupted) Thread.CurrentThread.Interrupt();
        return Interlocked.Exchange(ref failure, null);
    }

    private void Help()
    {
        int worker = Interlocked.Increment(ref lastWorker);
        if (worker < workers) Work(worker);
    }

    [SuppressMessage("Design", "CA1031", Justification = "Run throws it again on the calling thread.")]
    private void Work(int worker)
    {
        try
        {
            doWork(work!, worker);
        }
        catch (Exception thrown)
        {
            Interlocked.CompareExchange(ref failure, thrown, null);
        }
    }

    // Requests that the pool has not answered yet still count, so a starved pool's queue does not grow.
    private void RequestHelpers()
    {
        try
        {
            for (int wanted = workers - 1 - Volatile.Read(ref queued); wanted > 0; wanted--)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
                Interlocked.Increment(ref queued);
            }
        }
        catch (Exception thrown) when (thrown is ThreadInterruptedException or OutOfMemoryException)
        {
            // The work gets done without the helpers that the pool could not be asked for.
            wasInterrupted |= thrown is ThreadInterruptedException;
        }
    }

    // Nothing may end this wait early: the helpers still use the workspace and the caller's stack.
    private void AwaitHelpers()
    {
        for (SpinWait spinner = default; Volatile.Read(ref state) != 0;)
        {
            try
            {
                spinner.SpinOnce(SpinsBeforeSleep);
            }
            catch (ThreadInterruptedException)
            {
                wasInterrupted = true;
            }
        }
    }
}
