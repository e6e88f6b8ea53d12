using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The lanes of a batch, which are <c>int</c> or <c>long</c>. A lane's key is a signed number that rises with the cost;
/// its rank is an unsigned one that falls with it, so that levels are taken in rising rank.
/// </summary>
internal static unsafe class Lanes
{
    [MethodImpl(Compile.Inline)]
    public static long Highest<TLane>()
        where TLane : unmanaged => sizeof(TLane) == 8 ? long.MaxValue : int.MaxValue;

    [MethodImpl(Compile.Inline)]
    public static long Read<TLane>(TLane* lane)
        where TLane : unmanaged => sizeof(TLane) == 8 ? *(long*)lane : *(int*)lane;

    [MethodImpl(Compile.Inline)]
    public static ulong RankAt<TLane>(TLane* key)
        where TLane : unmanaged => sizeof(TLane) == 8 ? *(ulong*)key ^ long.MaxValue : *(uint*)key ^ int.MaxValue;

    /// <summary>The rank of the lowest key.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong LastRank<TLane>()
        where TLane : unmanaged => sizeof(TLane) == 8 ? ulong.MaxValue : uint.MaxValue;

    /// <summary>The key of a rank in every lane. A rank too large for the lane gives the lowest key.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> KeyOfRank<TLane>(ulong rank)
        where TLane : unmanaged => Repeat<TLane>(Highest<TLane>() - (long)(sizeof(TLane) == 8 ? rank : Math.Min(rank, uint.MaxValue)));

    public static T CostOfRank<T>(ulong rank)
        where T : unmanaged => CostKey.ToCost<T>(sizeof(T) < 4 ? int.MaxValue - rank : sizeof(T) == 4 ? (uint)~rank : ~rank);

    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> Repeat<TLane>(long value)
        where TLane : unmanaged => sizeof(TLane) == 8 ? new Vector<long>(value).As<long, TLane>() : new Vector<int>((int)value).As<int, TLane>();

    /// <summary>Loads costs as keys: what <see cref="CostKey.Of"/> does, with the sign bit flipped.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<TLane> LoadKeys<T, TLane>(TLane* costs)
        where TLane : unmanaged
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            // Adding zero turns −0.0 into 0.0.
            Vector<TLane> bits = (*(Vector<T>*)costs + Vector<T>.Zero).As<T, TLane>();
            return bits ^ (Vector.LessThan(bits, Vector<TLane>.Zero) & Repeat<TLane>(Highest<TLane>()));
        }

        return typeof(T) == typeof(uint) || typeof(T) == typeof(ulong) || typeof(T) == typeof(nuint)
            ? *(Vector<TLane>*)costs ^ Repeat<TLane>(~Highest<TLane>())
            : *(Vector<TLane>*)costs;
    }

    /// <summary>Four bits for each lane: one from each of four comparisons, in order.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Bits<TLane>(Vector<TLane> first, Vector<TLane> second, Vector<TLane> third, Vector<TLane> fourth)
        where TLane : unmanaged
    {
        // Each comparison fills a quarter of its lane, and the quarters are then read as lanes of their own.
        Vector<TLane> quarters = (first & Quarter<TLane>(0)) | (second & Quarter<TLane>(1)) | (third & Quarter<TLane>(2)) | (fourth & Quarter<TLane>(3));
        return sizeof(TLane) == 8 ? LaneBits.Of(quarters.As<TLane, short>()) : LaneBits.Of(quarters.As<TLane, byte>());
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Quarter<TLane>(int place)
        where TLane : unmanaged => Repeat<TLane>((sizeof(TLane) == 8 ? 0xFFFFL : 0xFF) << (2 * sizeof(TLane) * (BitConverter.IsLittleEndian ? place : 3 - place)));
}
