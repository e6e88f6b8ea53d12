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

    /// <summary>
    /// A value for each variable that satisfies every clause so far. It starts all false, and changes as clauses are added.
    /// </summary>
    public ReadOnlySpan<bool> Witness => witness.Values;

    /// <summary>The work done so far, on which tests set a bound.</summary>
    internal long SearchSteps => witness.SearchSteps;

    /// <summary>Adds the clause u ∨ v if the formula is satisfiable with it.</summary>
    /// <param name="u">One literal.</param>
    /// <param name="v">The other, or the same again for a unit clause.</param>
    /// <returns>Whether the clause was added. If not, nothing has changed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The formula has no such variable.</exception>
    public bool TryAddClause(Literal u, Literal v)
    {
        Literal.Check(u, Witness.Length);
        Literal.Check(v, Witness.Length);
        if (!witness.Holds(u) && !witness.Holds(v) && !TryFlipEither(u, v))
            return false;

        // A clause with a forced variable need not be stored: either it always holds, or it forces its other literal.
        if (u == v || witness.IsForced(!v))
        {
            witness.Force(u);
        }
        else if (witness.IsForced(!u))
        {
            witness.Force(v);
        }
        else if (!witness.IsForced(u) && !witness.IsForced(v))
        {
            implications.Add((!u).Code, v.Code);
            implications.Add((!v).Code, u.Code);
        }

        return true;
    }

    // The two searches take turns, with a budget that doubles. So the work is in proportion to the cheaper one,
    // and a clause that joins two chains costs only as much as the shorter chain.
    private bool TryFlipEither(Literal u, Literal v)
    {
        for (long budget = FirstBudget; !witness.IsForced(!u) || !witness.IsForced(!v); budget *= 2)
        {
            if (witness.TryFlip(u, budget) || witness.TryFlip(v, budget))
                return true;
        }

        return false;
    }
}
