using MaxNorm.Engines.TwoSat;

namespace MaxNorm;

/// <summary>
/// A 2-SAT formula, solved from scratch in linear time by the strongly connected components of its implication graph
/// (Aspvall, Plass and Tarjan, 1979). One thread at a time may use it.
/// </summary>
public sealed class AspvallTwoSat
{
    private readonly ImplicationGraph graph;
    private readonly StrongComponents components;

    /// <summary>Makes a formula with no clauses.</summary>
    /// <param name="variableCount">The number of variables, at most 2^28.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or past the limit.</exception>
    public AspvallTwoSat(int variableCount)
    {
        graph = new ImplicationGraph(variableCount);
        components = new StrongComponents(graph);
    }

    /// <summary>Adds the clause u ∨ v without testing it.</summary>
    /// <param name="u">One literal.</param>
    /// <param name="v">The other, or the same again for a unit clause.</param>
    /// <exception cref="ArgumentOutOfRangeException">The formula has no such variable.</exception>
    public void AddClause(Literal u, Literal v)
    {
        Literal.Check(u, graph.VariableCount);
        Literal.Check(v, graph.VariableCount);
        graph.AddClause(u, v);
    }

    /// <summary>Adds the clause u ∨ v if the formula is satisfiable with it, which takes one whole solve.</summary>
    /// <param name="u">One literal.</param>
    /// <param name="v">The other, or the same again for a unit clause.</param>
    /// <param name="cancellation">Stops the test, and leaves the clause out.</param>
    /// <returns>Whether the clause was added.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The formula has no such variable.</exception>
    public bool TryAddClause(Literal u, Literal v, CancellationToken cancellation = default)
    {
        Literal.Check(u, graph.VariableCount);
        Literal.Check(v, graph.VariableCount);
        return TryAddClauses([(u, v)], cancellation);
    }

    /// <summary>Looks for an assignment that satisfies every clause.</summary>
    /// <param name="assignment">Gets a value for each variable, and is untouched if there is no solution.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>Whether the formula is satisfiable.</returns>
    /// <exception cref="ArgumentException">The assignment has the wrong length.</exception>
    public bool TrySolve(Span<bool> assignment, CancellationToken cancellation = default)
    {
        if (assignment.Length != graph.VariableCount)
        {
            string message = $"The formula has {graph.VariableCount} variables, but there is room for {assignment.Length}.";
            throw new ArgumentException(message, nameof(assignment));
        }

        if (!components.Solve(cancellation))
            return false;

        components.CopySolutionTo(assignment);
        return true;
    }

    /// <summary>Adds all of the clauses if the formula is satisfiable with them, and otherwise none.</summary>
    internal bool TryAddClauses(ReadOnlySpan<(Literal U, Literal V)> clauses, CancellationToken cancellation)
    {
        int countBefore = graph.ClauseCount;
        bool satisfiable = false;
        try
        {
            foreach (var (u, v) in clauses)
                graph.AddClause(u, v);

            satisfiable = components.Solve(cancellation);
            return satisfiable;
        }
        finally
        {
            if (!satisfiable)
                graph.Truncate(countBefore);
        }
    }
}
