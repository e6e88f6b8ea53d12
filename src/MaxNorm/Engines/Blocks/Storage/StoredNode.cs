using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// A decider as it is stored: a signed rim node, or in place of a ground the label itself. The lowest bit says which, so it
/// needs no table of grounds.
/// </summary>
internal readonly record struct StoredNode(ulong Bits)
{
    public bool IsLabel => (Bits & 1) != 0;

    public uint Label => (uint)(Bits >> 1);

    public SignedNode RimNode => new((nint)(Bits >> 1));

    public static StoredNode OfLabel(uint label) => new((2UL * label) + 1);

    public static StoredNode OfRim(SignedNode node) => new(2UL * (ulong)node.Bits);

    /// <summary>A rim node or a ground of a region.</summary>
    [MethodImpl(Compile.Inline)]
    public static StoredNode Of(SignedNode node, in Summary summary) =>
        node.IsGround ? OfLabel(summary.LabelOf(node)) : OfRim(node);

    /// <summary>Reads one that must fit a region with so many rim nodes. With many labels there is no parity.</summary>
    [MethodImpl(Compile.Inline)]
    public static StoredNode Read(EntryReader reader, int rim, bool isBinary)
    {
        var node = new StoredNode(reader.Read());
        bool fits = node.IsLabel
            ? node.Bits >> 1 <= (isBinary ? 1 : uint.MaxValue)
            : node.Bits >> 2 < (ulong)rim && (isBinary || node.RimNode.Parity == 0);
        return fits ? node : throw reader.Damaged();
    }

    /// <summary>The same, or its opposite if <paramref name="parity"/> is one.</summary>
    [MethodImpl(Compile.Inline)]
    public StoredNode Flip(nint parity) => new(Bits ^ (2 * (ulong)parity));
}
