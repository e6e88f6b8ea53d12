using MaxNorm.Engines.TwoSat;

namespace MaxNorm;

/// <summary>
/// A 2-SAT formula that stays satisfiable as it grows, by keeping a solution and repairing it for each new clause,
/// after Malmberg and Falcão (2023). One thread at a time may use it.
/// </summary>
public sealed class IncrementalTwoSat
{
    private const int FirstBudget = 16;

    private readonly ImplicationRows implications;
    private readonly Witness witness;

    /// <summary>Makes a formula with no clauses.</summary>
    /// <param name="variableCount">The number of variables, at most 2^28.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or past the limit.</exception>
    public IncrementalTwoSat(int variableCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(variableCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(variableCount, Literal.VariableLimit);
        implications = new ImplicationRows(variableCount);
        witness = new Witness(variableCount, implications);
    }

    /// <summary>A value for each variable that satisfies every clause so far. It starts all false, and changes as clauses are added.</summary>
    public ReadOnlySpan<bool> Witness => witness.Values;

    /// <summary>Adds the clause u ∨ v if the formula is satisfiable with it.</summary>
    /// <param name="u">One literal.</param>
    /// <param name="v">The other, or the same again for a unit clause.</param>
    /// <returns>Whether the clause was added. If not, nothing has changed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The formula has no such variable.</exception>
    public bool TryAddClause(Literal u, Literal v) => TryAddClause(Literal.CheckedCode(u, Witness.Length), Literal.CheckedCode(v, Witness.Length));

    private bool TryAddClause(int u, int v)
    {
        if (!witness.Holds(u) && !witness.Holds(v) && !TryFlipEither(u, v))
            return false;

        if (u == v || witness.IsForced(v ^ 1))
        {
            witness.Force(u);
        }
        else if (witness.IsForced(u ^ 1))
        {
            witness.Force(v);
        }
        else if (!witness.IsForced(u) && !witness.IsForced(v))
        {
            implications.Add(u ^ 1, v);
            implications.Add(v ^ 1, u);
        }

        return true;
    }

    // In step and with a doubling budget, so that a clause which joins two chains costs only as much as the shorter.
    private bool TryFlipEither(int u, int v)
    {
        for (long budget = FirstBudget; !witness.IsForced(u ^ 1) || !witness.IsForced(v ^ 1); budget *= 2)
        {
            if (witness.TryFlip(u, budget) || witness.TryFlip(v, budget))
                return true;
        }

        return false;
    }
}
