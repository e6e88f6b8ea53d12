using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// What ranks a deferred term between blocks. A region's entry of <see cref="Entries.Terms"/> has its bottleneck, the number of
/// its deferred terms, and for each its two ends and then these fields, from the dearest term to the cheapest.
/// </summary>
internal struct StoredTerm
{
    public ulong Key;

    /// <summary>The index in the volume of its first cell.</summary>
    public long GridIndex;

    public uint Tiebreak;
    public byte Slot;

    public static void WriteBottleneck(EntryWriter writer, in Bottleneck bottleneck)
    {
        writer.Write(bottleneck.Exists ? 1UL : 0UL);
        if (!bottleneck.Exists) return;

        var term = new StoredTerm { Key = bottleneck.Key, GridIndex = bottleneck.GridIndex, Slot = bottleneck.Slot };
        (term with { Tiebreak = bottleneck.Turn }).Write(writer);
    }

    public static Bottleneck ReadBottleneck(EntryReader reader, VolumePlan plan)
    {
        if (reader.ReadBelow(2) == 0) return default;

        StoredTerm term = Read(reader, plan.Size.CellCount, plan.Lattice.FirstSlot + plan.Lattice.Planes);
        return term.Slot < plan.Lattice.FirstSlot
            ? throw reader.Damaged()
            : new Bottleneck(term.Key, term.GridIndex, term.Slot, turn: term.Tiebreak);
    }

    [MethodImpl(Compile.Inline)]
    public static StoredTerm Read(EntryReader reader, long cells, int slots) => new()
    {
        Key = reader.Read(),
        GridIndex = reader.ReadBelow(cells),
        Tiebreak = (uint)reader.ReadBelow(uint.MaxValue),
        Slot = (byte)reader.ReadBelow(slots),
    };

    [MethodImpl(Compile.Inline)]
    public readonly void Write(EntryWriter writer)
    {
        writer.Write(Key);
        writer.Write((ulong)GridIndex);
        writer.Write(Tiebreak);
        writer.Write(Slot);
    }
}
