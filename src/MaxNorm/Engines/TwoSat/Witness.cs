namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// A solution of a formula, and which of its literals are known to be <i>forced</i>, that is, to hold in every solution.
/// Whatever a forced literal implies is forced too. So a search from an unforced variable never has to flip a forced one.
/// </summary>
/// <remarks>
/// The graph engine has a witness of its own. That one merges vertices, so it could not be shown to a caller as a span.
/// </remarks>
internal sealed class Witness(int variableCount, ImplicationRows implications)
{
    private const int NotQueued = 0;
    private const int Forced = -1;

    private readonly bool[] values = new bool[variableCount];

    // For each variable: Forced, NotQueued, or its position in the queue.
    private readonly int[] marks = new int[variableCount];

    // The flips of a breadth-first search, from position one on, each with the position of the flip that implied it.
    // A search that fails undoes its flips from this list. Between searches, Force uses the array as its stack.
    private readonly (Literal Literal, int Cause)[] queue = new (Literal, int)[variableCount + 1];
    private int last;

    public ReadOnlySpan<bool> Values => values;

    /// <summary>How many implications the searches have followed, plus how many literals have been forced.</summary>
    public long SearchSteps { get; private set; }

    public bool Holds(Literal literal) => values[literal.Variable] == literal.Value;

    public bool IsForced(Literal literal) => marks[literal.Variable] == Forced && Holds(literal);

    /// <summary>
    /// Marks as forced a literal that holds, and all that it implies. A variable is marked only once, so all calls together
    /// take linear time.
    /// </summary>
    public void Force(Literal literal)
    {
        last = 0;
        MarkForced(literal);
        while (last > 0)
        {
            SearchSteps++;
            foreach (int code in implications[queue[last--].Literal.Code])
                MarkForced(Literal.FromCode(code));
        }
    }

    /// <summary>
    /// Makes a false literal hold, with all that it implies, if that takes no more implications than the budget.
    /// Otherwise the values stay as they were, and if the literal led to a conflict its complement is forced.
    /// </summary>
    public bool TryFlip(Literal literal, long budget)
    {
        if (marks[literal.Variable] == Forced)
            return false;

        last = 0;
        Flip(literal, cause: 0);
        long budgetLeft = budget;
        bool succeeded = Propagate(ref budgetLeft, out Literal? refuted);
        SearchSteps += budget - budgetLeft;
        foreach (var (flipped, _) in queue.AsSpan(1, last))
        {
            marks[flipped.Variable] = NotQueued;
            values[flipped.Variable] ^= !succeeded;
        }

        if (refuted is Literal impossible)
            Force(!impossible);

        return succeeded;
    }

    /// <summary>Flips what the queue implies. It fails if the budget runs out, or if a variable would flip twice.</summary>
    private bool Propagate(ref long budget, out Literal? refuted)
    {
        refuted = null;
        for (int head = 1; head <= last; head++)
        {
            foreach (int code in implications[queue[head].Literal.Code])
            {
                if (--budget < 0)
                    return false;

                var implied = Literal.FromCode(code);
                if (Holds(implied))
                    continue;

                if (marks[implied.Variable] != NotQueued)
                {
                    refuted = LastCommonCause(head, marks[implied.Variable]);
                    return false;
                }

                Flip(implied, head);
            }
        }

        return true;
    }

    /// <summary>
    /// The lowest common ancestor of two conflicting flips in the search tree. It implies both, so it is false in every
    /// solution. Forcing its complement also rules out every other literal that implies it, which saves their searches.
    /// </summary>
    private Literal LastCommonCause(int one, int other)
    {
        while (one != other)
            (one, other) = one > other ? (queue[one].Cause, other) : (one, queue[other].Cause);

        return queue[one].Literal;
    }

    private void Flip(Literal literal, int cause)
    {
        queue[++last] = (literal, cause);
        marks[literal.Variable] = last;
        values[literal.Variable] = literal.Value;
    }

    private void MarkForced(Literal literal)
    {
        if (marks[literal.Variable] == Forced)
            return;

        marks[literal.Variable] = Forced;
        queue[++last].Literal = literal;
    }
}
