using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: a level, as its term's first cell, the term's slot there, and the level's entries.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Level
{
    private readonly ulong id;

    internal Level(ulong id) => this.id = id;

    /// <summary>The level's entries: bit 2a + b stands for the labels a of p and b of q.</summary>
    public int Entries => (int)id & 15;

    /// <summary>The low 32 bits of the id of a cell's slot zero, to which a sweep adds 16 × slot and four low bits.</summary>
    /// <param name="cell">The cell's index.</param>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The id.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Id(int cell, int slotBits) => cell << (slotBits + 4);

    /// <summary>The index of the term's first cell.</summary>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The index.</returns>
    [MethodImpl(Compile.Inline)]
    public nint Cell(int slotBits) => (nint)(id >> (slotBits + 4));

    /// <summary>The term's slot: zero for the unary term, then the offsets in term order.</summary>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The slot.</returns>
    [MethodImpl(Compile.Inline)]
    public int Slot(int slotBits) => ((int)id >> 4) & ((1 << slotBits) - 1);

    /// <summary>The two cells of the level's term.</summary>
    [MethodImpl(Compile.Inline)]
    internal void CellsIn<TTopology>(ref TTopology topology, out nint p, out nint q)
        where TTopology : struct, ITopology
    {
        p = Cell(topology.SlotBits);
        q = topology.Neighbor(p, Slot(topology.SlotBits));
    }
}
