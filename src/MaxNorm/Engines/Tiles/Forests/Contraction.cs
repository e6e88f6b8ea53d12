using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Finds the spanning forest of edges that are sorted from dearest to cheapest, and contracts it as far as the rim allows.
/// Borůvka's rounds come first, because no step of theirs waits for another or branches on the data. Once few nodes are left
/// for many edges, one pass of Kruskal's algorithm costs less than more rounds.
/// </summary>
/// <typeparam name="TParity">Whether places can be odd.</typeparam>
internal static unsafe class Contraction<TParity>
{
    private const int EdgesPerNodeForKruskal = 12;
    private const int EdgesBetweenPolls = 1 << 18;

    /// <summary>Links each of a range of inner nodes, which must be roots, to the rim, to a ground, or to the root of a tree that touches neither.</summary>
    public static void Run(ref Reduction reduction, int first, int end, in StopSignal stop)
    {
        int* links = reduction.Inner, indices = reduction.KeptIndices;
        Edge* open = reduction.Open;
        int start = first, count = reduction.EdgeCount;
        Links.Reset(indices, 0, count);
        Edge* edges = reduction.Edges;
        do
        {
            stop.ThrowIfSet();
            Choose(links, edges, count);
            Links.Reset(links, -reduction.Grounds, reduction.Rim);
            stop.ThrowIfSet();
            int named = Links.NameRoots<TParity>(links, first, end);
            Links.Reset(links, end, named);
            stop.ThrowIfSet();
            Links.Flatten<TParity>(links, first, end);
            stop.ThrowIfSet();
            count = Rename(links, edges, count, open, indices);
            edges = open;
            (first, end) = (end, named);
        }
        while ((long)(end - first) * EdgesPerNodeForKruskal > count);

        int spanning = 0;
        for (int done = 0; done < count; done += EdgesBetweenPolls)
        {
            stop.ThrowIfSet();
            spanning = Span(links, open, indices, done, Math.Min(count, done + EdgesBetweenPolls), spanning);
        }

        stop.ThrowIfSet();
        Flatten(links, 0, reduction.Rim, reduction.Outer);
        Links.Reset(links, 0, reduction.Rim);
        Links.Reset(links, first, end);
        reduction.KeptCount = Contract(links, open, indices, spanning, reduction.Rim);
        stop.ThrowIfSet();
        Flatten(links, first, end, links);
        Links.Resolve<TParity>(links, start, first);
    }

    /// <summary>Every node takes its dearest edge. Dearer edges come later and overwrite, so nothing is compared.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Choose(int* links, Edge* edges, nint count)
    {
        for (Edge* edge = edges + count - 1; edge >= edges; edge--)
        {
            nint a = edge->A, b = edge->B;
            Links.Link<TParity>(links, a, b);
            Links.Link<TParity>(links, b, a);
        }
    }

    /// <summary>Moves the edges' ends to their roots, and keeps the edges that still join two nodes.</summary>
    [MethodImpl(Compile.Hot)]
    private static int Rename(int* links, Edge* edges, nint count, Edge* kept, int* indices)
    {
        nint length = 0;
        for (nint edge = 0; edge < count; edge++)
        {
            nint a = Links.Hop<TParity>(links, edges[edge].A), b = Links.Hop<TParity>(links, edges[edge].B);
            indices[length] = indices[edge];
            kept[length].A = (int)a;
            kept[length].B = (int)b;
            length += (nint)((1 - (ulong)(uint)(a ^ b)) >> 63);
        }

        return (int)length;
    }

    /// <summary>Kruskal's algorithm, as if the region were the whole grid and the grounds one node. It keeps the forest's edges.</summary>
    [MethodImpl(Compile.Hot)]
    private static int Span(int* links, Edge* edges, int* indices, nint from, nint to, nint length)
    {
        for (nint edge = from; edge < to; edge++)
        {
            nint a = Links.Find<TParity>(links, edges[edge].A), b = Links.Find<TParity>(links, edges[edge].B);
            if ((((long)(uint)(a ^ b) - 2) | (a & b)) < 0) continue;
            nint swap = (a ^ b) & ((b - a) >> -1);
            Links.Link<TParity>(links, b ^ swap, a ^ swap);
            edges[length] = edges[edge];
            indices[length++] = indices[edge];
        }

        return (int)length;
    }

    /// <summary>Takes the forest's edges again, but keeps apart two nodes that are not inner ones, and lists their edge instead.</summary>
    [MethodImpl(Compile.Hot)]
    private static int Contract(int* links, Edge* edges, int* indices, nint count, int rim)
    {
        nint length = 0, firstInner = 2 * rim;
        for (nint edge = 0; edge < count; edge++)
        {
            nint a = Links.Find<TParity>(links, edges[edge].A), b = Links.Find<TParity>(links, edges[edge].B);
            nint swap = (a ^ b) & ((b - a) >> -1), later = b ^ swap, isKept = (later - firstInner) >> -1;
            Links.Link<TParity>(links, later, (a ^ swap) ^ ((a ^ b) & isKept));
            indices[length] = indices[edge] >> 1;
            length -= isKept;
        }

        return (int)length;
    }

    /// <summary>Writes the roots of nodes whose links all lead to earlier nodes.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Flatten(int* links, nint first, nint end, int* roots)
    {
        for (nint node = first; node < end; node++) roots[node] = links[node] = (int)Links.Hop<TParity>(links, links[node]);
    }
}
