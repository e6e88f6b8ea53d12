namespace MaxNorm.Engines.Graphs;

/// <summary>A breadth-first search that changes the witness as it goes. Its queue is also the undo log.</summary>
internal sealed class AssumptionSearch(WitnessedFormula formula, CancellationToken cancellation)
{
    private const int FirstBudget = 8;

    // A literal with more arcs goes to the back of the queue, so that a hub cannot hide a conflict that is close by.
    private const int ArcsPerTurn = 8;

    private readonly ArcRings arcs = formula.Arcs;
    private Step[] queue = new Step[64];
    private int length;
    private int head;

    /// <summary>
    /// Tries two assumptions in step, with a doubling budget, so that the work is in proportion to the cheaper one.
    /// On return, the outcome is that of <paramref name="one"/>: the two may have changed places.
    /// </summary>
    public SearchOutcome Race(ref Assumption one, ref Assumption other)
    {
        for (long turn = 0; ; turn++)
        {
            SearchOutcome outcome = Try(one, (long)FirstBudget << (int)(turn / 2));
            if (outcome != SearchOutcome.OverBudget)
                return outcome;

            (one, other) = (other, one);
        }
    }

    public SearchOutcome Try(Assumption assumption, long budget = long.MaxValue)
    {
        // Many a literal implies nothing, and needs no queue.
        if (arcs.Last(assumption.Literal) == ArcRings.NoArc)
        {
            formula.Release(assumption.Literal);
            return SearchOutcome.Succeeded;
        }

        length = 0;
        head = 0;
        Visit(assumption.Literal);
        SearchOutcome outcome = Spread(assumption, budget, out int contradicted);
        foreach (ref readonly Step step in queue.AsSpan(0, length))
        {
            cancellation.ThrowIfCancellationRequested();
            formula.Release(outcome == SearchOutcome.Succeeded ? step.Literal : step.Before);
        }

        if (outcome == SearchOutcome.Refuted)
            formula.Decide(LastCommonCause(contradicted) ^ 1);

        return outcome;
    }

    /// <summary>Ties together the path of a blocked search, once the literal that blocked it is known to imply its start.</summary>
    public void MergeCycle(int blocker)
    {
        for (int place = head; ; place = queue[place].Cause)
        {
            cancellation.ThrowIfCancellationRequested();
            formula.Merge(formula.Resolve(queue[place].Literal), formula.Resolve(blocker));
            if (place == 0)
                return;
        }
    }

    private SearchOutcome Spread(Assumption assumption, long budget, out int contradicted)
    {
        contradicted = 0;
        for (; head < length; head++)
        {
            cancellation.ThrowIfCancellationRequested();
            Step step = queue[head];
            int last = arcs.Last(step.Literal);
            if (last == ArcRings.NoArc)
                continue;

            int arc = step.ResumeAfter == ArcRings.NoArc ? last : step.ResumeAfter;
            int turnLeft = ArcsPerTurn;
            do
            {
                if (--budget < 0)
                    return SearchOutcome.OverBudget;

                arc = arcs.Next(arc);
                int target = formula.Resolve(arcs.Target(arc));
                if (target == assumption.Avoiding)
                    return SearchOutcome.Blocked;

                if (!formula.IsAssumed(target))
                {
                    if (!formula.Holds(target) || (assumption.Exhaustive && !formula.IsDecided(target)))
                        Visit(target);
                }
                else if (!formula.Holds(target))
                {
                    contradicted = target ^ 1;
                    return SearchOutcome.Refuted;
                }
            }
            while (arc != last && --turnLeft > 0);

            if (arc != last)
                Enqueue(step with { Cause = head, ResumeAfter = arc });
        }

        return SearchOutcome.Succeeded;
    }

    /// <summary>
    /// The literal where the paths to the two sides of a conflict part. It is false in every labeling, and deciding it
    /// rather than the start also settles every other literal that leads to it.
    /// </summary>
    private int LastCommonCause(int contradicted)
    {
        int one = head, other = 0;
        while (queue[other].Literal != contradicted)
            other++;

        while (one != other)
            (one, other) = one > other ? (queue[one].Cause, other) : (one, queue[other].Cause);

        return queue[one].Literal;
    }

    private void Visit(int literal)
    {
        Enqueue(new Step(literal, formula.Holds(literal) ? literal : literal ^ 1, head, ArcRings.NoArc));
        formula.Assume(literal);
    }

    private void Enqueue(Step step)
    {
        if (length == queue.Length)
            Array.Resize(ref queue, 2 * length);

        queue[length++] = step;
    }

    /// <param name="Literal">A literal that the assumption implies.</param>
    /// <param name="Before">The literal of that vertex which held before the search.</param>
    /// <param name="Cause">The place in the queue of the step that led here.</param>
    /// <param name="ResumeAfter">The last arc followed on the literal's previous turn, if it had one.</param>
    private readonly record struct Step(int Literal, int Before, int Cause, int ResumeAfter);
}
