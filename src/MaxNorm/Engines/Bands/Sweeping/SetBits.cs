using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>For loops over the set bits of a word.</summary>
internal static class SetBits
{
    [MethodImpl(Compile.Inline)]
    public static ulong WithoutLowest(ulong bits) => bits & (bits - 1);

    /// <summary>A word in which only so many of the low bits are set.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Lowest(int count)
    {
        Debug.Assert(count is >= 1 and <= 64);
        return ulong.MaxValue >> (64 - count);
    }
}
