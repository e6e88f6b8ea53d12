using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the arrays of a solve that have an element for each cell.</summary>
/// <remarks>Two parts change their use when union-find hands over. Each use has a view of its own.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct CellMemory
{
    internal readonly int Count;
    internal readonly int Offsets;
    internal readonly CancellationToken Cancellation;
    private readonly UncheckedSpan<byte> adjacency;
    private readonly long adjacencyBytes;
    private readonly UncheckedSpan<int> trail;
    private readonly UncheckedSpan<int> forest;

    internal CellMemory(in BandMemory memory, CancellationToken cancellation)
    {
        Count = memory.CellCount;
        Offsets = memory.Layout.Offsets;
        States = memory.View<byte>(memory.Layout.States);
        adjacency = memory.View<byte>(memory.Layout.Adjacency);
        adjacencyBytes = memory.Layout.Adjacency.Bytes;
        trail = memory.View<int>(memory.Layout.Trail);
        forest = memory.View<int>(memory.Layout.Forest);
        Cancellation = cancellation;
        SolveMemory.Clear(States, Count, cancellation);
    }

    /// <summary>Each cell's <see cref="CellState"/> bits, all clear at first.</summary>
    public UncheckedSpan<byte> States { get; }

    /// <summary>Whether the cells are too many for the nearest cache, so that prefetching them pays.</summary>
    public bool WantsPrefetch => Count > 1 << 13;

    /// <summary>For equations, the forest's part: the links of a <see cref="ParityForest"/>, with the ground at −1.</summary>
    internal SignedNodes ParityLinks => new(forest.From(1));

    /// <summary>Afterwards, the forest's part: the links of <see cref="TiedClasses"/>.</summary>
    internal UncheckedSpan<int> ClassLinks => forest.Slice(0, Count);

    /// <summary>For equations, the trail's part: the equations that joined two classes, at most one for each cell.</summary>
    internal UncheckedSpan<Level> JoinLog => trail.As<Level>();

    /// <summary>Afterwards, the first half of the trail's part.</summary>
    internal UncheckedSpan<int> Queue => trail.Slice(0, Count + 1);

    /// <summary>Afterwards, the second half of the trail's part.</summary>
    internal UncheckedSpan<int> Causes => trail.Slice(Count + 1, Count + 1);

    /// <summary>Each cell's adjacency rows, all clear when the search starts.</summary>
    /// <typeparam name="TRows">The two rows of one cell.</typeparam>
    /// <returns>The rows.</returns>
    public UncheckedSpan<TRows> Adjacency<TRows>()
        where TRows : unmanaged
    {
        Debug.Assert((long)sizeof(TRows) * Count == adjacencyBytes, "The generator and the layout disagree on a row's size.");
        return adjacency.As<TRows>();
    }

    /// <summary>The adjacency rows one by one: that of a cell with a label is at 2 × cell + label.</summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan<TRow> Rows<TRow>()
        where TRow : unmanaged => adjacency.As<TRow>();

    internal void ClearAdjacency() => SolveMemory.Clear(adjacency, adjacencyBytes, Cancellation);

    /// <summary>Writes the label bit of each state to the caller's labels, eight at a time.</summary>
    [MethodImpl(Compile.Hot)]
    internal void CopyLabels(Span<bool> labels)
    {
        const ulong LabelBits = 0x0101_0101_0101_0101 * CellState.Label;
        Debug.Assert(labels.Length == Count);
        fixed (bool* output = labels)
        {
            nint cell = 0;
            for (; cell + 8 <= labels.Length; cell += 8)
            {
                Unsafe.WriteUnaligned(output + cell, *(ulong*)States.Address(cell, 8) & LabelBits);
            }

            for (; cell < labels.Length; cell++) output[cell] = (States[cell] & CellState.Label) != 0;
        }
    }
}
