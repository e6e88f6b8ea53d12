using MaxNorm.Orleans.Messages;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Concurrency;
using Orleans.Placement;

namespace MaxNorm.Orleans.Workers;

/// <summary>
/// Passes calls on to its silo's <see cref="Worker"/>. It has no state, because Orleans may deactivate a grain on a healthy silo
/// when another silo dies, and that must not lose the step.
/// </summary>
[GrainType("maxnorm-step"), RandomPlacement, Reentrant]
internal sealed class StepGrain(ILocalSiloDetails silo, IClusterMembershipService membership) : Grain, IStepGrain
{
    private Worker? Worker => ServiceProvider.GetService<Worker>();

    public Task<OfferReply> Offer(StepName step, bool alone)
    {
        (OfferAnswer answer, string? reason) = Worker?.Offer(this.GetPrimaryKey(), step, alone)
            ?? (OfferAnswer.Refused, $"It has not called {nameof(BlockCluster.AddBlockWorker)}.");
        if (answer != OfferAnswer.Accepted) DeactivateOnIdle();

        IEnumerable<ClusterMember> members = membership.CurrentSnapshot.Members.Values;
        SiloAddress[] active = [.. from member in members where member.Status == SiloStatus.Active select member.SiloAddress];
        return Task.FromResult(
            new OfferReply(answer, silo.SiloAddress, active.Length, reason, answer == OfferAnswer.Refused ? active : []));
    }

    public async Task<StepReport> Follow(SiloAddress worker)
    {
        StepReport report = worker.Equals(silo.SiloAddress) ? await Worker!.FollowAsync(this.GetPrimaryKey()) : ReportOn(worker);
        if (report.State != StepState.Running) DeactivateOnIdle();
        return report;
    }

    public async Task Stop()
    {
        if (Worker is { } worker) await worker.StopAsync(this.GetPrimaryKey());
        DeactivateOnIdle();
    }

    /// <summary>
    /// The caller asked for the step's own worker, so Orleans has put this grain here because that one is away.
    /// </summary>
    private StepReport ReportOn(SiloAddress worker) => new(membership.CurrentSnapshot.GetSiloStatus(worker) switch
    {
        SiloStatus.Dead or SiloStatus.None => StepState.WorkerDied,
        SiloStatus.ShuttingDown or SiloStatus.Stopping => StepState.Dropped,
        _ => StepState.Unknown,
    });
}
