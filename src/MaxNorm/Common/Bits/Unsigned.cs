using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Converts unsigned integers of any width. Generic math would do, but takes far longer to compile.</summary>
internal static unsafe class Unsigned
{
    [MethodImpl(Compile.Inline)]
    public static ulong Widen<T>(T value)
        where T : unmanaged =>
        sizeof(T) == 1 ? Unsafe.BitCast<T, byte>(value)
        : sizeof(T) == 2 ? Unsafe.BitCast<T, ushort>(value)
        : sizeof(T) == 4 ? Unsafe.BitCast<T, uint>(value)
        : Unsafe.BitCast<T, ulong>(value);

    /// <summary>The low bits of a value.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Narrow<T>(ulong value)
        where T : unmanaged =>
        sizeof(T) == 1 ? Unsafe.BitCast<byte, T>((byte)value)
        : sizeof(T) == 2 ? Unsafe.BitCast<ushort, T>((ushort)value)
        : sizeof(T) == 4 ? Unsafe.BitCast<uint, T>((uint)value)
        : Unsafe.BitCast<ulong, T>(value);

    /// <summary>Writes the low bits of a value to an array whose elements have a constant number of bytes.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Store(UncheckedSpan<byte> array, nint index, ulong value, int bytes)
    {
        if (bytes == 1) array[index] = (byte)value;
        else if (bytes == 2) array.As<ushort>()[index] = (ushort)value;
        else if (bytes == 4) array.As<uint>()[index] = (uint)value;
        else array.As<ulong>()[index] = value;
    }

    /// <summary>The number of bits that a value takes: none for zero.</summary>
    [MethodImpl(Compile.Inline)]
    public static int BitsFor(ulong value) => 64 - BitOperations.LeadingZeroCount(value);

    /// <summary>The low bits of a value in every lane.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Repeat<T>(ulong value)
        where T : unmanaged => new(Narrow<T>(value));
}
