using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Two places that a term wants to have one label.</summary>
internal record struct Edge(int A, int B);

/// <summary>The type argument for a region in which some term wants different labels.</summary>
internal readonly struct WithParity;

/// <summary>The type argument for one whose places are all even, where following a link is a single instruction.</summary>
internal readonly struct NoParity;

/// <summary>
/// A forest with parity. A <i>place</i> is 2 × a node, plus one for the opposite of its label, and a node's link is the place
/// whose label it has. Negative nodes are grounds, whose labels are given; a root links to itself.
/// </summary>
internal static unsafe class Links
{
    /// <summary>The place of the ground whose label is false, or zero.</summary>
    public const int Ground = -2;

    /// <summary>With two labels, the place of the other ground, which lets a seed be true without parity.</summary>
    public const int TrueGround = -4;

    [MethodImpl(Compile.Inline)]
    public static nint Hop<TParity>(int* links, nint place) =>
        typeof(TParity) == typeof(NoParity) ? *(int*)((short*)links + place) : *(int*)((short*)links + (place & ~1)) ^ (place & 1);

    /// <summary>Gives a place the label of another, by linking its node.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Link<TParity>(int* links, nint place, nint target)
    {
        if (typeof(TParity) == typeof(NoParity)) *(int*)((short*)links + place) = (int)target;
        else *(int*)((short*)links + (place & ~1)) = (int)(target ^ (place & 1));
    }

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
    /// Takes a range of nodes that each link to the other end of their dearest edge. Where both ends chose one edge, the first
    /// is linked to a new node. One hop on the way settles every chain that leads backward.
    /// </summary>
    /// <returns>The end of the new nodes, which start at <paramref name="end"/> and are not roots yet.</returns>
    [MethodImpl(Compile.Hot)]
    public static int NameRoots<TParity>(int* links, nint first, nint end)
    {
        long name = 2 * end;
        for (long self = 2 * first, last = 2 * end; self < last; self += 2)
        {
            nint chosen = Hop<NoParity>(links, (nint)self), above = Hop<TParity>(links, chosen);
            long isRoot = (((long)(uint)(above ^ self) - 1) & (self - chosen)) >> 63;
            Link<NoParity>(links, (nint)self, (nint)(above + ((name - self) & isRoot)));
            name += isRoot & 2;
        }

        return (int)(name >> 1);
    }

    /// <summary>The root of a place. Two hops without a branch reach nearly every one, and halving the rest keeps a spiral near-linear.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint Root<TParity>(int* links, nint start)
    {
        nint place = Hop<TParity>(links, Hop<TParity>(links, start));
        for (nint next; (next = Hop<TParity>(links, place)) != place;)
        {
            nint above = Hop<TParity>(links, next);
            Link<TParity>(links, place, above);
            place = above;
        }

        return place;
    }

    /// <summary>The root of a place, to which its node then links.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint Find<TParity>(int* links, nint start)
    {
        nint root = Root<TParity>(links, start);
        Link<TParity>(links, start, root);
        return root;
    }

    /// <summary>Links each node of a range straight to its root.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Flatten<TParity>(int* links, nint first, nint end)
    {
        for (int* link = links + end - 1, lowest = links + first; link >= lowest; link--) *link = (int)Root<TParity>(links, Hop<TParity>(links, *link));
    }

    /// <summary>Links each node of a range to its root, given that every link leads to a root or to a later node.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Resolve<TParity>(int* links, nint first, nint end)
    {
        for (nint node = end - 1; node >= first; node--) links[node] = (int)Hop<TParity>(links, links[node]);
    }
}
