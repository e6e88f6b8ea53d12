namespace MaxNorm.Engines.Graphs;

/// <summary>A literal that a search tries to make true in the witness.</summary>
/// <param name="Literal">The literal. Its vertex is an undecided root.</param>
/// <param name="Avoiding">A literal that it must not imply, or <see cref="NoLiteral"/>.</param>
/// <param name="Exhaustive">
/// Whether the search also follows literals that hold already. Only then does success prove that <paramref name="Avoiding"/>
/// is not implied at all, and a conflict is found sooner. It is for a literal that is about to be decided, since deciding it
/// follows the same arcs anyway.
/// </param>
internal readonly record struct Assumption(Literal Literal, Literal Avoiding, bool Exhaustive = false)
{
    public Assumption(Literal literal, bool exhaustive = false)
        : this(literal, NoLiteral, exhaustive)
    {
    }

    /// <summary>Equals no literal of any vertex.</summary>
    private static Literal NoLiteral => Literal.FromCode(-1);
}
