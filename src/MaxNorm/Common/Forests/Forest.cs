using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>The type argument for a forest in which a link may have parity one.</summary>
internal readonly struct WithParity;

/// <summary>The type argument for a forest whose parities are all zero, where following a link is a single instruction.</summary>
internal readonly struct NoParity;

/// <summary>
/// A union-find forest with parity. Each node has a <i>link</i>: the signed node whose label it has. A root links to itself.
/// </summary>
/// <typeparam name="TParity"><see cref="WithParity"/> or <see cref="NoParity"/>.</typeparam>
/// <param name="links">The links, indexed by node number.</param>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Forest<TParity>(SignedNodes links)
{
    private const int BytesPerSignedNode = sizeof(int) / 2;

    public readonly SignedNodes Links = links;

    /// <summary>Follows one link: the signed node above this one that has the same label.</summary>
    [MethodImpl(Compile.Inline)]
    public SignedNode Parent(SignedNode child) =>
        typeof(TParity) == typeof(NoParity) ? new(LinkOf(child.Bits)) : new(LinkOf(child.Bits & ~1) ^ child.Parity);

    /// <summary>Gives a signed node the label of another, by linking its node.</summary>
    [MethodImpl(Compile.Inline)]
    public void Link(SignedNode child, SignedNode parent)
    {
        if (typeof(TParity) == typeof(NoParity)) LinkOf(child.Bits) = (int)parent.Bits;
        else LinkOf(child.Bits & ~1) = (int)(parent.Bits ^ child.Parity);
    }

    /// <summary>
    /// Finds the root with the same label. Two steps without a branch reach nearly every root. Longer paths are halved on
    /// the way, which keeps the time near-linear on a spiral.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public SignedNode Root(SignedNode start)
    {
        SignedNode at = Parent(Parent(start));
        for (SignedNode parent; (parent = Parent(at)).Bits != at.Bits;)
        {
            SignedNode grandparent = Parent(parent);
            Link(at, grandparent);
            at = grandparent;
        }

        return at;
    }

    /// <summary>Finds the root as <see cref="Root"/> does, and links the start straight to it.</summary>
    [MethodImpl(Compile.Inline)]
    public SignedNode Find(SignedNode start)
    {
        SignedNode root = Root(start);
        Link(start, root);
        return root;
    }

    // The same as Links[bits >> 1], but the processor can scale the address without the shift.
    [MethodImpl(Compile.Inline)]
    private ref int LinkOf(nint evenBits) => ref Links.Bits.AtByte(evenBits * BytesPerSignedNode);
}

/// <summary>Passes over a range of a forest's nodes.</summary>
internal static class Forest
{
    /// <summary>Makes each node a root.</summary>
    [MethodImpl(Compile.Inline)]
    public static void MakeRoots(SignedNodes links, NodeRange nodes) =>
        Sequence.Fill(links.Bits, nodes.First, nodes.End, shift: 1);

    /// <summary>Links each node straight to its root.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Flatten<TParity>(Forest<TParity> forest, NodeRange nodes)
    {
        for (nint node = nodes.End - 1, first = nodes.First; node >= first; node--)
        {
            forest.Links[node] = forest.Root(forest.Parent(forest.Links[node]));
        }
    }

    /// <summary>A faster <see cref="Flatten"/>, for nodes that each link to a root or to an earlier node of the range.</summary>
    [MethodImpl(Compile.Hot)]
    public static void FlattenAscending<TParity>(Forest<TParity> forest, NodeRange nodes)
    {
        for (nint node = nodes.First, end = nodes.End; node < end; node++)
        {
            forest.Links[node] = forest.Parent(forest.Links[node]);
        }
    }

    /// <summary>
    /// A faster <see cref="Flatten"/>, for nodes that each link to a root, or to a later node that is flat by then.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void FlattenDescending<TParity>(Forest<TParity> forest, NodeRange nodes)
    {
        for (nint node = nodes.End - 1, first = nodes.First; node >= first; node--)
        {
            forest.Links[node] = forest.Parent(forest.Links[node]);
        }
    }
}
