using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Finds the maximum spanning forest of a region's edges, which are sorted from dearest to cheapest, and contracts its inner
/// nodes into the rim and the grounds.
/// </summary>
/// <remarks>
/// Borůvka's rounds come first, because no step of theirs waits for another or branches on the data. Only inner nodes choose
/// an edge, since the dearest edge of a rim node may lie in another region. Once few nodes are left for many edges, one pass
/// of Kruskal's algorithm costs less than more rounds.
/// </remarks>
/// <typeparam name="TParity">Whether an edge may want different labels.</typeparam>
internal static class Contraction<TParity>
{
    private const int EdgesPerNodeForKruskal = 12;
    private const int EdgesBetweenStopChecks = 1 << 18;

    /// <summary>
    /// Links each inner node straight to a rim node, to a ground, or to the root of a tree that touches neither. Fills in the
    /// reduction's deferred edges and the roots of its rim.
    /// </summary>
    /// <param name="reduction">The region's forest and edges.</param>
    /// <param name="inner">The inner nodes that the edges touch. They must be roots, and the last nodes in use.</param>
    /// <param name="stop">Ends the work early.</param>
    public static void Run(ref Reduction reduction, NodeRange inner, in StopSignal stop)
    {
        Debug.Assert(inner.First >= reduction.Rim, "Inner nodes follow the rim.");
        var forest = new Forest<TParity>(reduction.Links);
        UncheckedSpan<Edge> edges = reduction.SortedEdges, open = reduction.OpenEdges;
        UncheckedSpan<int> sortedIndices = reduction.SortedIndices;
        NodeRange choosing = inner;
        int count = reduction.EdgeCount;
        Sequence.Fill(sortedIndices, 0, count, shift: 0);
        do
        {
            choosing = BoruvkaRound(reduction, edges, count, choosing, stop);
            count = DropLoops(forest, edges, count, open, sortedIndices);
            edges = open;
        }
        while ((long)choosing.Count * EdgesPerNodeForKruskal > count);

        int spanning = 0;
        for (int done = 0; done < count; done += EdgesBetweenStopChecks)
        {
            stop.ThrowIfSet();
            spanning = Kruskal(forest, open, sortedIndices, done, Math.Min(count, done + EdgesBetweenStopChecks), spanning);
        }

        // Kruskal's pass has merged rim nodes too. Note its result, undo it, and repeat it without merging those.
        stop.ThrowIfSet();
        var rim = new NodeRange(0, reduction.Rim);
        Forest.FlattenAscending(forest, rim);
        forest.Links.Bits.AsSpan(0, rim.Count).CopyTo(reduction.RimRoots.Bits.AsSpan(0, rim.Count));
        Forest.MakeRoots(forest.Links, rim);
        Forest.MakeRoots(forest.Links, choosing);
        reduction.DeferredCount = MergeInnerNodes(forest, open, sortedIndices, spanning, firstInner: new Node(rim.End).Signed);

        stop.ThrowIfSet();
        Forest.FlattenAscending(forest, choosing);
        Forest.FlattenDescending(forest, new NodeRange(inner.First, choosing.First));
    }

    /// <summary>Merges each choosing node with the other end of its dearest edge.</summary>
    /// <returns>The new nodes, one for each merged group that has reached neither the rim nor a ground.</returns>
    private static NodeRange BoruvkaRound(
        in Reduction reduction, UncheckedSpan<Edge> edges, int count, NodeRange choosing, in StopSignal stop)
    {
        var forest = new Forest<TParity>(reduction.Links);
        stop.ThrowIfSet();
        Choose(forest, edges, count);
        Forest.MakeRoots(forest.Links, reduction.GroundsAndRim);
        stop.ThrowIfSet();
        NodeRange groups = AddGroupNodes(forest, choosing);
        Forest.MakeRoots(forest.Links, groups);
        stop.ThrowIfSet();
        Forest.Flatten(forest, choosing);
        stop.ThrowIfSet();
        return groups;
    }

    /// <summary>
    /// Links every node along its dearest edge. It goes from cheapest to dearest and overwrites, so nothing is compared.
    /// Rim nodes and grounds get linked too, and the caller undoes that, which is faster than testing for them.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void Choose(Forest<TParity> forest, UncheckedSpan<Edge> edges, nint count)
    {
        for (nint index = count - 1; index >= 0; index--)
        {
            SignedNode a = edges[index].A, b = edges[index].B;
            forest.Link(a, b);
            forest.Link(b, a);
        }
    }

