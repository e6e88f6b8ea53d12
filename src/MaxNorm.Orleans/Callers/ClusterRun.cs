using MaxNorm.Blocks;
using MaxNorm.Orleans.Messages;

namespace MaxNorm.Orleans.Callers;

/// <summary>Runs a job's stages in turn, and keeps count of the work that is done.</summary>
internal sealed class ClusterRun(
    IGrainFactory cluster, BlockJob job, string description, Silence silence, IProgress<double>? progress)
{
    private readonly Guid id = Guid.NewGuid();
    private readonly double allWork = job.Stages.SelectMany(stage => stage).Sum(step => step.Work);
    private double workDone;

    public async Task RunAsync(CancellationToken cancellation)
    {
        for (int stage = 0; stage < job.Stages.Count; stage++)
        {
            Queue<PendingStep> unfinished = UnfinishedSteps(stage, cancellation);
            await new StageRun(cluster, unfinished, silence, CountAsDone).RunAsync(cancellation);
        }

        progress?.Report(1);
    }

    private Queue<PendingStep> UnfinishedSteps(int stage, CancellationToken cancellation)
    {
        Queue<PendingStep> unfinished = [];
        string jobId = job.Id;
        for (int index = 0; index < job.Stages[stage].Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            BlockStep step = job.Stages[stage][index];
            if (job.IsFinished(step)) CountAsDone(step);
            else unfinished.Enqueue(new PendingStep(step, new StepName(id, description, jobId, stage, index)));
        }

        return unfinished;
    }

    private void CountAsDone(BlockStep step)
    {
        workDone += step.Work;
        if (workDone < allWork) progress?.Report(workDone / allWork);
    }
}
