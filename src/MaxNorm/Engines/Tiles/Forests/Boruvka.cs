using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Borůvka's algorithm on edges that are sorted from dearest to cheapest. In each round every free node takes its dearest
/// edge, which is in the spanning forest whatever lies beyond the fixed nodes. Unlike Kruskal's loop, no step here waits
/// for the one before, or branches on the data.
/// </summary>
/// <typeparam name="TParity">Whether places can be odd.</typeparam>
/// <param name="links">The forest, with room for twice the free nodes.</param>
/// <param name="grounds">The number of grounds, which are fixed.</param>
/// <param name="fixedEnd">The end of the other fixed nodes.</param>
internal readonly unsafe struct Boruvka<TParity>(int* links, int grounds, int fixedEnd)
{
    /// <summary>Links each free node to a fixed one, or to the root of a tree that touches none.</summary>
    /// <param name="first">The first free node.</param>
    /// <param name="end">The end of the free nodes, which must be roots.</param>
    /// <param name="edges">The edges.</param>
    /// <param name="count">Their number.</param>
    /// <param name="spare">Room for them, which may be their own.</param>
    /// <param name="choices">Where to note the edges taken, if anywhere.</param>
    /// <param name="watch">Is polled between passes.</param>
    public void Contract(int first, int end, Edge* edges, int count, Edge* spare, in ChoiceLog choices, in Watch watch)
    {
        int start = first;
        while (first < end && count > 0)
        {
            watch.Poll();
            Choose(links, edges, count);
            if (choices.Exists) choices.Note(edges, count, first, end);
            Links.Reset(links, -grounds, fixedEnd);

            watch.Poll();
            int named = Links.NameRoots<TParity>(links, first, end);
            Links.Reset(links, end, named);
            watch.Poll();
            Links.Flatten<TParity>(links, first, end);
            (first, end) = (end, named);

            watch.Poll();
            count = choices.Exists ? Rename(links, edges, count, spare, first, choices.Indices) : Rename(links, edges, count, spare, first);
            edges = spare;
        }

        Links.Reset(links, -grounds, fixedEnd);
        Links.Resolve<TParity>(links, start, first);
    }

    // Dearer edges come later and overwrite, so nothing is compared.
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

    [MethodImpl(Compile.Hot)]
    private static int Rename(int* links, Edge* edges, nint count, Edge* kept, int firstFree)
    {
        Edge* next = kept;
        long toFree = -2L * firstFree;
        for (Edge* end = edges + count; edges < end; edges++) next += 1 + Rename(links, edges, next, toFree);
        return (int)(next - kept);
    }

    [MethodImpl(Compile.Hot)]
    private static int Rename(int* links, Edge* edges, nint count, Edge* kept, int firstFree, int* indices)
    {
        nint length = 0;
        long toFree = -2L * firstFree;
        for (nint edge = 0; edge < count; edge++)
        {
            indices[length] = indices[edge];
            length += 1 + Rename(links, edges + edge, kept + length, toFree);
        }

        return (int)length;
    }

    /// <returns>Zero if the edge still joins a free node to another node, otherwise −1.</returns>
    [MethodImpl(Compile.Inline)]
    private static nint Rename(int* links, Edge* edge, Edge* renamed, long toFree)
    {
        nint a = Links.Hop<TParity>(links, edge->A), b = Links.Hop<TParity>(links, edge->B);
        renamed->A = (int)a;
        renamed->B = (int)b;
        return (nint)((((a + toFree) & (b + toFree)) | ((long)(uint)(a ^ b) - 2)) >> 63);
    }
}

/// <summary>Notes which edges a contraction takes.</summary>
/// <param name="indices">For each edge, its index in <paramref name="taken"/>.</param>
/// <param name="picks">Room for an index for each node.</param>
/// <param name="taken">A flag for each index, and one before them.</param>
internal readonly unsafe struct ChoiceLog(int* indices, int* picks, byte* taken)
{
    public int* Indices => indices;

    public bool Exists => indices is not null;

    [MethodImpl(Compile.Hot)]
    public void Note(Edge* edges, nint count, int first, int end)
    {
        int* all = indices, picked = picks;
        byte* flags = taken;
        Unsafe.InitBlockUnaligned(picked + first, byte.MaxValue, (uint)(end - first) * sizeof(int));
        for (nint edge = count - 1; edge >= 0; edge--) picked[edges[edge].A >> 1] = picked[edges[edge].B >> 1] = all[edge];
        for (nint node = first; node < end; node++) flags[picked[node]] = 1;
    }
}
