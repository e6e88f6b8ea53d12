namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// A solution of a formula, and which of its literals are known to be <i>forced</i>: to hold in every solution.
/// All that a forced literal implies is forced too, so a search from any other variable never has to flip one.
/// </summary>
/// <remarks>The graph engine packs its witness into flags of merged vertices, which could not be shown to a caller as a span.</remarks>
internal sealed class Witness(int variableCount, ImplicationRows implications)
{
    private const int NotQueued = 0;
    private const int Forced = -1;

    private readonly bool[] values = new bool[variableCount];

    // Forced, or a variable's place in the queue, which counts from one.
    private readonly int[] places = new int[variableCount];

    // A search's flips in order, each with the place of the one that implied it. It is also the undo log.
    private readonly (int Literal, int Cause)[] queue = new (int, int)[variableCount + 1];
    private int last;

    public ReadOnlySpan<bool> Values => values;

    public bool Holds(int literal) => values[literal >> 1] == ((literal & 1) != 0);

    public bool IsForced(int literal) => places[literal >> 1] == Forced && Holds(literal);

    /// <summary>Marks a literal that holds, and all that it implies. Over a formula's life this follows each implication once.</summary>
    public void Force(int literal)
    {
        last = 0;
        MarkForced(literal);
        while (last > 0)
        {
            foreach (int implied in implications[queue[last--].Literal])
                MarkForced(implied);
        }
    }

    /// <summary>
    /// Makes a false literal hold, with all that it implies, if that takes no more implications than the budget.
    /// Otherwise the values stay as they were, and if the literal led to a conflict its complement is forced.
    /// </summary>
    public bool TryFlip(int literal, long budget)
    {
        if (places[literal >> 1] == Forced)
            return false;

        last = 0;
        Flip(literal, cause: 0);
        bool succeeded = Spread(budget, out int? refuted);
        foreach (var (flipped, _) in queue.AsSpan(1, last))
        {
            places[flipped >> 1] = NotQueued;
            values[flipped >> 1] ^= !succeeded;
        }

        if (refuted is int impossible)
            Force(impossible ^ 1);

        return succeeded;
    }

    private bool Spread(long budget, out int? refuted)
    {
        refuted = null;
        for (int head = 1; head <= last; head++)
        {
            foreach (int implied in implications[queue[head].Literal])
            {
                if (--budget < 0)
                    return false;

                if (Holds(implied))
                    continue;

                if (places[implied >> 1] != NotQueued)
                {
                    refuted = LastCommonCause(head, places[implied >> 1]);
                    return false;
                }

                Flip(implied, head);
            }
        }

        return true;
    }

    /// <summary>Where the paths to the two sides of a conflict part. Refuting that literal also refutes every other that leads to it.</summary>
    private int LastCommonCause(int one, int other)
    {
        while (one != other)
            (one, other) = one > other ? (queue[one].Cause, other) : (one, queue[other].Cause);

        return queue[one].Literal;
    }

    private void Flip(int literal, int cause)
    {
        queue[++last] = (literal, cause);
        places[literal >> 1] = last;
        values[literal >> 1] = (literal & 1) != 0;
    }

    private void MarkForced(int literal)
    {
        if (places[literal >> 1] == Forced)
            return;

        places[literal >> 1] = Forced;
        queue[++last].Literal = literal;
    }
}
