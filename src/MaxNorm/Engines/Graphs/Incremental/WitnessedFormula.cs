using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// The clauses accepted so far, with a labeling that satisfies them: the witness. Vertices that are tied together act
/// as one, their root, and all but <see cref="Resolve"/> take literals of roots. Whatever a decided literal implies is
/// decided too, so an undecided literal never implies one that is decided false.
/// </summary>
internal sealed class WitnessedFormula(int vertexCount, int maxClauses, CancellationToken cancellation)
{
    private const int True = 1;
    private const int Decided = 2;
    private const int Absorbed = 4;
    private const int HasMembers = 8;
    private const int Assumed = 16;

    // A byte a vertex stays in the cache, and spares most levels a look at anything else.
    private readonly byte[] states = new byte[vertexCount];
    private readonly EqualLiterals classes = new(vertexCount);
    private readonly Stack<int> ringsToFollow = new();

    public ArcRings Arcs { get; } = new(vertexCount, maxClauses);

    /// <summary>The literal that stands for this one: its root's, or itself once it is decided.</summary>
    public int Resolve(int literal) => (states[literal >> 1] & Absorbed) == 0 ? literal : classes.Find(literal);

    /// <summary>Starts to fetch what a level at a vertex looks at first.</summary>
    public void Prefetch(int vertex)
    {
        Cache.Prefetch(ref states[vertex]);
        Arcs.Prefetch(vertex);
        classes.Prefetch(vertex);
    }

    public bool Holds(int literal) => ((states[literal >> 1] ^ literal) & True) == 0;

    public bool IsDecided(int literal) => (states[literal >> 1] & Decided) != 0;

    public bool AreDecided(int vertex, int otherVertex) => (states[vertex] & states[otherVertex] & Decided) != 0;

    public bool IsAssumed(int literal) => (states[literal >> 1] & Assumed) != 0;

    /// <summary>Makes a literal hold in the witness, and marks its vertex as part of the current search.</summary>
    public void Assume(int literal) => states[literal >> 1] = (byte)((states[literal >> 1] & ~True) | (literal & True) | Assumed);

    /// <summary>Takes off the mark of <see cref="Assume"/>, leaving the given literal of that vertex to hold.</summary>
    public void Release(int literal) => states[literal >> 1] = (byte)((states[literal >> 1] & ~(True | Assumed)) | (literal & True));

    /// <summary>Adds a clause on undecided vertices, which the witness satisfies.</summary>
    public void AddClause(int u, int v)
    {
        Arcs.Add(u ^ 1, v);
        Arcs.Add(v ^ 1, u);
    }

    /// <summary>Ties together two undecided literals on which the witness agrees.</summary>
    public void Merge(int one, int other)
    {
        if (one == other)
            return;

        var (kept, absorbed) = classes.Union(one, other);
        states[kept >> 1] |= HasMembers;
        states[absorbed >> 1] |= Absorbed;
        Arcs.Move(absorbed, kept);
        Arcs.Move(absorbed ^ 1, kept ^ 1);
    }

    /// <summary>Fixes for good a literal of the witness, and all that it implies. Over a solve this follows each arc once.</summary>
    public void Decide(int literal)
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

    private void MarkDecided(int literal)
    {
        int root = literal >> 1;
        int state = states[root];
        if ((state & Decided) != 0)
            return;

        states[root] = (byte)(Decided | (literal & True));
        if (Arcs.Last(literal) is not ArcRings.NoArc and int last)
            ringsToFollow.Push(last);

        if ((state & HasMembers) == 0)
            return;

        for (int member = classes.NextMember(root); member != root; member = classes.NextMember(member))
        {
            cancellation.ThrowIfCancellationRequested();
            states[member] = (byte)(Decided | ((classes.Find(2 * member) ^ literal) & True));
        }
    }
}
