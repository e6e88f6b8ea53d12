namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// A 2-SAT formula as a directed graph whose vertices are literals. The clause u ∨ v is the two arcs ¬u → v and ¬v → u.
/// For clause number c they have the numbers 2c + 2 and 2c + 3. The arcs that leave a literal form a linked list.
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

    public int FirstArc(Literal source) => firstArc[source.Code];

    public int NextArc(int arc) => arcs[arc].Next;

    public Literal Target(int arc) => arcs[arc].Target;

    /// <summary>Not stored: it is the complement of the target of the clause's other arc.</summary>
    public Literal Source(int arc) => !arcs[arc ^ 1].Target;

    public void AddClause(Literal u, Literal v)
    {
        int arc = (2 * ClauseCount) + 2;
        if (arc == arcs.Length)
            Grow();

        // If u and v are the same, so are the two arcs. The second then takes over from the first as the head of the list.
        arcs[arc] = new Arc(v, FirstArc(!u));
        arcs[arc + 1] = new Arc(u, FirstArc(!v));
        firstArc[(!u).Code] = arc;
        firstArc[(!v).Code] = arc + 1;
        ClauseCount++;
    }

    /// <summary>Removes the newest clauses, until <paramref name="clauseCount"/> are left.</summary>
    public void Truncate(int clauseCount)
    {
        for (; ClauseCount > clauseCount; ClauseCount--)
        {
            int arc = 2 * ClauseCount;
            firstArc[Source(arc).Code] = NextArc(arc);
            firstArc[Source(arc + 1).Code] = NextArc(arc + 1);
        }
    }

    private void Grow()
    {
        if (ClauseCount == MaxClauses)
            throw new InvalidOperationException($"A formula holds at most {MaxClauses} clauses.");

        Array.Resize(ref arcs, (int)Math.Min(2L * arcs.Length, (2L * MaxClauses) + 2));
    }

    private readonly record struct Arc(Literal Target, int Next);
}
