using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>Runs a job's steps, here or on a cluster.</summary>
internal interface IStepRunner
{
    Task RunAsync<TCost>(BlockJob<TCost> job, VolumeRequest request, IProgress<double> progress, CancellationToken cancellation)
        where TCost : unmanaged;
}
