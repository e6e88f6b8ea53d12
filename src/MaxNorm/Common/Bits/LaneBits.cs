using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MaxNorm.Common;

/// <summary>Turns vector comparisons into bits, in which lanes of different widths can be combined.</summary>
internal static unsafe class LaneBits
{
    /// <summary>The lanes that one word of bits stands for.</summary>
    public const int Word = 64;

    /// <summary>One bit for each lane of a comparison.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Of<TLane>(Vector<TLane> lanes)
        where TLane : unmanaged =>
        sizeof(Vector<TLane>) == 32 ? lanes.AsVector256().ExtractMostSignificantBits()
        : sizeof(Vector<TLane>) == 16 ? lanes.AsVector128().ExtractMostSignificantBits()
        : OfWidest(lanes);

    /// <summary>A bit for each of a word's lanes in which two arrays differ.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Differing<TLane>(TLane* first, TLane* second)
        where TLane : unmanaged
    {
        ulong equal = 0;
        for (int lane = 0; lane < Word; lane += Vector<TLane>.Count) equal |= Of(Vector.Equals(Vector.Load(first + lane), Vector.Load(second + lane))) << lane;
        return ~equal;
    }

    /// <summary>A bit for each of a word's lanes that is above a bound.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Above<TLane>(TLane* lanes, Vector<TLane> bound)
        where TLane : unmanaged
    {
        ulong above = 0;
        for (int lane = 0; lane < Word; lane += Vector<TLane>.Count) above |= Of(Vector.GreaterThan(Vector.Load(lanes + lane), bound)) << lane;
        return above;
    }

    private static ulong OfWidest<TLane>(Vector<TLane> lanes)
        where TLane : unmanaged => lanes.AsVector512().ExtractMostSignificantBits();
}
