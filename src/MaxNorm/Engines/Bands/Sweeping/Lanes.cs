using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The lanes of a batch, which are <c>int</c> or <c>long</c>. A lane's <i>key</i> is a signed number that rises with the cost,
/// since vectors compare signed numbers fastest. Its <i>rank</i> is the highest key minus this one, as an unsigned number.
/// </summary>
internal static unsafe class Lanes
{
    [MethodImpl(Compile.Inline)]
    public static uint LowBits<TLane>(UncheckedSpan<TLane> lanes, nint index)
        where TLane : unmanaged => sizeof(TLane) == 8 ? (uint)lanes.As<ulong>()[index] : lanes.As<uint>()[index];

    /// <summary>The highest key has all bits but the sign, so subtracting from it never borrows and is an exclusive or.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong RankOfKey<TLane>(UncheckedSpan<TLane> keys, nint index)
        where TLane : unmanaged =>
        sizeof(TLane) == 8 ? keys.As<ulong>()[index] ^ long.MaxValue : keys.As<uint>()[index] ^ int.MaxValue;

    /// <summary>The rank of the lowest key.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong LastRank<TLane>()
        where TLane : unmanaged => sizeof(TLane) == 8 ? ulong.MaxValue : uint.MaxValue;

    /// <summary>The key of a rank in every lane. A rank too large for the lane gives the lowest key.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> KeyOfRank<TLane>(ulong rank)
        where TLane : unmanaged => Repeat<TLane>(HighestKey<TLane>() - (long)Math.Min(rank, LastRank<TLane>()));

    /// <summary>The key of a cost that is narrower than a lane is its <see cref="CostKey"/>, with no sign bit to flip.</summary>
    public static T CostOfRank<T>(ulong rank)
        where T : unmanaged => CostKey.ToCost<T>(sizeof(T) < 4 ? int.MaxValue - rank : sizeof(T) == 4 ? (uint)~rank : ~rank);

    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> Repeat<TLane>(long value)
        where TLane : unmanaged =>
        sizeof(TLane) == 8 ? new Vector<long>(value).As<long, TLane>() : new Vector<int>((int)value).As<int, TLane>();

    /// <summary>Turns costs into keys: what <see cref="CostKey.Of"/> does, with the sign bit flipped.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> Keys<T, TLane>(Vector<TLane> costs)
        where TLane : unmanaged
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            // Adding zero turns −0.0 into 0.0. The bits of a negative number rise as it falls, so all but its sign are flipped.
            Vector<TLane> bits = (costs.As<TLane, T>() + Vector<T>.Zero).As<T, TLane>();
            return bits ^ (Vector.LessThan(bits, Vector<TLane>.Zero) & Repeat<TLane>(HighestKey<TLane>()));
        }

        bool isUnsigned = typeof(T) == typeof(uint) || typeof(T) == typeof(ulong) || typeof(T) == typeof(nuint);
        return isUnsigned ? costs ^ Repeat<TLane>(~HighestKey<TLane>()) : costs;
    }

    /// <summary>Four bits for each lane: one from each of four comparisons, in order.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong InterleavedBits<TLane>(
        Vector<TLane> first, Vector<TLane> second, Vector<TLane> third, Vector<TLane> fourth)
        where TLane : unmanaged
    {
        // Each comparison fills a quarter of its lane, and the quarters are then read as lanes of their own.
        Vector<TLane> quarters = (first & Quarter<TLane>(0)) | (second & Quarter<TLane>(1));
        quarters |= (third & Quarter<TLane>(2)) | (fourth & Quarter<TLane>(3));
        return sizeof(TLane) == 8 ? LaneBits.Of(quarters.As<TLane, short>()) : LaneBits.Of(quarters.As<TLane, byte>());
    }

    [MethodImpl(Compile.Inline)]
    private static long HighestKey<TLane>()
        where TLane : unmanaged => sizeof(TLane) == 8 ? long.MaxValue : int.MaxValue;

    /// <summary>A mask of one quarter of each lane, counted in memory order.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Quarter<TLane>(int index)
        where TLane : unmanaged
    {
        long lowest = sizeof(TLane) == 8 ? 0xFFFF : 0xFF;
        return Repeat<TLane>(lowest << (2 * sizeof(TLane) * (BitConverter.IsLittleEndian ? index : 3 - index)));
    }
}
