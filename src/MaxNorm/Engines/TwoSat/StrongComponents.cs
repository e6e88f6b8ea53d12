namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// Finds the strongly connected components of an implication graph by Tarjan's algorithm, with a stack in place of recursion.
/// The formula is satisfiable unless some variable has both its literals in one component.
/// </summary>
internal sealed class StrongComponents(ImplicationGraph graph)
{
    private const int Unvisited = 0;

    // Components are numbered above any visit number, so that a literal with a component never lowers a low link.
    private const int FirstComponent = 1 << 30;

    // For each literal: its visit number at first, and later the number of its component. Sinks get the lowest of those.
    private readonly int[] numbers = new int[2 * graph.VariableCount];

    // Tarjan's stack: the visited literals that have no component yet.
    private readonly Literal[] open = new Literal[2 * graph.VariableCount];
    private readonly Frame[] callers = new Frame[2 * graph.VariableCount];
    private int openCount;
    private int visitCount;
    private int nextComponent;

    /// <summary>Finds the components afresh, and tells whether the formula is satisfiable.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (visitCount > 0)
            Array.Clear(numbers);

        (openCount, visitCount, nextComponent) = (0, 0, FirstComponent);
        for (int code = 0; code < numbers.Length; code++)
        {
            if (numbers[code] == Unvisited)
                Explore(Literal.FromCode(code), cancellation);
        }

        for (int variable = 0; variable < graph.VariableCount; variable++)
        {
            if (IsContradictory(variable))
                return false;
        }

        return true;
    }

    /// <summary>Whether each value of the variable implies the other.</summary>
    public bool IsContradictory(int variable) => ComponentOf(variable, false) == ComponentOf(variable, true);

    /// <summary>Writes a solution of a satisfiable formula: of each two literals, the one nearer the sinks holds.</summary>
    public void CopySolutionTo(Span<bool> assignment)
    {
        for (int variable = 0; variable < assignment.Length; variable++)
            assignment[variable] = ComponentOf(variable, true) < ComponentOf(variable, false);
    }

    private int ComponentOf(int variable, bool value) => numbers[Literal.Of(variable, value).Code];

    private void Explore(Literal root, CancellationToken cancellation)
    {
        int depth = 0;
        Frame frame = Enter(root);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            if (frame.Arc != ImplicationGraph.NoArc)
            {
                Literal target = graph.Target(frame.Arc);
                frame.Arc = graph.NextArc(frame.Arc);
                if (numbers[target.Code] == Unvisited)
                {
                    callers[depth++] = frame;
                    frame = Enter(target);
                }
                else
                {
                    frame.LowLink = Math.Min(frame.LowLink, numbers[target.Code]);
                }

                continue;
            }

            int lowLink = frame.LowLink;
            if (lowLink == numbers[frame.Literal.Code])
                CloseComponent(frame.Literal);

            if (depth == 0)
                return;

            frame = callers[--depth];
            frame.LowLink = Math.Min(frame.LowLink, lowLink);
        }
    }

    private Frame Enter(Literal literal)
    {
        open[openCount++] = literal;
        numbers[literal.Code] = ++visitCount;
        return new Frame { Literal = literal, Arc = graph.FirstArc(literal), LowLink = visitCount };
    }

    private void CloseComponent(Literal root)
    {
        Literal member;
        do
        {
            member = open[--openCount];
            numbers[member.Code] = nextComponent;
        }
        while (member != root);
        nextComponent++;
    }

    /// <summary>The locals of one call of the recursive algorithm.</summary>
    private struct Frame
    {
        public Literal Literal;
        public int Arc;
        public int LowLink;
    }
}
