namespace MaxNorm.Engines.Graphs;

/// <summary>A literal to make true in the witness.</summary>
/// <param name="Literal">The literal, of an undecided root.</param>
/// <param name="Avoiding">A literal that it must not imply, if any.</param>
/// <param name="Exhaustive">
/// Whether to follow literals that hold already. That proves that <paramref name="Avoiding"/> is not implied at all and
/// meets a conflict halfway, and it is paid for when the literal goes on to be decided.
/// </param>
internal readonly record struct Assumption(int Literal, int Avoiding = -1, bool Exhaustive = false);
