using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Two places that a term wants to have one label.</summary>
internal record struct Edge(int A, int B);

/// <summary>
/// A forest with parity. A <i>place</i> is 2 × a node, plus one for the opposite of its label, and a node's link is the place
/// whose label it has. Negative nodes are grounds, whose labels are given; a root links to itself.
/// </summary>
internal static unsafe class Links
{
    /// <summary>The place that has the label false, or zero.</summary>
    public const int Ground = -2;

    [MethodImpl(Compile.Inline)]
    public static int Hop(int* links, int place) => links[place >> 1] ^ (place & 1);

    /// <summary>Makes roots of a range of nodes.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Reset(int* links, nint first, nint end)
    {
        nint node = first;
        for (nint stop = Math.Min(end, first + Vector<int>.Count); node < stop; node++) links[node] = (int)node << 1;
        if (node == end) return;

        Vector<int> step = new(2 * Vector<int>.Count), places = Vector.Load(links + first);
        for (; node + Vector<int>.Count <= end; node += Vector<int>.Count) (places += step).Store(links + node);
        for (; node < end; node++) links[node] = (int)node << 1;
    }

    /// <summary>
    /// Merges a range of nodes, each of which links to the other end of its dearest edge. Each then links straight to a root:
    /// an earlier node, or a new one that stands for a tree whose dearest edge both its ends chose.
    /// </summary>
    /// <returns>The end of the new nodes, which start at <paramref name="end"/>.</returns>
    public static int Merge(int* links, int first, int end)
    {
        int next = NameRoots(links, first, end);
        Reset(links, end, next);
        Flatten(links, first, end);
        return next;
    }

    /// <summary>Links each node of a range to its root, given that every link leads to a root or to a later node.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Resolve(int* links, nint first, nint end)
    {
        for (nint node = end - 1; node >= first; node--) links[node] = Hop(links, links[node]);
    }

    // One hop on the way up settles every chain that leads backward.
    [MethodImpl(Compile.Hot)]
    private static int NameRoots(int* links, nint first, nint end)
    {
        int name = (int)end << 1;
        for (nint node = first; node < end; node++)
        {
            int chosen = links[node], above = Hop(links, chosen), self = (int)node << 1;
            int isRoot = ((self + 1 - chosen) >> 31) & -(above == self ? 1 : 0);
            links[node] = above ^ ((above ^ name) & isRoot);
            name -= 2 * isRoot;
        }

        return name >> 1;
    }

    // Halving the paths that are left keeps a spiral near-linear.
    [MethodImpl(Compile.Hot)]
    private static void Flatten(int* links, nint first, nint end)
    {
        for (nint node = end - 1; node >= first; node--)
        {
            int place = Hop(links, Hop(links, links[node]));
            for (int next; (next = Hop(links, place)) != place;)
            {
                int above = Hop(links, next);
                links[place >> 1] = above ^ (place & 1);
                place = above;
            }

            links[node] = place;
        }
    }
}
