using MaxNorm.Engines.TwoSat;

namespace MaxNorm.Benchmarks.Published;

/// <summary>The incremental 2-SAT solver of Malmberg and Falcão (2023), with none of the package's changes to its search.</summary>
internal sealed class PublishedTwoSat(int variableCount)
{
    private readonly ImplicationRows implications = new(variableCount);
    private readonly bool[] witness = new bool[variableCount];
    private readonly bool[] isReached = new bool[2 * variableCount];

    // A search reaches at most one literal of each variable.
    private readonly int[] queue = new int[variableCount];
    private int queueLength;

    public ReadOnlySpan<bool> Witness => witness;

    /// <summary>Adds a clause if the formula is satisfiable with it.</summary>
    public void Offer(Literal first, Literal second)
    {
        int u = CodeOf(first), v = CodeOf(second);
        if (!CheckSolvable(u, v))
            return;

        implications.Add(u ^ 1, v);
        if (u != v)
            implications.Add(v ^ 1, u);
    }

    private static int CodeOf(Literal literal) => (2 * literal.Variable) + (literal.Value ? 1 : 0);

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
