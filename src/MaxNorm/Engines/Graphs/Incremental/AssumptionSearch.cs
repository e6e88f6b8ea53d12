namespace MaxNorm.Engines.Graphs;

/// <summary>
/// A breadth-first search that makes an assumption true in the witness, with all that it implies. It changes the witness as it
/// goes. If it fails, it undoes the changes from its queue.
/// </summary>
internal sealed class AssumptionSearch(WitnessedFormula formula, SolveMonitor monitor)
{
    private const int FirstBudget = 8;

    // After this many arcs a literal goes to the back of the queue. Otherwise every search that meets a literal with
    // very many arcs would follow them all before it found a conflict that is only a few steps away.
    private const int ArcsPerTurn = 8;

    private readonly CancellationToken cancellation = monitor.Cancellation;
    private readonly ArcRings arcs = formula.Arcs;
    private Step[] queue = new Step[64];
    private int length;
    private int head;

    /// <summary>
    /// Tries two assumptions in turn, with a budget that doubles, until one search ends. So the work is in proportion to the
    /// cheaper search. The two may be exchanged: on return, <paramref name="one"/> is the assumption whose search ended.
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

    /// <summary>Searches from one assumption, and follows no more arcs than the budget.</summary>
    public SearchOutcome Try(Assumption assumption, long budget = long.MaxValue)
    {
        // Many literals imply nothing, and need no queue.
        if (arcs.Last(assumption.Literal) == ArcRings.NoArc)
        {
            formula.Release(assumption.Literal);
            return SearchOutcome.Succeeded;
        }

        length = 0;
        head = 0;
        Visit(assumption.Literal);
        long budgetLeft = budget;
        SearchOutcome outcome = Propagate(assumption, ref budgetLeft, out Literal contradicted);
        monitor.SearchSteps += budget - budgetLeft;
        foreach (ref readonly Step step in queue.AsSpan(0, length))
        {
            cancellation.ThrowIfCancellationRequested();
            formula.Release(outcome == SearchOutcome.Succeeded ? step.Literal : step.Before);
        }

        if (outcome == SearchOutcome.Refuted)
            formula.Decide(!LastCommonCause(contradicted));

        return outcome;
    }

    /// <summary>
    /// Merges the literals on the path of the last search, which was blocked. The caller has found that the blocker also
    /// implies the start of that path. So the path is part of a cycle of implications, whose literals are all equal.
    /// </summary>
    public void MergeCycle(Literal blocker)
    {
        for (int position = head; ; position = queue[position].Cause)
        {
            cancellation.ThrowIfCancellationRequested();
            formula.Merge(formula.Resolve(queue[position].Literal), formula.Resolve(blocker));
            if (position == 0)
                return;
        }
    }

    private SearchOutcome Propagate(Assumption assumption, ref long budget, out Literal contradicted)
    {
        contradicted = default;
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
                Literal target = formula.Resolve(arcs.Target(arc));
                if (target == assumption.Avoiding)
                    return SearchOutcome.Blocked;

                if (!formula.IsAssumed(target))
                {
                    if (!formula.Holds(target) || (assumption.Exhaustive && !formula.IsDecided(target)))
                        Visit(target);
                }
                else if (!formula.Holds(target))
                {
                    contradicted = !target;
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
    /// The lowest common ancestor of the two sides of a conflict in the search tree. It implies both, so it is false in every
    /// labeling. Deciding that rules out the start of this search, and every other literal that implies the ancestor.
    /// </summary>
    private Literal LastCommonCause(Literal contradicted)
    {
        int one = head, other = 0;
        while (queue[other].Literal != contradicted)
            other++;

        while (one != other)
            (one, other) = one > other ? (queue[one].Cause, other) : (one, queue[other].Cause);

        return queue[one].Literal;
    }

    private void Visit(Literal literal)
    {
        Enqueue(new Step(literal, formula.Holds(literal) ? literal : !literal, head, ArcRings.NoArc));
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
    /// <param name="Cause">The position in the queue of the step that led here.</param>
    /// <param name="ResumeAfter">The last arc followed on the literal's previous turn, if it had one.</param>
    private readonly record struct Step(Literal Literal, Literal Before, int Cause, int ResumeAfter);
}
