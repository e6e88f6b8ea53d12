namespace MaxNorm.Orleans.Messages;

internal enum StepState
{
    Running,
    Finished,
    Failed,

    /// <summary>The worker gave the step up, because it is shutting down or had not heard from the caller.</summary>
    Dropped,

    /// <summary>Orleans has declared the worker dead.</summary>
    WorkerDied,

    /// <summary>The worker was not reached, but may be alive.</summary>
    Unknown,
}

/// <summary>How a step stands. A failure travels as text, since Orleans cannot send every type of exception.</summary>
/// <param name="State">Its state.</param>
/// <param name="Message">The failure's message, which names the step.</param>
/// <param name="Cause">The type, message and stack trace of what was thrown.</param>
[GenerateSerializer, Immutable, Alias("MaxNorm.StepReport")]
internal sealed record StepReport(StepState State, string? Message = null, string? Cause = null);
