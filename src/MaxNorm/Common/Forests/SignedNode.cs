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
    public readonly nint Bits = bits;

    /// <summary>The ground whose label is false, or zero.</summary>
    public static SignedNode Ground => new(-2);

    /// <summary>With two labels, the ground whose label is true. It lets a seed be true in a forest without parity.</summary>
    public static SignedNode TrueGround => new(-4);

    public Node Node
    {
        [MethodImpl(Compile.Inline)]
        get => new(Bits >> 1);
    }

    public nint Parity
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
    public SignedNode Flip(nint parity) => new(Bits ^ parity);

    /// <summary>A <see cref="Branchless"/> mask that is set if the two differ in more than parity.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint HaveTwoNodes(SignedNode a, SignedNode b) => Branchless.IsBelow(1, (uint)(a.Bits ^ b.Bits));

    /// <summary>Whether the two differ at most in parity, or are both grounds. It takes one branch instead of three.</summary>
    [MethodImpl(Compile.Inline)]
    public static bool AreOneNodeOrGrounds(SignedNode a, SignedNode b)
    {
        long negativeIfOneNode = (long)(uint)(a.Bits ^ b.Bits) - 2, negativeIfGrounds = a.Bits & b.Bits;
        return (negativeIfOneNode | negativeIfGrounds) < 0;
    }

    /// <summary>Puts the one with the lower node first, without a branch.</summary>
    [MethodImpl(Compile.Inline)]
    public static (SignedNode Earlier, SignedNode Later) Order(SignedNode a, SignedNode b)
    {
        nint swap = (a.Bits ^ b.Bits) & Branchless.IsLess(b.Bits, a.Bits);
        return (new(a.Bits ^ swap), new(b.Bits ^ swap));
    }
}
