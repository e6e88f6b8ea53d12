namespace MaxNorm.Engines.TwoSat;

/// <summary>Tarjan's strongly connected components of an implication graph, without recursion. Runs reuse the arrays.</summary>
internal sealed class StrongComponents(ImplicationGraph graph)
{
    private const int Unvisited = 0;

    // Above any visit number, so that a finished literal never lowers a low link.
    private const int FirstComponent = 1 << 30;

    // A literal's visit number while it is open, and then its component. Components come out sinks first.
    private readonly int[] rank = new int[2 * graph.VariableCount];
    private readonly int[] open = new int[2 * graph.VariableCount];
    private readonly Frame[] callers = new Frame[2 * graph.VariableCount];
    private int openCount;
    private int visitCount;
    private int nextComponent;

    /// <summary>Finds the components afresh, and tells whether the formula is satisfiable.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (visitCount > 0)
            Array.Clear(rank);

        (openCount, visitCount, nextComponent) = (0, 0, FirstComponent);
        for (int literal = 0; literal < rank.Length; literal++)
        {
            if (rank[literal] == Unvisited)
                Explore(literal, cancellation);
        }

        for (int variable = 0; variable < graph.VariableCount; variable++)
        {
            if (IsContradictory(variable))
                return false;
        }

        return true;
    }

    /// <summary>Whether each value of the variable implies the other.</summary>
    public bool IsContradictory(int variable) => rank[2 * variable] == rank[(2 * variable) + 1];

    /// <summary>Writes a solution of a satisfiable formula: of each two literals, the one nearer the sinks holds.</summary>
    public void CopySolutionTo(Span<bool> assignment)
    {
        for (int variable = 0; variable < assignment.Length; variable++)
            assignment[variable] = rank[(2 * variable) + 1] < rank[2 * variable];
    }

    private void Explore(int root, CancellationToken cancellation)
    {
        int depth = 0;
        Frame frame = Enter(root);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            if (frame.Arc != ImplicationGraph.NoArc)
            {
                int target = graph.Target(frame.Arc);
                frame.Arc = graph.NextArc(frame.Arc);
                if (rank[target] == Unvisited)
                {
                    callers[depth++] = frame;
                    frame = Enter(target);
                }
                else
                {
                    frame.LowLink = Math.Min(frame.LowLink, rank[target]);
                }

                continue;
            }

            int lowLink = frame.LowLink;
            if (lowLink == rank[frame.Literal])
                CloseComponent(frame.Literal);

            if (depth == 0)
                return;

            frame = callers[--depth];
            frame.LowLink = Math.Min(frame.LowLink, lowLink);
        }
    }

    private Frame Enter(int literal)
    {
        open[openCount++] = literal;
        rank[literal] = ++visitCount;
        return new Frame { Literal = literal, Arc = graph.FirstArc(literal), LowLink = visitCount };
    }

    private void CloseComponent(int root)
    {
        int member;
        do
        {
            member = open[--openCount];
            rank[member] = nextComponent;
        }
        while (member != root);
        nextComponent++;
    }

    private struct Frame
    {
        public int Literal;
        public int Arc;
        public int LowLink;
    }
}