    /// <summary>
    /// A group that reaches neither the rim nor a ground has exactly one edge that both its ends chose. This links the first
    /// of those ends to a new node, which stands for the group in the next round. Every other node is linked to its
    /// grandparent, which already settles the chains that lead to earlier nodes.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static NodeRange AddGroupNodes(Forest<TParity> forest, NodeRange choosing)
    {
        nint next = choosing.End;
        for (nint node = choosing.First, end = choosing.End; node < end; node++)
        {
            SignedNode self = new Node(node).Signed, chosen = forest.Links[node], grandparent = forest.Parent(chosen);
            nint isMutual = Branchless.IsBelow((uint)(grandparent.Bits ^ self.Bits), 1);
            nint startsGroup = isMutual & Branchless.IsLess(self.Bits, chosen.Bits);

            // Where a group starts, the grandparent is the node itself, so this adds the step from there to the new node.
            forest.Links[node] = new SignedNode(grandparent.Bits + ((2 * (next - node)) & startsGroup));
            next -= startsGroup;
        }

        return new NodeRange(choosing.End, (int)next);
    }

    /// <summary>Moves the edges' ends to their roots, and copies those that still join two nodes. It may work in place.</summary>
    [MethodImpl(Compile.Hot)]
    private static int DropLoops(
        Forest<TParity> forest, UncheckedSpan<Edge> edges, nint count, UncheckedSpan<Edge> open, UncheckedSpan<int> sortedIndices)
    {
        nint length = 0;
        for (nint index = 0; index < count; index++)
        {
            // Every edge is written, and a loop is then overwritten by the next one.
            SignedNode a = forest.Parent(edges[index].A), b = forest.Parent(edges[index].B);
            sortedIndices[length] = sortedIndices[index];
            open[length].A = a;
            open[length].B = b;
            length -= SignedNode.HaveTwoNodes(a, b);
        }

        return (int)length;
    }

    /// <summary>
    /// Kruskal's algorithm on a range of the edges, as if the region were the whole grid and all grounds one node. It moves the
    /// spanning forest's edges to the front. The later root always links to the earlier, so a ground stays a root.
    /// </summary>
    /// <returns>The number of spanning edges, of which <paramref name="length"/> were there before.</returns>
    [MethodImpl(Compile.Hot)]
    private static int Kruskal(
        Forest<TParity> forest, UncheckedSpan<Edge> edges, UncheckedSpan<int> sortedIndices, nint from, nint to, nint length)
    {
        for (nint index = from; index < to; index++)
        {
            SignedNode a = forest.Find(edges[index].A), b = forest.Find(edges[index].B);
            if (SignedNode.AreOneNodeOrGrounds(a, b)) continue;

            (SignedNode earlier, SignedNode later) = SignedNode.Order(a, b);
            forest.Link(later, earlier);
            edges[length] = edges[index];
            sortedIndices[length++] = sortedIndices[index];
        }

        return (int)length;
    }

    /// <summary>
    /// Goes through the spanning edges again. One whose later root is an inner node merges it. Any other joins rim nodes or
    /// grounds, which a dearer edge of another region may yet join first, so it is deferred to the parent.
    /// </summary>
    /// <returns>The number of edges deferred.</returns>
    [MethodImpl(Compile.Hot)]
    private static int MergeInnerNodes(
        Forest<TParity> forest, UncheckedSpan<Edge> edges, UncheckedSpan<int> sortedIndices, nint count, SignedNode firstInner)
    {
        nint length = 0;
        for (nint index = 0; index < count; index++)
        {
            (SignedNode earlier, SignedNode later) = SignedNode.Order(forest.Find(edges[index].A), forest.Find(edges[index].B));
            nint isDeferred = Branchless.IsLess(later.Bits, firstInner.Bits);
            forest.Link(later, new SignedNode(Branchless.Select(isDeferred, later.Bits, earlier.Bits)));
            sortedIndices[length] = sortedIndices[index];
            length -= isDeferred;
        }

        return (int)length;
    }
}
