using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// The clauses accepted so far, and the <i>witness</i>: a labeling that satisfies them. A vertex is <i>decided</i> once its
/// label is final. Whatever a decided literal implies is decided too, so an undecided literal never implies one that is
/// decided false.
/// </summary>
/// <remarks>
/// Vertices whose labels fix each other are merged into a class, for which its root stands. So a literal must go through
/// <see cref="Resolve"/> before any other method gets it.
/// </remarks>
internal sealed class WitnessedFormula(int vertexCount, int maxClauses, CancellationToken cancellation)
{
    // The bits of a vertex's state. True is its label in the witness, in the same position as a literal's value.
    private const int True = 1;
    private const int Decided = 2;
    private const int Absorbed = 4;
    private const int HasMembers = 8;
    private const int Assumed = 16;

    // One byte for each vertex fits the cache well, and most levels need to read nothing else.
    private readonly byte[] states = new byte[vertexCount];
    private readonly EqualLiterals classes = new(vertexCount);
    private readonly Stack<int> ringsToFollow = new();

    public ArcRings Arcs { get; } = new(vertexCount, maxClauses);

    /// <summary>The literal that stands for this one: its root's, or itself once it is decided.</summary>
    public Literal Resolve(Literal literal) => (states[literal.Variable] & Absorbed) == 0 ? literal : classes.Find(literal);

    /// <summary>Starts to load the memory that a level on this vertex will read.</summary>
    public void Prefetch(int vertex)
    {
        Cache.Prefetch(ref states[vertex]);
        Arcs.Prefetch(vertex);
        classes.Prefetch(vertex);
    }

    public bool Holds(Literal literal) => ((states[literal.Variable] ^ literal.Code) & True) == 0;

    public bool IsDecided(Literal literal) => (states[literal.Variable] & Decided) != 0;

    public bool AreDecided(int vertex, int otherVertex) => (states[vertex] & states[otherVertex] & Decided) != 0;

    public bool IsAssumed(Literal literal) => (states[literal.Variable] & Assumed) != 0;

    /// <summary>Makes a literal hold in the witness, and marks its vertex as part of the current search.</summary>
    public void Assume(Literal literal) =>
        states[literal.Variable] = (byte)((states[literal.Variable] & ~True) | literal.Bit | Assumed);

    /// <summary>Takes off the mark of <see cref="Assume"/>, leaving the given literal of that vertex to hold.</summary>
    public void Release(Literal literal) =>
        states[literal.Variable] = (byte)((states[literal.Variable] & ~(True | Assumed)) | literal.Bit);

    /// <summary>Adds a clause on undecided vertices, which the witness satisfies.</summary>
    public void AddClause(Literal u, Literal v)
    {
        Arcs.Add(!u, v);
        Arcs.Add(!v, u);
    }

    /// <summary>Records that two undecided literals are equal. The witness must agree on them.</summary>
    public void Merge(Literal one, Literal other)
    {
        if (one == other)
            return;

        var (kept, absorbed) = classes.Union(one, other);
        states[kept.Variable] |= HasMembers;
        states[absorbed.Variable] |= Absorbed;
        Arcs.Move(absorbed, kept);
        Arcs.Move(!absorbed, !kept);
    }

    /// <summary>Decides a literal that holds, and all that it implies. All calls together follow each arc once.</summary>
    public void Decide(Literal literal)
    {
        MarkDecided(literal);
        while (ringsToFollow.TryPop(out int arc))
        {
            int last = arc;
            do
            {
                cancellation.ThrowIfCancellationRequested();
                arc = Arcs.Next(arc);
                MarkDecided(Resolve(Arcs.Target(arc)));
            }
            while (arc != last);
        }
    }

    private void MarkDecided(Literal literal)
    {
        int root = literal.Variable;
        int state = states[root];
        if ((state & Decided) != 0)
            return;

        states[root] = (byte)(Decided | literal.Bit);
        if (Arcs.Last(literal) is not ArcRings.NoArc and int last)
            ringsToFollow.Push(last);

        if ((state & HasMembers) == 0)
            return;

        // Each member gets its own label and stops being absorbed, so that no later look at it needs the union-find.
        for (int member = classes.NextMember(root); member != root; member = classes.NextMember(member))
        {
            cancellation.ThrowIfCancellationRequested();
            // The member is true if the root's literal that says "the member is false" is not the one decided.
            int label = classes.Find(Literal.Of(member, false)).Bit ^ literal.Bit;
            states[member] = (byte)(Decided | label);
        }
    }
}
