using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Union-find with parity over the cells, and one more node, the ground, whose label is false. A <i>class</i> is the nodes of
/// one tree: any one of their labels gives all the others.
/// </summary>
/// <remarks>
/// The root of a class is its first node, so every link leads to an earlier node, and one pass in index order finds all labels.
/// </remarks>
internal readonly struct ParityForest
{
    /// <summary>The ground's number. It is all ones, so a mask can turn any cell into the ground.</summary>
    public const nint Ground = -1;

    /// <summary>A number that is no node's.</summary>
    public const int NoClass = -2;

    /// <summary>The steps of a long loop between two checks for cancellation.</summary>
    private const int StepsPerPoll = 1 << 16;

    private readonly Forest<WithParity> forest;
    private readonly UncheckedSpan<byte> states;
    private readonly int count;
    private readonly CancellationToken cancellation;

    /// <summary>Makes every cell a class of its own.</summary>
    /// <param name="links">Room for the ground, at index −1, and for each cell.</param>
    /// <param name="states">The cells' states.</param>
    /// <param name="count">The number of cells.</param>
    /// <param name="cancellation">Stops any long loop.</param>
    public ParityForest(SignedNodes links, UncheckedSpan<byte> states, int count, CancellationToken cancellation)
    {
        forest = new Forest<WithParity>(links);
        (this.states, this.count, this.cancellation) = (states, count, cancellation);
        links[Ground] = SignedNode.Ground;
        for (int first = 0; first < count; first += StepsPerPoll)
        {
            cancellation.ThrowIfCancellationRequested();
            Forest.MakeRoots(links, new NodeRange(first, Math.Min(count, first + StepsPerPoll)));
        }
    }

    /// <summary>Finds the signed roots that have the labels of two nodes, and halves the paths to them.</summary>
    /// <remarks>
    /// It climbs both paths in one loop, whose end the processor mispredicts once rather than twice. A root that is reached
    /// early just stays where it is. A path can be as long as the grid, so the loop heeds cancellation.
    /// </remarks>
    [MethodImpl(Compile.Inline)]
    public (SignedNode OfP, SignedNode OfQ) Roots(nint p, nint q)
    {
        Forest<WithParity> forest = this.forest;
        SignedNode atP = forest.Parent(forest.Links[p]), atQ = forest.Parent(forest.Links[q]);
        while (true)
        {
            SignedNode aboveP = forest.Parent(atP), aboveQ = forest.Parent(atQ);
            if (((aboveP.Bits ^ atP.Bits) | (aboveQ.Bits ^ atQ.Bits)) == 0) break;

            cancellation.ThrowIfCancellationRequested();
            (aboveP, aboveQ) = (forest.Parent(aboveP), forest.Parent(aboveQ));
            forest.Link(atP, aboveP);
            forest.Link(atQ, aboveQ);
            (atP, atQ) = (aboveP, aboveQ);
        }

        forest.Links[p] = atP;
        forest.Links[q] = atQ;
        return (atP, atQ);
    }

    /// <summary>Finds the signed root that has a node's label.</summary>
    public SignedNode Find(nint node) => Roots(node, Ground).OfP;

    /// <summary>Joins two classes so that a signed root of each has the same label.</summary>
    [MethodImpl(Compile.Inline)]
    public void Join(SignedNode first, SignedNode second)
    {
        Debug.Assert(forest.Parent(first).Bits == first.Bits && forest.Parent(second).Bits == second.Bits, "Only roots join.");
        Debug.Assert(first.Node.Number != second.Node.Number);
        (SignedNode earlier, SignedNode later) = SignedNode.Order(first, second);
        forest.Link(later, earlier);
    }

    /// <summary>Joins a cell that is still alone to the ground, and gives it its state.</summary>
    [MethodImpl(Compile.Inline)]
    public void Fix(nint cell, int state)
    {
        Debug.Assert(forest.Links[cell].Node.Number == cell);
        states[cell] = (byte)(state | CellState.Decided);
        forest.Links[cell] = SignedNode.Ground.Flip(state & CellState.Label);
    }

    [MethodImpl(Compile.Inline)]
    public void Prefetch(nint node) => forest.Links.Bits.Prefetch(node);

    [MethodImpl(Compile.Inline)]
    public nint ParentOf(nint node) => forest.Links[node].Node.Number;

    /// <summary>
    /// The root that most of a few scattered cells have, other than the ground, by Boyer and Moore's majority vote. With no
    /// majority it is just some root, or <see cref="NoClass"/>.
    /// </summary>
    public int LargeClass()
    {
        const int Samples = 16;
        int best = NoClass, lead = 0, stride = count / Samples;
        for (int sample = 0; sample < Samples; sample++)
        {
            int root = (int)Find((sample * stride) + Jitter.Within(sample, stride)).Node.Number;
            if (root == Ground) continue;
            if (lead == 0) best = root;
            lead += root == best ? 1 : -1;
        }

        return best;
    }

    /// <summary>Writes to the cells' states the labels that make each root false, with the ground's class decided.</summary>
    /// <param name="largeClass">The root of the class to mark <see cref="CellState.InLargeClass"/>, if any.</param>
    /// <returns>The number of decided cells.</returns>
    [MethodImpl(Compile.Hot)]
    public int WriteStates(int largeClass)
    {
        Forest<WithParity> forest = this.forest;
        UncheckedSpan<byte> states = this.states;
        nint marked = largeClass, decided = 0;
        for (nint cell = 0; cell < count;)
        {
            cancellation.ThrowIfCancellationRequested();
            for (nint end = Math.Min(count, cell + StepsPerPoll); cell < end; cell++)
            {
                // The parent came earlier, and so links to the root by now.
                SignedNode root = forest.Links[cell] = forest.Parent(forest.Links[cell]);
                nint isDecided = root.IsGround ? 1 : 0, isMarked = root.Node.Number == marked ? 1 : 0;
                nint settled = (CellState.Decided * isDecided) + (CellState.InLargeClass * isMarked);
                states[cell] = (byte)((states[cell] & CellState.Outside) + settled + root.Parity);
                decided += isDecided;
            }
        }

        return (int)decided;
    }
}
