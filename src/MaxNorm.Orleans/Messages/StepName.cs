namespace MaxNorm.Orleans.Messages;

/// <summary>All that a worker is told of a step.</summary>
/// <param name="Run">Tells one call from another, so that a worker makes the job afresh for each.</param>
/// <param name="Description">What the worker makes the job from.</param>
/// <param name="JobId">The id of the caller's job.</param>
/// <param name="Stage">The index of the step's stage.</param>
/// <param name="Index">Its index in that stage.</param>
[GenerateSerializer, Immutable, Alias("MaxNorm.StepName")]
internal sealed record StepName(Guid Run, string Description, string JobId, int Stage, int Index);
