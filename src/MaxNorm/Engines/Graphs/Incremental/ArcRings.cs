using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>The implications out of each literal, as rings in one pool, so that two literals' arcs join in constant time.</summary>
internal sealed class ArcRings(int vertexCount, int maxClauses)
{
    public const int NoArc = 0;

    private readonly int[] lastArc = new int[2 * vertexCount];

    // Left uninitialised, so that the part which is never used is never touched.
    private readonly Arc[] arcs = GC.AllocateUninitializedArray<Arc>((2 * maxClauses) + 1);
    private int arcCount;

    /// <summary>The arc at which a walk round a literal's ring starts and ends, or <see cref="NoArc"/>.</summary>
    public int Last(int literal) => lastArc[literal];

    public void Prefetch(int vertex) => Cache.Prefetch(ref lastArc[2 * vertex]);

    public int Next(int arc) => arcs[arc].Next;

    public int Target(int arc) => arcs[arc].Target;

    public void Add(int source, int target)
    {
        int arc = ++arcCount;
        arcs[arc] = new Arc { Target = target, Next = arc };
        Splice(source, arc);
    }

    /// <summary>Gives one literal the arcs of another, which is not used again.</summary>
    public void Move(int from, int to)
    {
        if (lastArc[from] != NoArc)
            Splice(to, lastArc[from]);
    }

    private void Splice(int literal, int ring)
    {
        int last = lastArc[literal];
        if (last != NoArc)
            (arcs[last].Next, arcs[ring].Next) = (arcs[ring].Next, arcs[last].Next);

        lastArc[literal] = ring;
    }

    private struct Arc
    {
        public int Target;
        public int Next;
    }
}
