using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>
/// The cost of a cut in a relief. Water passes between two cells once it covers the higher, so that height comes first. The slope
/// comes second, so that a cell drains to its steepest side. Nothing here branches on a height, which noise would mispredict.
/// </summary>
internal static class ReliefCost
{
    /// <summary>A slope counts by its exponent and the first two bits of its fraction.</summary>
    public const int SlopeBits = 10;

    [MethodImpl(Compile.Inline)]
    public static ulong Of<THeight>(THeight height, THeight other, float inverseDistance)
        where THeight : unmanaged, INumberBase<THeight>
    {
        long key = KeyOf(height), rise = KeyOf(other) - key;
        long higher = key + (rise & ~(rise >> 63));
        float drop = typeof(THeight) == typeof(float) ? float.CreateTruncating(height - other) : rise;

        // Two equal infinities are level, although their difference is NaN.
        long isSloped = (rise | -rise) >> 63;
        return (ulong)(((uint.MaxValue - higher) << SlopeBits) + (SlopeLevel(drop * inverseDistance) & isSloped) + 1);
    }

    [MethodImpl(Compile.Inline)]
    public static int SlopeLevel(float slope) => (BitConverter.SingleToInt32Bits(slope) & int.MaxValue) >> (31 - SlopeBits);

    [MethodImpl(Compile.Inline)]
    private static long KeyOf<THeight>(THeight height)
        where THeight : unmanaged, INumberBase<THeight> => typeof(THeight) == typeof(float)
        ? FloatOrder.KeyOf(float.CreateTruncating(height))
        : long.CreateTruncating(height) - int.MinValue;
}
