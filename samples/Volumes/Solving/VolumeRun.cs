using System.Diagnostics;
using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>Takes a request from its inputs to finished labels, going on from whatever an earlier run has left.</summary>
internal sealed class VolumeRun(IStepRunner runner, TextWriter output, TextWriter error)
{
    public async Task RunAsync(VolumeRequest request, CancellationToken cancellation)
    {
        var volume = new VolumeJob(request, cancellation);
        output.WriteLine($"{volume.Volume.Size} voxels, in blocks of {volume.BlockSize}");
        if (volume.Output.IsFinished(volume.Job.Id))
        {
            volume.Output.RemoveWork();
            output.WriteLine($"{request.Labels} is finished already.");
            return;
        }

        long start = Stopwatch.GetTimestamp();
        using (volume.Output.Claim())
        {
            volume.Output.ThrowIfSpoilt();
            Begin(volume);
            try
            {
                await SolveAsync(volume.Job, request, cancellation);
            }
            catch (Exception failure) when (failure is BlockException or TimeoutException)
            {
                // A change may be why it failed, and the steps before may have read it without failing.
                RefuseChangedInputs(volume, cancellation);
                throw;
            }

            RefuseChangedInputs(volume, cancellation);
            volume.Output.Finish(volume.Labels, volume.Job.Id);
        }

        volume.Output.RemoveWork();
        output.WriteLine($"Solved in {Stopwatch.GetElapsedTime(start).TotalSeconds:0.0} s");
    }

    private static void RefuseChangedInputs(VolumeJob volume, CancellationToken cancellation)
    {
        if (volume.HaveInputsChanged(cancellation)) volume.Output.MarkAsSpoilt();
        volume.Output.ThrowIfSpoilt();
    }

    private static void Begin(VolumeJob volume)
    {
        // Work that has not got as far as one step is not worth an error. It may be from a run that asked for too much memory.
        string steps = volume.Output.Steps;
        if (Directory.Exists(steps) && Directory.EnumerateFiles(steps).Take(2).Count() == 1)
            Directory.Delete(steps, recursive: true);

        try
        {
            volume.Job.Begin();
        }
        catch (InvalidDataException refusal)
        {
            throw new SampleException(
                $"{volume.Output.WorkFolder} is from a run with other inputs or options. Delete it to start afresh. "
                    + $"({refusal.Message})",
                refusal);
        }
    }

    private async Task SolveAsync(BlockJob job, VolumeRequest request, CancellationToken cancellation)
    {
        BlockStep[] steps = [.. job.Stages.SelectMany(stage => stage)], finished = [.. steps.Where(job.IsFinished)];
        if (finished.Length > 0) output.WriteLine($"Going on from {finished.Length} of {steps.Length} steps");

        double shareAtStart = finished.Sum(step => step.Work) / steps.Sum(step => step.Work);
        using var progress = new TimeLeftLine(shareAtStart, error, redraw: !Console.IsErrorRedirected);
        Task solving = job is BlockJob<ushort> narrow
            ? runner.RunAsync(narrow, request, progress, cancellation)
            : runner.RunAsync((BlockJob<ulong>)job, request, progress, cancellation);

        while (await Task.WhenAny(solving, Task.Delay(TimeSpan.FromSeconds(1), CancellationToken.None)) != solving)
            progress.Show();
        await solving;
    }
}
