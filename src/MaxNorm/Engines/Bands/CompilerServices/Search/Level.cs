using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: a level, which is the entries of one term that have one cost. From the highest bits down, its id holds the
/// term's first cell, the term's slot there, and the set of entries. So ids rise in term order.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Level
{
    private const int EntryBits = WorkspaceLayout.EntryBits;

    private readonly ulong id;

    internal Level(ulong id) => this.id = id;

    /// <summary>The level's entries: bit 2a + b stands for the labels a of p and b of q.</summary>
    public int Entries => (int)id & EntrySets.All;

    /// <summary>The low 32 bits of the id of a cell's slot zero, to which a sweep adds 16 × slot and four low bits.</summary>
    /// <param name="cell">The cell's index.</param>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The id.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Id(int cell, int slotBits) => cell << (slotBits + EntryBits);

    /// <summary>The index of the term's first cell.</summary>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The index.</returns>
    [MethodImpl(Compile.Inline)]
    public nint Cell(int slotBits) => (nint)(id >> (slotBits + EntryBits));

    /// <summary>The term's slot: zero for the unary term, then the offsets in term order.</summary>
    /// <param name="slotBits">The bits that number a cell's terms.</param>
    /// <returns>The slot.</returns>
    [MethodImpl(Compile.Inline)]
    public int Slot(int slotBits) => ((int)id >> EntryBits) & ((1 << slotBits) - 1);

    /// <summary>The two cells of the level's term.</summary>
    [MethodImpl(Compile.Inline)]
    internal void CellsIn<TTopology>(ref TTopology topology, out nint p, out nint q)
        where TTopology : struct, ITopology
    {
        p = Cell(topology.SlotBits);
        q = topology.Neighbor(p, Slot(topology.SlotBits));
    }
}
