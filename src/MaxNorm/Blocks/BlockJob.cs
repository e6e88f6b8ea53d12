using MaxNorm.Common;
using MaxNorm.Engines.Blocks;

namespace MaxNorm.Blocks;

/// <summary>
/// The steps that solve a volume. <see cref="BlockJob{TCost}.Solve"/> runs them on one machine. To run them elsewhere, call
/// <see cref="Begin"/> once, and then <see cref="Run"/> for each step, on any machine that has made the same job.
/// </summary>
public abstract class BlockJob
{
    private protected BlockJob(StepContext context) => Context = context;

    /// <summary>A hash of the plan and the inputs. Jobs with the same id have the same steps, and can share a store.</summary>
    public string Id => Context.Entries.JobId;

    /// <summary>
    /// The steps. Those of one stage may run in any order and at once, when all of the stage before are finished.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<BlockStep>> Stages => Context.Plan.Stages;

    private protected StepContext Context { get; }

    /// <summary>Claims an empty store for this job, or checks that it is this job's.</summary>
    /// <exception cref="InvalidDataException">The store has the work of another plan, or of other inputs.</exception>
    public void Begin() => Context.Entries.Claim();

    /// <summary>Whether the store has all of a step's results.</summary>
    /// <param name="step">One of the steps.</param>
    /// <returns>True if it need not run.</returns>
    public bool IsFinished(BlockStep step) => StepRunner.OutputsOf(Checked(step)).All(Context.Entries.Contains);

    /// <summary>Runs a step on the calling thread, whether or not it is finished.</summary>
    /// <param name="step">One of the steps.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="BlockException">A member or a callback threw, or an entry of the store is missing or damaged.</exception>
    public void Run(BlockStep step, CancellationToken cancellation = default) =>
        StepRunner.Run(Checked(step), Context, cancellation);

    private BlockStep Checked(BlockStep step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return step.Region.Plan == Context.Plan ? step : throw new ArgumentException("The step is another plan's.", nameof(step));
    }
}

/// <summary>A <see cref="BlockJob"/> that knows the type of its result.</summary>
/// <typeparam name="TCost">The labeler's cost type.</typeparam>
public sealed class BlockJob<TCost> : BlockJob
    where TCost : unmanaged
{
    internal BlockJob(StepContext context)
        : base(context)
    {
    }

    /// <summary>Runs every step that is not finished, on this machine.</summary>
    /// <param name="options">How many threads and how much memory it may use.</param>
    /// <param name="progress">Hears the share done, from 0 to 1: on any thread, but on one at a time.</param>
    /// <param name="cancellation">Stops it. A later call goes on from the finished steps.</param>
    /// <returns>The result.</returns>
    /// <exception cref="BlockException">A step failed.</exception>
    /// <exception cref="InvalidDataException">The store has the work of another plan, or of other inputs.</exception>
    public BlockResult<TCost> Solve(
        BlockOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        new LocalRun(this, options ?? new BlockOptions(), progress).RunAll(cancellation);
        return ReadResult();
    }

    /// <summary>Reads the result from the store, once the last join is finished.</summary>
    /// <returns>The result.</returns>
    public BlockResult<TCost> ReadResult() => Context.ReadBottleneck() is { Exists: true } found
        ? new(CostKey.ToCost<TCost>(found.Key), Context.Plan.TermAt(found.GridIndex, found.Slot))
        : new(default, null);
}
