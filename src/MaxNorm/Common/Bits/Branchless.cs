using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// Comparisons that give a <i>mask</i>: all ones for true, and zero for false. Inside a loop the JIT compiles an ordinary
/// condition to a branch, and on random data the processor guesses that wrong half of the time.
/// </summary>
internal static class Branchless
{
    /// <summary><c>a &lt; b ? -1 : 0</c>, for values whose difference does not overflow.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint IsLess(nint a, nint b) => (nint)((long)(a - b) >> 63);

    /// <summary><c>a &lt; b ? -1 : 0</c>, for any unsigned values.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint IsBelow(uint a, uint b) => (nint)(((long)a - b) >> 63);

    /// <summary>The lesser of two values whose difference does not overflow.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint Min(nint a, nint b) => b + ((a - b) & IsLess(a, b));

    /// <summary><c>mask != 0 ? ifSet : otherwise</c>.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint Select(nint mask, nint ifSet, nint otherwise) => otherwise ^ ((ifSet ^ otherwise) & mask);
}
