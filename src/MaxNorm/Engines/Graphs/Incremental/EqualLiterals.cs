using MaxNorm.Common;

namespace MaxNorm.Engines.Graphs;

/// <summary>A union-find with parity: classes of vertices whose labels fix each other. Arrays of zeros mean no unions.</summary>
/// <remarks>
/// The band engine's forest roots a class at its first vertex. In place of this one, which joins by size, it made a solve
/// 12 to 14 % slower where one class keeps growing (the Snake benchmark), and was level elsewhere.
/// </remarks>
internal sealed class EqualLiterals(int vertexCount)
{
    // For a root, how many others its class has. For the others, the complement of a literal that equals "it is false".
    private readonly int[] links = new int[vertexCount];

    // Each class is a ring. An item is the distance to the next member.
    private readonly int[] ring = new int[vertexCount];

    /// <summary>The literal of its class's root that equals a literal.</summary>
    public int Find(int literal)
    {
        while (links[literal >> 1] is < 0 and int link)
        {
            int parent = ~link;
            if (links[parent >> 1] is < 0 and int parentLink)
            {
                parent = ~parentLink ^ (parent & 1);
                links[literal >> 1] = ~parent;
            }

            literal = parent ^ (literal & 1);
        }

        return literal;
    }

    /// <summary>Makes literals of two different roots equal, and tells which is still a root.</summary>
    public (int Kept, int Absorbed) Union(int one, int other)
    {
        var (kept, absorbed) = links[one >> 1] >= links[other >> 1] ? (one, other) : (other, one);
        var (root, child) = (kept >> 1, absorbed >> 1);
        links[root] += links[child] + 1;
        links[child] = ~(kept ^ (absorbed & 1));
        (ring[root], ring[child]) = (NextMember(child) - root, NextMember(root) - child);
        return (kept, absorbed);
    }

    public void Prefetch(int vertex) => Cache.Prefetch(ref links[vertex]);

    public int NextMember(int vertex) => vertex + ring[vertex];
}
