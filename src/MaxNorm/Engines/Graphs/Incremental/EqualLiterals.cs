using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// A union-find with parity. A <i>class</i> is a set of vertices in which any one label fixes all the others.
/// Arrays of zeros mean that each vertex is a class of its own, so there is nothing to initialise.
/// </summary>
/// <remarks>
/// It joins classes by size, which a root keeps in place of its link. The grid engines' forests have no room for a size.
/// Joining by vertex number instead made a solve 12 to 14 % slower where one class keeps growing, as in the Snake benchmark.
/// </remarks>
internal sealed class EqualLiterals(int vertexCount)
{
    // For a root, the number of other vertices in its class. For any other vertex a negative number: see LinkTo.
    private readonly int[] links = new int[vertexCount];

    // The members of a class form a circular list. Each item is the next member's number minus this vertex's.
    private readonly int[] toNextMember = new int[vertexCount];

    /// <summary>The literal of its class's root that equals a literal. It halves the path on the way.</summary>
    public Literal Find(Literal literal)
    {
        while (links[literal.Variable] is < 0 and int link)
        {
            Literal parent = ParentIn(link);
            if (links[parent.Variable] is < 0 and int parentLink)
            {
                parent = ParentIn(parentLink).Flip(parent.Bit);
                links[literal.Variable] = LinkTo(parent);
            }

            literal = parent.Flip(literal.Bit);
        }

        return literal;
    }

    /// <summary>Makes literals of two different roots equal, and tells which is still a root.</summary>
    public (Literal Kept, Literal Absorbed) Union(Literal one, Literal other)
    {
        var (kept, absorbed) = links[one.Variable] >= links[other.Variable] ? (one, other) : (other, one);
        var (root, child) = (kept.Variable, absorbed.Variable);
        links[root] += links[child] + 1;
        links[child] = LinkTo(kept.Flip(absorbed.Bit));

        // Exchanging the two successors joins the two circular lists.
        (toNextMember[root], toNextMember[child]) = (NextMember(child) - root, NextMember(root) - child);
        return (kept, absorbed);
    }

    public void Prefetch(int vertex) => Cache.Prefetch(ref links[vertex]);

    public int NextMember(int vertex) => vertex + toNextMember[vertex];

    /// <summary>The link of a vertex that is false exactly when the parent literal holds.</summary>
    private static int LinkTo(Literal parent) => ~parent.Code;

    private static Literal ParentIn(int link) => Literal.FromCode(~link);
}
