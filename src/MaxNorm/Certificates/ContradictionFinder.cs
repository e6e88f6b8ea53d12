using MaxNorm.Engines.TwoSat;

namespace MaxNorm.Certificates;

/// <summary>Finds short cycles through both literals of a variable, by breadth-first search.</summary>
internal sealed class ContradictionFinder(ImplicationGraph graph, CancellationToken cancellation)
{
    // The shortest cycle of all would take a search from every variable. A few moves keep the time linear.
    private const int MaxMoves = 6;

    private readonly int[] reachedBy = new int[2 * graph.VariableCount];
    private readonly List<int> queue = [];

    /// <summary>
    /// The arcs of a cycle. The given variable may be only a bystander, so the search moves on to the variable where
    /// its paths turn round, which is usually a pinned one, for as long as that shortens the cycle.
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
        HashSet<int> met = [graph.Source(path[0]) >> 1];
        return path.Select(arc => graph.Target(arc) >> 1).First(variable => !met.Add(variable));
    }

    private (List<int> Shorter, List<int> Longer) PathsBetweenLiteralsOf(int variable)
    {
        List<int> fromFalse = PathToComplement(Literal.CodeOf(variable, false));
        List<int> fromTrue = PathToComplement(Literal.CodeOf(variable, true));
        return fromFalse.Count <= fromTrue.Count ? (fromFalse, fromTrue) : (fromTrue, fromFalse);
    }

    private List<int> PathToComplement(int start)
    {
        Array.Clear(reachedBy);
        queue.Clear();
        queue.Add(start);
        for (int head = 0; reachedBy[start ^ 1] == ImplicationGraph.NoArc; head++)
        {
            for (int arc = graph.FirstArc(queue[head]); arc != ImplicationGraph.NoArc; arc = graph.NextArc(arc))
            {
                cancellation.ThrowIfCancellationRequested();
                int target = graph.Target(arc);
                if (target != start && reachedBy[target] == ImplicationGraph.NoArc)
                {
                    reachedBy[target] = arc;
                    queue.Add(target);
                }
            }
        }

        List<int> path = [];
        for (int literal = start ^ 1; literal != start; literal = graph.Source(reachedBy[literal]))
            path.Add(reachedBy[literal]);

        path.Reverse();
        return path;
    }
}
