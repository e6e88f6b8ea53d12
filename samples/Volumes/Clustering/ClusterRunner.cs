using System.Diagnostics;
using MaxNorm.Blocks;
using MaxNorm.Orleans;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using StackExchange.Redis;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Runs the steps on the workers that a Redis server lists. This process is only their client, and listens on no port.
/// </summary>
internal sealed class ClusterRunner(string redisAddress, TimeSpan timeout, TextWriter error) : IStepRunner
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    public async Task RunAsync<TCost>(
        BlockJob<TCost> job, VolumeRequest request, IProgress<double> progress, CancellationToken cancellation)
        where TCost : unmanaged
    {
        using IHost host = BuildClient(await RedisMembership.CheckAsync(redisAddress, cancellation));
        try
        {
            await host.StartAsync(cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new SampleException(
                $"No worker answered in {timeout.TotalSeconds} s. Start one with 'Volumes worker'.", failure);
        }

        try
        {
            IClusterClient cluster = host.Services.GetRequiredService<IClusterClient>();
            await cluster.SolveBlocksAsync(job, request.Describe(), timeout, progress, cancellation);
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }
    }

    private IHost BuildClient(ConfigurationOptions redis)
    {
        long start = Stopwatch.GetTimestamp();
        int failures = 0;
        async Task<bool> ShouldRetryAsync(Exception failure, CancellationToken cancellation)
        {
            if (failures++ == 0) error.WriteLine("notice: Waiting for a worker.");
            await Task.Delay(RetryPause, cancellation);
            return Stopwatch.GetElapsedTime(start) < timeout;
        }

        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.UseOrleansClient(client => client
            .UseRedisClustering(membership => membership.ConfigurationOptions = redis)
            .UseConnectionRetryFilter(ShouldRetryAsync)
            .Configure<ClusterOptions>(RedisMembership.Name)
            .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = TimeSpan.FromSeconds(5)));
        return builder.Build();
    }
}
