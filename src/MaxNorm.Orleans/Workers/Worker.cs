using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace MaxNorm.Orleans.Workers;

/// <summary>A silo's steps, of all jobs. It takes one only if it has a thread and the memory for it now.</summary>
internal sealed class Worker(
    Func<string, BlockJob> createJob, BlockOptions options, IHostApplicationLifetime host, ILogger<Worker> log)
{
    private readonly JobCache jobs = new(createJob, log);
    private readonly Dictionary<Guid, HeldStep> steps = [];

    public (OfferAnswer Answer, string? Reason) Offer(Guid attempt, StepName name, bool alone)
    {
        Task<(BlockJob? Job, string? Refusal)> making = jobs.Get(name);
        if (!making.IsCompleted || host.ApplicationStopping.IsCancellationRequested) return (OfferAnswer.Busy, null);
        if (making.Result.Job is not { } job) return (OfferAnswer.Refused, making.Result.Refusal);

        BlockStep step = job.Stages[name.Stage][name.Index];
        long bytes = step.Bytes + (step.WindowCells * options.DataBytesPerCell);
        if (bytes > options.MemoryBytes)
        {
            return (OfferAnswer.Refused, $"The step takes {bytes} bytes, and it allows {options.MemoryBytes}.");
        }

        lock (steps)
        {
            ForgetAbandonedSteps();
            if (steps.ContainsKey(attempt)) return (OfferAnswer.Accepted, null);
            if (!HasRoom(bytes, alone)) return (OfferAnswer.Busy, null);

            steps.Add(attempt, new HeldStep(job, step, bytes, alone, host.ApplicationStopping));
            return (OfferAnswer.Accepted, null);
        }
    }

    public async Task<StepReport> FollowAsync(Guid attempt)
    {
        if (Find(attempt) is not { } step) return new StepReport(StepState.Dropped);

        step.StartOrRenew();
        return await ReportAsync(attempt, step);
    }

    public async Task StopAsync(Guid attempt)
    {
        if (Find(attempt) is not { } step) return;

        step.Cancel();
        await ReportAsync(attempt, step);
    }

    private async Task<StepReport> ReportAsync(Guid attempt, HeldStep step)
    {
        StepReport report = await step.WaitBrieflyAsync();
        if (report.State != StepState.Running) Forget(attempt);
        return report;
    }

    private bool HasRoom(long bytes, bool alone)
    {
        HeldStep[] held = [.. steps.Values.Where(step => !step.HasEnded)];
        if (held.Length == 0) return true;

        return !alone
            && !held.Any(step => step.IsAlone)
            && held.Length < options.Threads
            && bytes <= options.MemoryBytes - held.Sum(step => step.Bytes);
    }

    private HeldStep? Find(Guid attempt)
    {
        lock (steps) return steps.GetValueOrDefault(attempt);
    }

    private void Forget(Guid attempt)
    {
        lock (steps)
        {
            if (steps.Remove(attempt, out HeldStep? step)) step.Dispose();
        }
    }

    private void ForgetAbandonedSteps()
    {
        foreach ((Guid attempt, HeldStep step) in steps)
        {
            if (step.IsAbandoned) Forget(attempt);
        }
    }
}
