using MaxNorm.Blocks;
using Orleans.Configuration;
using Orleans.TestingHost;

namespace MaxNorm.Orleans.Tests;

/// <summary>Silos in this process, which notice a death quickly.</summary>
internal sealed class Cluster : IAsyncDisposable
{
    /// <summary>Only keeps a test that has gone wrong from hanging.</summary>
    public static readonly TimeSpan Deadline = TimeSpan.FromMinutes(2);

    private readonly InProcessTestCluster silos;

    private Cluster(InProcessTestCluster silos) => this.silos = silos;

    /// <param name="workers">How many silos there are at first.</param>
    /// <param name="createJob">Makes a job for the worker of that name.</param>
    /// <param name="options">Each worker's limits.</param>
    public static async Task<Cluster> StartAsync(short workers, Func<string, BlockJob> createJob, BlockOptions? options = null)
    {
        var builder = new InProcessTestClusterBuilder(workers);
        builder.Options.ConfigureFileLogging = false;
        builder.ConfigureSilo((own, silo) => silo
            .AddBlockWorker(_ => createJob(own.SiloName), options)
            .Configure<ClusterMembershipOptions>(membership =>
            {
                membership.ProbeTimeout = TimeSpan.FromSeconds(2);
                membership.TableRefreshTimeout = TimeSpan.FromSeconds(1);
            }));
        builder.ConfigureClient(client =>
            client.Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = TimeSpan.FromSeconds(1)));

        InProcessTestCluster silos = builder.Build();
        await silos.DeployAsync();
        return new Cluster(silos);
    }

    public string FirstWorker => silos.Silos[0].Name;

    public Task<BlockResult<int>> SolveAsync(
        Field field, TimeSpan? timeout = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        silos.Client.SolveBlocksAsync(field.CreateJob(), "field", timeout, progress, cancellation)
            .WaitAsync(Deadline, CancellationToken.None);

    public Task AddWorkerAsync() => silos.StartAdditionalSiloAsync();

    public Task StopAsync(string worker) => silos.StopSiloAsync(silos.Silos.Single(silo => silo.Name == worker));

    public Task KillAsync(string worker) => silos.KillSiloAsync(silos.Silos.Single(silo => silo.Name == worker));

    /// <summary>Kills the worker that calls it from a step, which never gets to report.</summary>
    public void Crash(string worker)
    {
        Task.Run(() => KillAsync(worker)).Wait(Deadline);
        throw new InvalidOperationException("The worker is dead.");
    }

    public ValueTask DisposeAsync() => silos.DisposeAsync();
}
