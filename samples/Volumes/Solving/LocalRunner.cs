using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>Runs the steps in this process.</summary>
internal sealed class LocalRunner(BlockOptions options) : IStepRunner
{
    private const double Gigabyte = 1e9;

    public Task RunAsync<TCost>(
        BlockJob<TCost> job, VolumeRequest request, IProgress<double> progress, CancellationToken cancellation)
        where TCost : unmanaged
    {
        long BytesOf(BlockStep step) => step.Bytes + (step.WindowCells * options.DataBytesPerCell);

        // Solve would refuse this too, but not in the words of the command line.
        BlockStep largest = job.Stages.SelectMany(stage => stage).MaxBy(BytesOf)!;
        if (BytesOf(largest) > options.MemoryBytes)
        {
            string advice = largest.WindowCells > 0 ? "Raise --memory, or lower --block or --tie-steps." : "Raise --memory.";
            throw new SampleException($"It takes {BytesOf(largest) / Gigabyte:G3} GB to {largest}. {advice}");
        }

        void Solve() => job.Solve(options, progress, cancellation);
        return Task.Factory.StartNew(Solve, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
