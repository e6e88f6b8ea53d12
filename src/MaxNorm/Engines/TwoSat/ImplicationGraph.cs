namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// A 2-SAT formula as a graph on literal codes. Clause number c, u ∨ v, is the arcs 2c + 2, ¬u → v, and 2c + 3, ¬v → u.
/// </summary>
internal sealed class ImplicationGraph
{
    /// <summary>Ends a list of arcs. It is zero so that a new graph needs no filling.</summary>
    public const int NoArc = 0;

    private const int MaxClauses = 1_000_000_000;

    private readonly int[] firstArc;
    private Arc[] arcs = new Arc[16];

    public ImplicationGraph(int variableCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(variableCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(variableCount, Literal.VariableLimit);
        firstArc = new int[2 * variableCount];
    }

    public int VariableCount => firstArc.Length / 2;

    public int ClauseCount { get; private set; }

    public static int ClauseOf(int arc) => (arc / 2) - 1;

    public int FirstArc(int literal) => firstArc[literal];

    public int NextArc(int arc) => arcs[arc].Next;

    public int Target(int arc) => arcs[arc].Target;

    public int Source(int arc) => arcs[arc ^ 1].Target ^ 1;

    public void AddClause(int u, int v)
    {
        int arc = (2 * ClauseCount) + 2;
        if (arc == arcs.Length)
            Grow();

        // In a unit clause both arcs get the same successor, so the list holds only one of them.
        arcs[arc] = new Arc(v, firstArc[u ^ 1]);
        arcs[arc + 1] = new Arc(u, firstArc[v ^ 1]);
        firstArc[u ^ 1] = arc;
        firstArc[v ^ 1] = arc + 1;
        ClauseCount++;
    }

    /// <summary>Removes the newest clauses, until <paramref name="clauseCount"/> are left.</summary>
    public void Truncate(int clauseCount)
    {
        for (; ClauseCount > clauseCount; ClauseCount--)
        {
            int arc = 2 * ClauseCount;
            firstArc[Source(arc)] = NextArc(arc);
            firstArc[Source(arc + 1)] = NextArc(arc + 1);
        }
    }

    private void Grow()
    {
        if (ClauseCount == MaxClauses)
            throw new InvalidOperationException($"A formula holds at most {MaxClauses} clauses.");

        Array.Resize(ref arcs, (int)Math.Min(2L * arcs.Length, (2L * MaxClauses) + 2));
    }

    private readonly record struct Arc(int Target, int Next);
}
