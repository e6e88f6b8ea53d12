using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Maps costs to unsigned keys of their own width that keep their order, and back.</summary>
internal static class CostKey
{
    public static bool IsSupported<T>() => IsUnsigned<T>() || IsSigned<T>() || typeof(T) == typeof(float) || typeof(T) == typeof(double);

    /// <summary>The key of a cost that is not NaN. Both zeros get one key.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Of<T>(T cost)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            int bits = BitConverter.SingleToInt32Bits(Unsafe.BitCast<T, float>(cost) + 0f);
            return (uint)(bits ^ ((bits >> 31) | int.MinValue));
        }

        if (typeof(T) == typeof(double))
        {
            long bits = BitConverter.DoubleToInt64Bits(Unsafe.BitCast<T, double>(cost) + 0d);
            return (ulong)(bits ^ ((bits >> 63) | long.MinValue));
        }

        ulong raw = Unsafe.SizeOf<T>() switch
        {
            1 => Unsafe.BitCast<T, byte>(cost),
            2 => Unsafe.BitCast<T, ushort>(cost),
            4 => Unsafe.BitCast<T, uint>(cost),
            _ => Unsafe.BitCast<T, ulong>(cost),
        };
        return IsSigned<T>() ? raw ^ SignBit<T>() : raw;
    }

    public static T ToCost<T>(ulong key)
        where T : unmanaged
    {
        ulong raw = IsUnsigned<T>() ? key : IsSigned<T>() || key >= SignBit<T>() ? key ^ SignBit<T>() : ~key;
        return Unsafe.SizeOf<T>() switch
        {
            1 => Unsafe.BitCast<byte, T>((byte)raw),
            2 => Unsafe.BitCast<ushort, T>((ushort)raw),
            4 => Unsafe.BitCast<uint, T>((uint)raw),
            _ => Unsafe.BitCast<ulong, T>(raw),
        };
    }

    [MethodImpl(Compile.Inline)]
    private static ulong SignBit<T>() => 1UL << ((8 * Unsafe.SizeOf<T>()) - 1);

    [MethodImpl(Compile.Inline)]
    private static bool IsSigned<T>() =>
        typeof(T) == typeof(sbyte) || typeof(T) == typeof(short) || typeof(T) == typeof(int) || typeof(T) == typeof(long) || typeof(T) == typeof(nint);

    [MethodImpl(Compile.Inline)]
    private static bool IsUnsigned<T>() =>
        typeof(T) == typeof(byte) || typeof(T) == typeof(ushort) || typeof(T) == typeof(uint) || typeof(T) == typeof(ulong) || typeof(T) == typeof(nuint);
}
