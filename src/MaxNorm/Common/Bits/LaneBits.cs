using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// Turns vector comparisons into one bit for each lane, so that results for lanes of different widths can be combined.
/// </summary>
internal static unsafe class LaneBits
{
    /// <summary>The lanes that one word of bits stands for.</summary>
    public const int Word = 1 << WordShift;

    /// <summary>Shifting a lane's number to the right by this gives the number of its word.</summary>
    public const int WordShift = 6;

    /// <summary>Rounds a number of lanes up to a multiple of <see cref="Word"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static long RoundUp(long lanes) => (lanes + Word - 1) & -Word;

    /// <summary>The number of the lowest bit that is set. <c>bits &amp;= bits - 1</c> then clears that bit.</summary>
    [MethodImpl(Compile.Inline)]
    public static nint Lowest(ulong bits) => (nint)ulong.TrailingZeroCount(bits);

    /// <summary>One bit of an array of words. A shift uses only the low six bits of its count.</summary>
    [MethodImpl(Compile.Inline)]
    public static int BitAt(UncheckedSpan<ulong> words, nint bit) => (int)(words[bit >> WordShift] >> (int)bit) & 1;

    [MethodImpl(Compile.Inline)]
    public static void SetBit(UncheckedSpan<ulong> words, nint bit) => words[bit >> WordShift] |= 1UL << (int)bit;

    /// <summary>The highest bit of each lane, which a comparison sets where it holds.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Of<TLane>(Vector<TLane> lanes)
        where TLane : unmanaged =>
        sizeof(Vector<TLane>) == 32 ? lanes.AsVector256().ExtractMostSignificantBits()
        : sizeof(Vector<TLane>) == 16 ? lanes.AsVector128().ExtractMostSignificantBits()
        : OfWidest(lanes);

    /// <summary>A bit for each of the first 64 elements in which two arrays differ.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Differing<TLane>(UncheckedSpan<TLane> first, UncheckedSpan<TLane> second)
        where TLane : unmanaged
    {
        ulong equal = 0;
        for (int lane = 0; lane < Word; lane += Vector<TLane>.Count)
        {
            equal |= Of(Vector.Equals(first.Load(lane), second.Load(lane))) << lane;
        }

        return ~equal;
    }

    /// <summary>A bit for each of the first 64 elements that is above a bound.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Above<TLane>(UncheckedSpan<TLane> lanes, Vector<TLane> bound)
        where TLane : unmanaged
    {
        ulong above = 0;
        for (int lane = 0; lane < Word; lane += Vector<TLane>.Count)
        {
            above |= Of(Vector.GreaterThan(lanes.Load(lane), bound)) << lane;
        }

        return above;
    }

    /// <summary>Moves bit i of 32 to bit 2i, with zeros between.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong SpreadByTwo(uint lanes)
    {
        ulong bits = lanes;
        bits = (bits | (bits << 16)) & 0x0000_FFFF_0000_FFFF;
        bits = (bits | (bits << 8)) & 0x00FF_00FF_00FF_00FF;
        bits = (bits | (bits << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        bits = (bits | (bits << 2)) & 0x3333_3333_3333_3333;
        return (bits | (bits << 1)) & 0x5555_5555_5555_5555;
    }

    /// <summary>Moves bit i of 16 to bit 4i, with zeros between.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong SpreadByFour(ushort lanes)
    {
        ulong bits = lanes;
        bits = (bits | (bits << 24)) & 0x0000_00FF_0000_00FF;
        bits = (bits | (bits << 12)) & 0x000F_000F_000F_000F;
        bits = (bits | (bits << 6)) & 0x0303_0303_0303_0303;
        return (bits | (bits << 3)) & 0x1111_1111_1111_1111;
    }

    // Not inlined by force, so that a machine without 512-bit vectors never loads their types.
    private static ulong OfWidest<TLane>(Vector<TLane> lanes)
        where TLane : unmanaged => lanes.AsVector512().ExtractMostSignificantBits();
}
