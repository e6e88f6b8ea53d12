using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// A node with a <i>parity</i>. With parity zero it stands for the node's label, and with parity one for the opposite label.
/// So "p and q should differ" is the same as "p and the flipped q should be equal".
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct SignedNode(nint bits)
{
    /// <summary>Twice the node's number, plus the parity.</summary>
    public readonly int Bits = (int)bits;

    /// <summary>The ground whose label is false, or zero.</summary>
    public static SignedNode Ground => new(-2);

    public Node Node
    {
        [MethodImpl(Compile.Inline)]
        get => new(Bits >> 1);
    }

    public int Parity
    {
        [MethodImpl(Compile.Inline)]
        get => Bits & 1;
    }

    public bool IsGround
    {
        [MethodImpl(Compile.Inline)]
        get => Bits < 0;
    }

    /// <summary>This node with the opposite parity if <paramref name="parity"/> is one, or unchanged if it is zero.</summary>
    [MethodImpl(Compile.Inline)]
    public SignedNode Flip(int parity) => new(Bits ^ parity);

    /// <summary>A <see cref="Branchless"/> mask that is set if the two have one node, whatever their parities.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint HaveOneNode(SignedNode a, SignedNode b) => Branchless.IsBelow((uint)(a.Bits ^ b.Bits), 2);

    /// <summary>A <see cref="Branchless"/> mask that is set if both are grounds.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint AreGrounds(SignedNode a, SignedNode b) => (a.Bits & b.Bits) >> 31;

    /// <summary>Puts the one with the lower node first, without a branch.</summary>
    [MethodImpl(Compile.Inline)]
    public static (SignedNode Earlier, SignedNode Later) Order(SignedNode a, SignedNode b)
    {
        nint swap = (a.Bits ^ b.Bits) & Branchless.IsLess(b.Bits, a.Bits);
        return (new(a.Bits ^ swap), new(b.Bits ^ swap));
    }
}
