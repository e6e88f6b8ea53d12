namespace MaxNorm.Orleans.Messages;

internal enum OfferAnswer
{
    Accepted,

    /// <summary>The worker may take the step later.</summary>
    Busy,

    /// <summary>The worker will never take it.</summary>
    Refused,
}

/// <summary>What a worker says to the offer of a step.</summary>
/// <param name="Answer">Whether it takes it.</param>
/// <param name="Worker">Which worker it is.</param>
/// <param name="ClusterSize">How many silos it knows to be active.</param>
/// <param name="Reason">Why it refuses.</param>
/// <param name="ActiveSilos">Which silos those are, if it refuses.</param>
[GenerateSerializer, Immutable, Alias("MaxNorm.OfferReply")]
internal sealed record OfferReply(
    OfferAnswer Answer, SiloAddress Worker, int ClusterSize, string? Reason, SiloAddress[] ActiveSilos);
