using MaxNorm.Engines.TwoSat;

namespace MaxNorm;

/// <summary>
/// A 2-SAT formula that stays satisfiable as it grows, by keeping a solution and repairing it for each new clause.
/// This is the solver of Malmberg and Falcão (2023) as published. One thread at a time may use it.
/// </summary>
public sealed class IncrementalTwoSat
{
    private readonly ImplicationRows implications;
    private readonly bool[] witness;
    private readonly bool[] isReached;

    // A search reaches at most one literal of each variable.
    private readonly int[] queue;
    private int queueLength;

    /// <summary>Makes a formula with no clauses.</summary>
    /// <param name="variableCount">The number of variables, at most 2^28.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or past the limit.</exception>
    public IncrementalTwoSat(int variableCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(variableCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(variableCount, Literal.VariableLimit);
        implications = new ImplicationRows(variableCount);
        witness = new bool[variableCount];
        isReached = new bool[2 * variableCount];
        queue = new int[variableCount];
    }

    /// <summary>A value for each variable that satisfies every clause so far. It starts all false, and changes as clauses are added.</summary>
    public ReadOnlySpan<bool> Witness => witness;

    /// <summary>Adds the clause u ∨ v if the formula is satisfiable with it.</summary>
    /// <param name="u">One literal.</param>
    /// <param name="v">The other, or the same again for a unit clause.</param>
    /// <returns>Whether the clause was added. If not, nothing has changed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The formula has no such variable.</exception>
    public bool TryAddClause(Literal u, Literal v)
    {
        if (!CheckSolvable(Literal.CheckedCode(u, witness.Length), Literal.CheckedCode(v, witness.Length)))
            return false;

        implications.Add(u.Code ^ 1, v.Code);
        if (u != v)
            implications.Add(v.Code ^ 1, u.Code);

        return true;
    }

    /// <summary>Makes the witness satisfy u ∨ v as well as the formula, if any assignment does.</summary>
    private bool CheckSolvable(int u, int v)
    {
        if (Holds(u) || Holds(v))
            return true;

        return u == v
            ? SolveWithAssumptions([u])
            : SolveWithAssumptions([u, v]) || SolveWithAssumptions([u ^ 1, v]) || SolveWithAssumptions([u, v ^ 1]);
    }

    /// <summary>Makes the witness agree with the assumptions and all that they imply, or leaves it alone if they conflict.</summary>
    private bool SolveWithAssumptions(ReadOnlySpan<int> assumptions)
    {
        queueLength = 0;
        bool consistent = SearchFrom(assumptions);
        foreach (int literal in queue.AsSpan(0, queueLength))
        {
            isReached[literal] = false;
            if (consistent)
                witness[literal >> 1] = (literal & 1) != 0;
        }

        return consistent;
    }

    private bool SearchFrom(ReadOnlySpan<int> assumptions)
    {
        foreach (int literal in assumptions)
        {
            if (!Reach(literal))
                return false;
        }

        for (int head = 0; head < queueLength; head++)
        {
            // What a literal of the witness implies is in the witness already.
            if (Holds(queue[head]))
                continue;

            foreach (int implied in implications[queue[head]])
            {
                if (!Reach(implied))
                    return false;
            }
        }

        return true;
    }

    private bool Reach(int literal)
    {
        if (isReached[literal ^ 1])
            return false;

        if (!isReached[literal])
        {
            isReached[literal] = true;
            queue[queueLength++] = literal;
        }

        return true;
    }

    private bool Holds(int literal) => witness[literal >> 1] == ((literal & 1) != 0);
}
