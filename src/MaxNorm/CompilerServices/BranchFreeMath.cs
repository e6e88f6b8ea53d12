using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: twins of <see cref="Math"/>'s methods, with the same results and exceptions. Inside a loop the JIT
/// compiles the originals to branches, which the processor guesses wrong on noisy data. A twin branches only on an argument
/// that is an error or NaN. An integer type that has no overload here is widened by the caller.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class BranchFreeMath
{
    /// <inheritdoc cref="Math.Abs(sbyte)"/>
    [MethodImpl(Compile.Inline)]
    public static sbyte Abs(sbyte value)
    {
        if (value == sbyte.MinValue) ThrowAsAbs();
        return (sbyte)WrappingAbs(value);
    }

    /// <inheritdoc cref="Math.Abs(short)"/>
    [MethodImpl(Compile.Inline)]
    public static short Abs(short value)
    {
        if (value == short.MinValue) ThrowAsAbs();
        return (short)WrappingAbs(value);
    }

    /// <inheritdoc cref="Math.Abs(int)"/>
    [MethodImpl(Compile.Inline)]
    public static int Abs(int value)
    {
        if (value == int.MinValue) ThrowAsAbs();
        return WrappingAbs(value);
    }

    /// <inheritdoc cref="Math.Abs(long)"/>
    [MethodImpl(Compile.Inline)]
    public static long Abs(long value)
    {
        if (value == long.MinValue) ThrowAsAbs();
        return WrappingAbs(value);
    }

    /// <inheritdoc cref="Math.Abs(nint)"/>
    [MethodImpl(Compile.Inline)]
    public static nint Abs(nint value) => nint.Size == sizeof(long) ? (nint)Abs((long)value) : Abs((int)value);

    /// <inheritdoc cref="Math.Min(int, int)"/>
    [MethodImpl(Compile.Inline)]
    public static int Min(int val1, int val2) =>
        Sse41.IsSupported ? Sse41.Min(Lane(val1), Lane(val2)).ToScalar() : Select(val1 < val2, val1, val2);

    /// <inheritdoc cref="Math.Min(long, long)"/>
    [MethodImpl(Compile.Inline)]
    public static long Min(long val1, long val2) => Select(val1 < val2, val1, val2);

    /// <inheritdoc cref="Math.Min(ulong, ulong)"/>
    [MethodImpl(Compile.Inline)]
    public static ulong Min(ulong val1, ulong val2) => (ulong)Select(val1 < val2, (long)val1, (long)val2);

    /// <inheritdoc cref="Math.Max(int, int)"/>
    [MethodImpl(Compile.Inline)]
    public static int Max(int val1, int val2) =>
        Sse41.IsSupported ? Sse41.Max(Lane(val1), Lane(val2)).ToScalar() : Select(val1 > val2, val1, val2);

    /// <inheritdoc cref="Math.Max(long, long)"/>
    [MethodImpl(Compile.Inline)]
    public static long Max(long val1, long val2) => Select(val1 > val2, val1, val2);

    /// <inheritdoc cref="Math.Max(ulong, ulong)"/>
    [MethodImpl(Compile.Inline)]
    public static ulong Max(ulong val1, ulong val2) => (ulong)Select(val1 > val2, (long)val1, (long)val2);

    /// <inheritdoc cref="Math.Clamp(int, int, int)"/>
    [MethodImpl(Compile.Inline)]
    public static int Clamp(int value, int min, int max)
    {
        if (min > max) ThrowAsClamp(min, max);
        return Min(Max(value, min), max);
    }

    /// <inheritdoc cref="Math.Clamp(long, long, long)"/>
    [MethodImpl(Compile.Inline)]
    public static long Clamp(long value, long min, long max)
    {
        if (min > max) ThrowAsClamp(min, max);
        return Min(Max(value, min), max);
    }

    /// <inheritdoc cref="Math.Clamp(ulong, ulong, ulong)"/>
    [MethodImpl(Compile.Inline)]
    public static ulong Clamp(ulong value, ulong min, ulong max)
    {
        if (min > max) ThrowAsClamp(min, max);
        return Min(Max(value, min), max);
    }

    // A trip through a vector register takes half as many instructions as a mask does.
    [MethodImpl(Compile.Inline)]
    private static Vector128<int> Lane(int value) => Vector128.CreateScalarUnsafe(value);

    // value < 0 ? -value : value. The shift gives all ones for a negative value, and then this flips the bits and adds one.
    [MethodImpl(Compile.Inline)]
    private static int WrappingAbs(int value) => (value ^ (value >> 31)) - (value >> 31);

    [MethodImpl(Compile.Inline)]
    private static long WrappingAbs(long value) => (value ^ (value >> 63)) - (value >> 63);

    // condition ? ifTrue : ifFalse, through a mask of all ones or all zeros.
    [MethodImpl(Compile.Inline)]
    private static int Select(bool condition, int ifTrue, int ifFalse) =>
        ifFalse ^ ((ifTrue ^ ifFalse) & -Unsafe.BitCast<bool, byte>(condition));

    [MethodImpl(Compile.Inline)]
    private static long Select(bool condition, long ifTrue, long ifFalse) =>
        ifFalse ^ ((ifTrue ^ ifFalse) & -(long)Unsafe.BitCast<bool, byte>(condition));

    // These let the original throw, so the message is the runtime's own. Their last statement shows the JIT that they never
    // return, and so it moves the call out of the loop.
    [DoesNotReturn]
    private static void ThrowAsAbs()
    {
        _ = Math.Abs(int.MinValue);
        throw new UnreachableException();
    }

    [DoesNotReturn]
    private static void ThrowAsSign()
    {
        _ = Math.Sign(double.NaN);
        throw new UnreachableException();
    }

    [DoesNotReturn]
    private static void ThrowAsClamp<T>(T min, T max)
        where T : INumber<T>
    {
        _ = T.Clamp(min, min, max);
        throw new UnreachableException();
    }
}
