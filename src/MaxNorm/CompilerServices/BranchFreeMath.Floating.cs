using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

// The x86 instruction MaxScalar(a, b) is a > b ? a : b, and MinScalar(a, b) is a < b ? a : b. So both give b for NaN, and for
// zeros of either sign.
public static partial class BranchFreeMath
{
    // The originals have no branch on .NET 10, nor with AVX-512.
#if NET10_0_OR_GREATER
    private static bool ReplacesMinAndMax => false;
#else
    private static bool ReplacesMinAndMax
    {
        [MethodImpl(Compile.Inline)]
        get => Sse2.IsSupported && !Avx512DQ.IsSupported;
    }
#endif

    /// <inheritdoc cref="Math.Min(float, float)"/>
    [MethodImpl(Compile.Inline)]
    public static float Min(float val1, float val2)
    {
        if (!ReplacesMinAndMax || float.IsNaN(val1) || float.IsNaN(val2)) return Math.Min(val1, val2);

        // The two orders differ only for +0 and -0, and then the sign bit must be set.
        Vector128<float> first = Vector128.CreateScalarUnsafe(val1), second = Vector128.CreateScalarUnsafe(val2);
        return (Sse.MinScalar(first, second) | Sse.MinScalar(second, first)).ToScalar();
    }

    /// <inheritdoc cref="Math.Min(double, double)"/>
    [MethodImpl(Compile.Inline)]
    public static double Min(double val1, double val2)
    {
        if (!ReplacesMinAndMax || double.IsNaN(val1) || double.IsNaN(val2)) return Math.Min(val1, val2);

        Vector128<double> first = Vector128.CreateScalarUnsafe(val1), second = Vector128.CreateScalarUnsafe(val2);
        return (Sse2.MinScalar(first, second) | Sse2.MinScalar(second, first)).ToScalar();
    }

    /// <inheritdoc cref="Math.Max(float, float)"/>
    [MethodImpl(Compile.Inline)]
    public static float Max(float val1, float val2)
    {
        if (!ReplacesMinAndMax || float.IsNaN(val1) || float.IsNaN(val2)) return Math.Max(val1, val2);

        // The two orders differ only for +0 and -0, and then the sign bit must be clear.
        Vector128<float> first = Vector128.CreateScalarUnsafe(val1), second = Vector128.CreateScalarUnsafe(val2);
        return (Sse.MaxScalar(first, second) & Sse.MaxScalar(second, first)).ToScalar();
    }

    /// <inheritdoc cref="Math.Max(double, double)"/>
    [MethodImpl(Compile.Inline)]
    public static double Max(double val1, double val2)
    {
        if (!ReplacesMinAndMax || double.IsNaN(val1) || double.IsNaN(val2)) return Math.Max(val1, val2);

        Vector128<double> first = Vector128.CreateScalarUnsafe(val1), second = Vector128.CreateScalarUnsafe(val2);
        return (Sse2.MaxScalar(first, second) & Sse2.MaxScalar(second, first)).ToScalar();
    }

    /// <inheritdoc cref="Math.Clamp(float, float, float)"/>
    [MethodImpl(Compile.Inline)]
    public static float Clamp(float value, float min, float max)
    {
        if (!Sse2.IsSupported) return Math.Clamp(value, min, max);
        if (min > max) ThrowAsClamp(min, max);

        // The bounds go first, so that the value stays unless it is strictly beyond one.
        Vector128<float> raised = Sse.MaxScalar(Vector128.CreateScalarUnsafe(min), Vector128.CreateScalarUnsafe(value));
        return Sse.MinScalar(Vector128.CreateScalarUnsafe(max), raised).ToScalar();
    }

    /// <inheritdoc cref="Math.Clamp(double, double, double)"/>
    [MethodImpl(Compile.Inline)]
    public static double Clamp(double value, double min, double max)
    {
        if (!Sse2.IsSupported) return Math.Clamp(value, min, max);
        if (min > max) ThrowAsClamp(min, max);

        Vector128<double> raised = Sse2.MaxScalar(Vector128.CreateScalarUnsafe(min), Vector128.CreateScalarUnsafe(value));
        return Sse2.MinScalar(Vector128.CreateScalarUnsafe(max), raised).ToScalar();
    }

    /// <inheritdoc cref="Math.Sign(float)"/>
    [MethodImpl(Compile.Inline)]
    public static int Sign(float value)
    {
        if (float.IsNaN(value)) ThrowAsSign();
        return Unsafe.BitCast<bool, byte>(value > 0) - Unsafe.BitCast<bool, byte>(value < 0);
    }

    /// <inheritdoc cref="Math.Sign(double)"/>
    [MethodImpl(Compile.Inline)]
    public static int Sign(double value)
    {
        if (double.IsNaN(value)) ThrowAsSign();
        return Unsafe.BitCast<bool, byte>(value > 0) - Unsafe.BitCast<bool, byte>(value < 0);
    }
}
