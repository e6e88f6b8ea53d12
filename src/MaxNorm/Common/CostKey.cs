using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// Maps a cost to an unsigned integer of the same width, its <i>key</i>, and back. A larger cost has a larger key, so the
/// engines can compare and radix-sort every cost type alike.
/// </summary>
/// <remarks>
/// A signed integer has its sign bit flipped, and so has a positive floating-point number. A negative one has all its bits
/// flipped, since a larger magnitude makes it smaller.
/// </remarks>
internal static class CostKey
{
    public static bool IsSupported<T>() =>
        IsUnsigned<T>() || IsSigned<T>() || typeof(T) == typeof(float) || typeof(T) == typeof(double);

    /// <summary>The key of a cost that is not NaN. Both zeros get one key.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Of<T>(T cost)
        where T : unmanaged
    {
        // Adding zero turns −0.0 into 0.0. The signed shift gives all ones for a negative number, and otherwise zero.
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

        // In 32 bits, the usual cost type takes one instruction fewer.
        if (typeof(T) == typeof(int)) return (uint)(Unsafe.BitCast<T, int>(cost) ^ int.MinValue);

        ulong raw = Unsafe.SizeOf<T>() switch
        {
            1 => Unsafe.BitCast<T, byte>(cost),
            2 => Unsafe.BitCast<T, ushort>(cost),
            4 => Unsafe.BitCast<T, uint>(cost),
            _ => Unsafe.BitCast<T, ulong>(cost),
        };
        return IsSigned<T>() ? raw ^ SignBit<T>() : raw;
    }

    /// <summary>The cost that has a key.</summary>
    public static T ToCost<T>(ulong key)
        where T : unmanaged
    {
        bool onlySignWasFlipped = IsSigned<T>() || key >= SignBit<T>();
        ulong raw = IsUnsigned<T>() ? key : onlySignWasFlipped ? key ^ SignBit<T>() : ~key;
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
        typeof(T) == typeof(sbyte) || typeof(T) == typeof(short) || typeof(T) == typeof(int)
        || typeof(T) == typeof(long) || typeof(T) == typeof(nint);

    [MethodImpl(Compile.Inline)]
    private static bool IsUnsigned<T>() =>
        typeof(T) == typeof(byte) || typeof(T) == typeof(ushort) || typeof(T) == typeof(uint)
        || typeof(T) == typeof(ulong) || typeof(T) == typeof(nuint);
}
