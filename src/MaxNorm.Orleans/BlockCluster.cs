using MaxNorm.Blocks;
using MaxNorm.Orleans.Callers;
using MaxNorm.Orleans.Workers;
using Microsoft.Extensions.DependencyInjection;

namespace MaxNorm.Orleans;

/// <summary>
/// Runs a <see cref="BlockJob"/> on an Orleans cluster. Only names travel in messages, so the caller and every worker must
/// reach the same data, store and labels.
/// </summary>
public static class BlockCluster
{
    private static readonly TimeSpan UsualTimeout = TimeSpan.FromMinutes(5);

    /// <summary>Lets a silo run the steps of jobs.</summary>
    /// <param name="silo">The silo.</param>
    /// <param name="createJob">
    /// Makes the job that a caller's description stands for. The worker refuses the job if this throws, or if the
    /// <see cref="BlockJob.Id"/> is not the caller's.
    /// </param>
    /// <param name="options">How many steps it runs at once, and in how much memory, over all jobs together.</param>
    /// <returns>The silo.</returns>
    public static ISiloBuilder AddBlockWorker(
        this ISiloBuilder silo, Func<string, BlockJob> createJob, BlockOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentNullException.ThrowIfNull(createJob);
        options ??= new BlockOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MemoryBytes, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(options.DataBytesPerCell);
        if (silo.Services.Any(service => service.ServiceType == typeof(Worker)))
        {
            throw new InvalidOperationException("A silo has one worker. Let its createJob tell the kinds of job apart.");
        }

        silo.Services.AddSingleton(services => ActivatorUtilities.CreateInstance<Worker>(services, createJob, options));
        return silo;
    }

    /// <summary>Runs every step that is not finished, on the cluster's workers. They may join and die meanwhile.</summary>
    /// <typeparam name="TCost">The labeler's cost type.</typeparam>
    /// <param name="cluster">A client of the cluster, or a silo's grain factory.</param>
    /// <param name="job">The job. Here only its store is used.</param>
    /// <param name="description">Any short text from which a worker's <c>createJob</c> makes the same job.</param>
    /// <param name="timeout">
    /// How long to wait while no worker answers: five minutes by default, or <see cref="Timeout.InfiniteTimeSpan"/>. It does
    /// not limit a step.
    /// </param>
    /// <param name="progress">Hears the share done, from 0 to 1: on any thread, but on one at a time.</param>
    /// <param name="cancellation">Stops it, and the steps that are running. A later call goes on from the finished steps.</param>
    /// <returns>The result.</returns>
    /// <exception cref="BlockException">A step failed, every worker refused it, or three workers died with it.</exception>
    /// <exception cref="InvalidDataException">The store has the work of another plan, or of other inputs.</exception>
    /// <exception cref="TimeoutException">No worker answered.</exception>
    public static Task<BlockResult<TCost>> SolveBlocksAsync<TCost>(
        this IGrainFactory cluster,
        BlockJob<TCost> job,
        string description,
        TimeSpan? timeout = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
        where TCost : unmanaged
    {
        ArgumentNullException.ThrowIfNull(cluster);
        ArgumentNullException.ThrowIfNull(job);
        ArgumentNullException.ThrowIfNull(description);
        TimeSpan longestSilence = timeout == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeout ?? UsualTimeout;
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(longestSilence, TimeSpan.Zero, nameof(timeout));

        // The store's calls block, so they must stay off a grain's or a window's thread.
        return Task.Run(SolveAsync, cancellation);

        async Task<BlockResult<TCost>> SolveAsync()
        {
            job.Begin();
            await new ClusterRun(cluster, job, description, new Silence(longestSilence), progress).RunAsync(cancellation);
            return job.ReadResult();
        }
    }
}
