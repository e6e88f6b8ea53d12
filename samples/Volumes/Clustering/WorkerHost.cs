using System.Net;
using System.Net.Sockets;
using MaxNorm.Blocks;
using MaxNorm.Orleans;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using StackExchange.Redis;

namespace MaxNorm.Samples.Volumes;

/// <summary>An Orleans silo that runs steps for any caller, until it is stopped.</summary>
/// <param name="address">The only address that it listens on.</param>
/// <param name="port">Its port for other workers, with the next one for callers. If null, it takes two that are free.</param>
/// <param name="limits">Its threads and memory.</param>
internal sealed class WorkerHost(IPAddress address, int? port, BlockOptions limits)
{
    public async Task RunAsync(string redisAddress, TextWriter output, CancellationToken cancellation)
    {
        (int siloPort, int gatewayPort) = FindPorts();
        ConfigurationOptions redis = await RedisMembership.CheckAsync(redisAddress, cancellation);
        using IHost host = BuildSilo(redis, siloPort, gatewayPort, cancellation);
        try
        {
            await host.StartAsync(cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            throw new SampleException($"Cannot join the cluster: {failure.Message}", failure);
        }

        output.WriteLine($"Working at {address}, on the ports {siloPort} and {gatewayPort}");
        await host.WaitForShutdownAsync(cancellation);
    }

    private static BlockJob CreateJob(string description, CancellationToken cancellation)
    {
        // A worker writes only in a folder that a caller has prepared. That also shows that the two share their storage.
        var request = VolumeRequest.Parse(description);
        var output = new LabelOutput(request.Labels);
        if (!output.IsClaimed) throw new SampleException($"It does not see {output.WorkFolder}.");

        // It scans the inputs for itself, since nothing else would show that it has a stale copy under the same path.
        return new VolumeJob(request, cancellation).Job;
    }

    private (int Silo, int Gateway) FindPorts()
    {
        try
        {
            using Socket silo = Bind(port ?? 0), gateway = Bind(port + 1 ?? 0);
            return (((IPEndPoint)silo.LocalEndPoint!).Port, ((IPEndPoint)gateway.LocalEndPoint!).Port);
        }
        catch (SocketException failure)
        {
            throw new SampleException($"Cannot listen on {address}: {failure.Message}.", failure);
        }
    }

    private Socket Bind(int number)
    {
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(address, number));
        return socket;
    }

    private IHost BuildSilo(ConfigurationOptions redis, int siloPort, int gatewayPort, CancellationToken cancellation)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);

        // Orleans logs pages about each death of another worker, which is routine here.
        builder.Logging.SetMinimumLevel(LogLevel.Critical).AddFilter("MaxNorm", LogLevel.Warning).AddSimpleConsole();
        builder.UseOrleans(silo => silo
            .UseRedisClustering(membership => membership.ConfigurationOptions = redis)
            .Configure<ClusterOptions>(RedisMembership.Name)
            .ConfigureEndpoints(address, siloPort, gatewayPort, listenOnAnyHostAddress: false)

            // When all workers have been killed, a new one must wait until they have missed three of these.
            .Configure<ClusterMembershipOptions>(membership => membership.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(10))
            .AddBlockWorker(description => CreateJob(description, cancellation), limits));
        return builder.Build();
    }
}
