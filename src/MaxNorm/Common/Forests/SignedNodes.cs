using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// An array of signed nodes. Each takes 32 bits here, but a whole register once it is read, so that it can serve as an index
/// with no further instruction.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct SignedNodes(UncheckedSpan<int> bits)
{
    /// <summary>The <see cref="SignedNode.Bits"/> of each element, for vector code.</summary>
    public readonly UncheckedSpan<int> Bits = bits;

    public SignedNode this[nint index]
    {
        [MethodImpl(Compile.Inline)]
        get => new(Bits[index]);
        [MethodImpl(Compile.Inline)]
        set => Bits[index] = (int)value.Bits;
    }

    /// <inheritdoc cref="UncheckedSpan{T}.From"/>
    [MethodImpl(Compile.Inline)]
    public SignedNodes From(nint index) => new(Bits.From(index));
}
