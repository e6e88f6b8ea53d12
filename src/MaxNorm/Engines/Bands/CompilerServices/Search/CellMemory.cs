using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the arrays of a solve that have an element for each cell.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct CellMemory
{
    internal readonly int Count;
    internal readonly int* Trail;
    internal readonly int* Causes;
    internal readonly int* Forest;
    internal readonly CancellationToken Cancellation;
    private readonly byte* adjacency;

    internal CellMemory(SolveMemory memory, in WorkspaceLayout layout, CancellationToken cancellation)
    {
        Count = (int)memory.Size.CellCount;
        States = new UncheckedSpan<byte>(memory.Start, Count);
        adjacency = memory.Start + layout.Adjacency;
        Trail = (int*)(memory.Start + layout.Trail);
        Causes = (int*)(memory.Start + layout.Causes);
        Forest = (int*)(memory.Start + layout.Forest);
        Cancellation = cancellation;
        SolveMemory.Clear(memory.Start, layout.Adjacency, cancellation);
    }

    /// <summary>Each cell's <see cref="CellState"/> bits, all clear at first.</summary>
    public UncheckedSpan<byte> States { get; }

    /// <summary>Whether the cells are too many for the nearest cache, so that prefetching them pays.</summary>
    public bool WantsPrefetch => Count > 1 << 13;

    /// <summary>Room for a level for each cell, in the memory of the trail and its causes until the search starts.</summary>
    internal Level* Joins => (Level*)Trail;

    /// <summary>Each cell's adjacency rows, all clear when the search starts.</summary>
    /// <typeparam name="TRows">The two rows of one cell.</typeparam>
    /// <returns>The rows.</returns>
    public UncheckedSpan<TRows> Adjacency<TRows>()
        where TRows : unmanaged => new(adjacency, Count);

    internal void ClearAdjacency() => SolveMemory.Clear(adjacency, (byte*)Trail - adjacency, Cancellation);

    [MethodImpl(Compile.Hot)]
    internal void CopyLabels(Span<bool> labels)
    {
        const ulong LabelBits = 0x0101_0101_0101_0101 * CellState.Label;
        fixed (bool* output = labels)
        {
            nint cell = 0;
            for (; cell + 8 <= labels.Length; cell += 8) Unsafe.WriteUnaligned(output + cell, *(ulong*)(States.Start + cell) & LabelBits);
            for (; cell < labels.Length; cell++) output[cell] = (States[cell] & CellState.Label) != 0;
        }
    }
}
