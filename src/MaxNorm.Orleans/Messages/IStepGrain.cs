namespace MaxNorm.Orleans.Messages;

/// <summary>
/// One attempt at a step, on whichever worker Orleans places it. A step may take hours, but each call returns within seconds.
/// The calls have timeouts of their own, so that the cluster's may be anything.
/// </summary>
[Alias("MaxNorm.IStepGrain")]
internal interface IStepGrain : IGrainWithGuidKey
{
    /// <summary>
    /// Sets room aside for the step, without starting it. So the caller knows who has a step even if it kills the worker at once.
    /// </summary>
    [Alias("Offer")]
    [ResponseTimeout("00:00:10")]
    Task<OfferReply> Offer(StepName step, bool alone);

    /// <summary>Starts the step unless it is running, and waits a moment for its end.</summary>
    [Alias("Follow")]
    [ResponseTimeout("00:00:15")]
    Task<StepReport> Follow(SiloAddress worker);

    /// <summary>Cancels the step, and waits a moment for its end.</summary>
    [Alias("Stop")]
    [ResponseTimeout("00:00:05")]
    Task Stop();
}
