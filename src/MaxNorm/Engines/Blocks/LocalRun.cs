using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using MaxNorm.Blocks;
using MaxNorm.Common;

namespace MaxNorm.Engines.Blocks;

/// <summary>Runs a job's stages on this machine, with as many steps at once as the threads and the memory allow.</summary>
internal sealed class LocalRun(BlockJob job, BlockOptions options, IProgress<double>? listener)
{
    private readonly double allWork = job.Stages.SelectMany(stage => stage).Sum(step => step.Work);
    private readonly object progressGate = new();
    private RisingProgress progress = new(listener);
    private double workDone;

    public void RunAll(CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1, nameof(options.Threads));
        ArgumentOutOfRangeException.ThrowIfNegative(options.DataBytesPerCell, nameof(options.DataBytesPerCell));

        // A step that cannot fit is refused now, and not after hours of the steps before it.
        int[] threads = [.. job.Stages.Select(stage => ThreadsFor(stage, options))];
        cancellation.ThrowIfCancellationRequested();
        job.Begin();
        for (int stage = 0; stage < threads.Length; stage++) RunStage(job.Stages[stage], threads[stage], cancellation);
        progress.Finish();
    }

    private static int ThreadsFor(IReadOnlyList<BlockStep> stage, BlockOptions options)
    {
        long BytesOf(BlockStep step) => step.Bytes + (step.WindowCells * options.DataBytesPerCell);
        BlockStep largest = stage.MaxBy(BytesOf)!;
        long bytes = BytesOf(largest), allowed = options.MemoryBytes;
        if (bytes <= allowed) return (int)Math.Min(options.Threads, allowed / bytes);

        string advice = largest.Region.IsBlock ? "Allow more, or use smaller blocks." : "Smaller blocks would not help.";
        throw new ArgumentOutOfRangeException(
            nameof(options), $"It takes {bytes} bytes to {largest}, and {allowed} are allowed. {advice}");
    }

    private void RunStage(IReadOnlyList<BlockStep> stage, int threads, CancellationToken cancellation)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Exception? failure = null;
        Parallel.ForEach(
            Partitioner.Create(stage, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = threads },
            (step, loop) =>
            {
                if (TryRun(step, stopping.Token) is not { } thrown) return;

                Interlocked.CompareExchange(ref failure, thrown, null);
                loop.Stop();
                stopping.Cancel();
            });

        if (failure is OperationCanceledException) cancellation.ThrowIfCancellationRequested();
        if (failure is not null) ExceptionDispatchInfo.Throw(failure);
    }

    /// <returns>What it threw, which the caller gets unwrapped once the other steps have stopped.</returns>
    private Exception? TryRun(BlockStep step, CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            if (!job.IsFinished(step)) job.Run(step, cancellation);
            lock (progressGate) progress.Report(Math.Min((workDone += step.Work) / allWork, 1));
            return null;
        }
        catch (Exception thrown)
        {
            return thrown;
        }
    }
}
