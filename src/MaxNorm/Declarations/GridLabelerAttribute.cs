namespace MaxNorm;

/// <summary>
/// Has the generator add <c>Solve</c>, <c>CreateWorkspace</c>, <c>WorkspaceBytes</c> and <c>ToProblem</c> to a partial
/// type, specialised for its topology and its cost members.
/// </summary>
/// <param name="neighborhood">Which cells share a pairwise term.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class GridLabelerAttribute(Neighborhood neighborhood) : Attribute
{
    /// <summary>Which cells share a pairwise term.</summary>
    public Neighborhood Neighborhood { get; } = neighborhood;

    /// <summary>The axes whose borders are periodic.</summary>
    public Axes Wrap { get; set; }

    /// <summary>
    /// Whether flat ground, where costs are equal, is shared among the seeds about as a flood shares it. Otherwise such ties
    /// go by term order, and the first seed takes nearly all of it. Every pairwise term must be symmetric.
    /// </summary>
    public bool EvenTies { get; set; }

    /// <summary>
    /// Whether the solver makes as many regions as it takes, and numbers them in a <c>Span&lt;int&gt;</c>. This is the mutex
    /// watershed. Pairwise terms must be symmetric, and may attract or repel. Seeds are optional, and there is no unary term.
    /// </summary>
    public bool Partition { get; set; }

    /// <summary>The width of a size known at compile time, which adds <c>Solve(labels)</c> with all state on the stack.</summary>
    public int Width { get; set; }

    /// <summary>The height of a size known at compile time.</summary>
    public int Height { get; set; }

    /// <summary>The depth of a size known at compile time, for a 3D topology.</summary>
    public int Depth { get; set; }
}
