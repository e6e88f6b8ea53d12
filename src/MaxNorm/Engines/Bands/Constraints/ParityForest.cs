using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Union-find over cells whose labels are tied. One more vertex, the ground, has the label false. A vertex's <i>place</i>
/// is 2 × its root, plus one if their labels differ, and a link says the same of its parent.
/// </summary>
/// <remarks>
/// A root is the first vertex of its class and links to itself. So a few hops need no test for the root, which would
/// mispredict, and one pass in index order finds every label.
/// </remarks>
internal readonly unsafe struct ParityForest
{
    /// <summary>All ones, so that a mask turns any cell into the ground.</summary>
    public const nint Ground = -1;

    public const int NoClass = -2;

    private readonly int* links;
    private readonly byte* states;
    private readonly nint count;
    private readonly CancellationToken cancellation;

    /// <summary>Makes every cell a class of its own.</summary>
    [MethodImpl(Compile.Hot)]
    public ParityForest(CellMemory cells)
    {
        int* links = this.links = cells.Forest - Ground;
        states = cells.States.Start;
        count = cells.Count;
        cancellation = cells.Cancellation;
        for (nint vertex = Ground; vertex < cells.Count; vertex++)
        {
            Poll(vertex);
            links[vertex] = (int)vertex << 1;
        }
    }

    /// <summary>Finds a vertex's place, and shortens the path to it.</summary>
    [MethodImpl(Compile.Inline)]
    public int Find(nint vertex)
    {
        int* links = this.links;
        int place = Hop(links, links[vertex]);
        for (int next, step = 1; (next = Hop(links, place)) != place; Poll(step++))
        {
            int above = Hop(links, next);
            links[place >> 1] = above ^ (place & 1);
            place = above;
        }

        return links[vertex] = place;
    }

    /// <summary>Ties two classes so that a place in each has the same label.</summary>
    [MethodImpl(Compile.Inline)]
    public void Join(int first, int second)
    {
        int swap = (first ^ second) & ((second - first) >> 31), earlier = first ^ swap, later = second ^ swap;
        links[later >> 1] = earlier ^ (later & 1);
    }

    /// <summary>Ties a cell that is still alone to the ground, and gives it its state.</summary>
    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state)
    {
        states[cell] = (byte)(state | CellState.Decided);
        links[cell] = ((int)Ground << 1) | (state & CellState.Label);
    }

    [MethodImpl(Compile.Inline)]
    public void Prefetch(nint vertex) => Cache.Prefetch(links + vertex);

    [MethodImpl(Compile.Inline)]
    public void PrefetchParent(nint vertex) => Prefetch(links[vertex] >> 1);

    /// <summary>The root that most of a few scattered cells have, other than the ground.</summary>
    public int LargeClass()
    {
        const int Samples = 16;
        int best = NoClass, lead = 0, stride = (int)count / Samples;
        for (int sample = 0; sample < Samples; sample++)
        {
            int root = Find((sample * stride) + Jitter.Within(sample, stride)) >> 1;
            if (root == Ground) continue;
            if (lead == 0) best = root;
            lead += root == best ? 1 : -1;
        }

        return best;
    }

    /// <summary>Writes to the cells' states the labels that make each root false, with the ground's class decided.</summary>
    /// <param name="grouped">The root of the class to mark as <see cref="CellState.Grouped"/>, or <see cref="NoClass"/>.</param>
    /// <returns>The number of decided cells.</returns>
    [MethodImpl(Compile.Hot)]
    public int WriteStates(int grouped)
    {
        int* links = this.links;
        byte* states = this.states;
        int decided = 0;
        for (nint cell = 0; cell < count; cell++)
        {
            Poll(cell);

            // The parent came earlier, and so links to the root by now.
            int place = links[cell] = Hop(links, links[cell]), isDecided = place >>> 31;
            int settled = (CellState.Decided * isDecided) | (CellState.Grouped * (place >> 1 == grouped ? 1 : 0));
            states[cell] = (byte)((states[cell] & CellState.Outside) | settled | (place & 1));
            decided += isDecided;
        }

        return decided;
    }

    [MethodImpl(Compile.Inline)]
    private static int Hop(int* links, int place) => links[place >> 1] ^ (place & 1);

    [MethodImpl(Compile.Inline)]
    private void Poll(nint step)
    {
        if ((step & 0xFFFF) == 0) cancellation.ThrowIfCancellationRequested();
    }
}
