using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// A term as an edge of a graph: two signed nodes that it wants to have the same label. Each is stored in 32 bits.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal struct Edge(SignedNode a, SignedNode b)
{
    private int a = (int)a.Bits;
    private int b = (int)b.Bits;

    public SignedNode A
    {
        [MethodImpl(Compile.Inline)]
        readonly get => new(a);
        [MethodImpl(Compile.Inline)]
        set => a = (int)value.Bits;
    }

    public SignedNode B
    {
        [MethodImpl(Compile.Inline)]
        readonly get => new(b);
        [MethodImpl(Compile.Inline)]
        set => b = (int)value.Bits;
    }
}
