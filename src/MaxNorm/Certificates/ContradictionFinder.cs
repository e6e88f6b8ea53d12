using MaxNorm.Engines.TwoSat;

namespace MaxNorm.Certificates;

/// <summary>Finds short cycles through both literals of a variable, by breadth-first search.</summary>
internal sealed class ContradictionFinder(ImplicationGraph graph, CancellationToken cancellation)
{
    // The shortest cycle of all would take a search from every variable. Trying only a few keeps the time linear.
    private const int MaxMoves = 6;

    // For each literal, the arc by which the search reached it.
    private readonly int[] reachedBy = new int[2 * graph.VariableCount];
    private readonly List<Literal> queue = [];

    /// <summary>
    /// The arcs of a cycle. The given variable may be far from the cause of the contradiction. So the search starts again from
    /// the variable where its longer path turns round, which is usually a pinned one, for as long as that shortens the cycle.
    /// </summary>
    public IEnumerable<int> ShortCycleNear(int contradictoryVariable)
    {
        var (shorter, longer) = PathsBetweenLiteralsOf(contradictoryVariable);
        for (int move = 0; move < MaxMoves; move++)
        {
            int before = shorter.Count + longer.Count;
            (shorter, longer) = PathsBetweenLiteralsOf(TurningPoint(longer));
            if (shorter.Count + longer.Count == before)
                break;
        }

        return shorter.Concat(longer);
    }

    /// <summary>The first variable that a path meets for the second time.</summary>
    private int TurningPoint(List<int> path)
    {
        HashSet<int> met = [graph.Source(path[0]).Variable];
        return path.Select(arc => graph.Target(arc).Variable).First(variable => !met.Add(variable));
    }

    private (List<int> Shorter, List<int> Longer) PathsBetweenLiteralsOf(int variable)
    {
        List<int> fromFalse = PathToComplement(Literal.Of(variable, false));
        List<int> fromTrue = PathToComplement(Literal.Of(variable, true));
        return fromFalse.Count <= fromTrue.Count ? (fromFalse, fromTrue) : (fromTrue, fromFalse);
    }

    private List<int> PathToComplement(Literal start)
    {
        Array.Clear(reachedBy);
        queue.Clear();
        queue.Add(start);
        for (int head = 0; reachedBy[(!start).Code] == ImplicationGraph.NoArc; head++)
        {
            for (int arc = graph.FirstArc(queue[head]); arc != ImplicationGraph.NoArc; arc = graph.NextArc(arc))
            {
                cancellation.ThrowIfCancellationRequested();
                Literal target = graph.Target(arc);
                if (target != start && reachedBy[target.Code] == ImplicationGraph.NoArc)
                {
                    reachedBy[target.Code] = arc;
                    queue.Add(target);
                }
            }
        }

        List<int> path = [];
        for (Literal literal = !start; literal != start; literal = graph.Source(reachedBy[literal.Code]))
            path.Add(reachedBy[literal.Code]);

        path.Reverse();
        return path;
    }
}
