using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// A vertex of a <see cref="Forest{TParity}"/>. Those with negative numbers are <i>grounds</i>, whose labels are given.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Node(nint number)
{
    public readonly nint Number = number;

    /// <summary>The signed node that stands for this node's own label.</summary>
    public SignedNode Signed
    {
        [MethodImpl(Compile.Inline)]
        get => new(Number << 1);
    }
}

/// <summary>The nodes with numbers from <paramref name="first"/> to just below <paramref name="end"/>.</summary>
internal readonly struct NodeRange(int first, int end)
{
    public readonly int First = first;
    public readonly int End = end;

    public int Count => End - First;
}
