using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;
using Microsoft.Extensions.Logging;

namespace MaxNorm.Orleans.Workers;

/// <summary>Makes each run's job once, in the background, since that may take longer than a call may.</summary>
internal sealed partial class JobCache(Func<string, BlockJob> createJob, ILogger log)
{
    private const long KeptMilliseconds = 10 * 60 * 1000;

    private readonly Dictionary<Guid, (Task<(BlockJob?, string?)> Making, long LastUse)> runs = [];

    /// <returns>The job, or else why this worker refuses it.</returns>
    public Task<(BlockJob? Job, string? Refusal)> Get(StepName step)
    {
        lock (runs)
        {
            long now = Environment.TickCount64;
            Task<(BlockJob?, string?)> making = runs.GetValueOrDefault(step.Run).Making ?? Task.Factory.StartNew(
                () => Make(step), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            runs[step.Run] = (making, now);
            foreach ((Guid run, (_, long lastUse)) in runs)
            {
                if (now - lastUse > KeptMilliseconds) runs.Remove(run);
            }

            return making;
        }
    }

    [LoggerMessage(LogLevel.Warning, "This worker refuses the job {JobId}. {Reason}")]
    private static partial void LogRefusal(ILogger log, string jobId, string reason);

    private (BlockJob?, string?) Make(StepName step)
    {
        string refusal;
        try
        {
            BlockJob job = createJob(step.Description);
            if (job.Id == step.JobId) return (job, null);

            refusal = $"It made the job {job.Id} from the description, and the caller has {step.JobId}. "
                + "Their inputs, plans or labelers differ.";
        }
        catch (Exception failure)
        {
            refusal = $"It could not make the job: {failure.Message}";
        }

        LogRefusal(log, step.JobId, refusal);
        return (null, refusal);
    }
}
