namespace MaxNorm;

/// <summary>What a workspace must know of a solve to tell whether an edit may build on it.</summary>
/// <param name="attempt">Its number among the workspace's solves, those that failed included.</param>
/// <param name="declaration">The object that stands for the labeler's declaration.</param>
/// <param name="subclass">The labeler's own type, if the declared one can have subclasses.</param>
internal readonly struct SolveIdentity(long attempt, object declaration, Type? subclass)
{
    public readonly long Attempt = attempt;
    public readonly object? Declaration = declaration;
    public readonly Type? Subclass = subclass;
}
