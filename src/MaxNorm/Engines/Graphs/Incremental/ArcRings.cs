using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// The implication graph. The arcs that leave a literal form a <i>ring</i>, which is a circular linked list.
/// Two rings can be joined in constant time, as they must be when vertices are merged.
/// </summary>
internal sealed class ArcRings(int vertexCount, int maxClauses)
{
    public const int NoArc = 0;

    private readonly int[] lastArc = new int[2 * vertexCount];

    // Not cleared, so that pages which no arc needs take no memory.
    private readonly Arc[] arcs = GC.AllocateUninitializedArray<Arc>((2 * maxClauses) + 1);
    private int arcCount;

    /// <summary>The arc at which a walk round a literal's ring starts and ends, or <see cref="NoArc"/>.</summary>
    public int Last(Literal source) => lastArc[source.Code];

    public void Prefetch(int vertex) => Cache.Prefetch(ref lastArc[2 * vertex]);

    public int Next(int arc) => arcs[arc].Next;

    public Literal Target(int arc) => arcs[arc].Target;

    public void Add(Literal source, Literal target)
    {
        int arc = ++arcCount;
        arcs[arc] = new Arc { Target = target, Next = arc };
        Splice(source, arc);
    }

    /// <summary>Gives one literal the arcs of another, which is not used again.</summary>
    public void Move(Literal from, Literal to)
    {
        if (Last(from) != NoArc)
            Splice(to, Last(from));
    }

    // Exchanging the successors of one arc from each of two rings makes them one ring.
    private void Splice(Literal literal, int ring)
    {
        int last = lastArc[literal.Code];
        if (last != NoArc)
            (arcs[last].Next, arcs[ring].Next) = (arcs[ring].Next, arcs[last].Next);

        lastArc[literal.Code] = ring;
    }

    private struct Arc
    {
        public Literal Target;
        public int Next;
    }
}
