using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.SpecialType;

namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>What the built-in numeric types can hold.</summary>
internal static class NumberTypes
{
    public static SpecialType Special(this ITypeSymbol? type) => type?.SpecialType ?? None;

    /// <summary>The width of an integer type, at its widest; zero for any other type.</summary>
    public static int Bits(this SpecialType type) => type switch
    {
        System_SByte or System_Byte => 8,
        System_Int16 or System_UInt16 => 16,
        System_Int32 or System_UInt32 => 32,
        System_Int64 or System_UInt64 or System_IntPtr or System_UIntPtr => 64,
        _ => 0,
    };

    public static bool IsInteger(this SpecialType type) => type.Bits() > 0;

    /// <summary>Whether the type is so small that data can be expected to fill it.</summary>
    public static bool IsNarrow(this SpecialType type) => type.Bits() is 8 or 16;

    public static bool IsUnsigned(this SpecialType type) => type is System_Byte or System_UInt16 or System_UInt32 or System_UInt64 or System_UIntPtr;

    public static bool IsFloating(this SpecialType type) => type is System_Single or System_Double;

    public static bool IsNumber(this SpecialType type) => type.IsInteger() || type.IsFloating();

    public static Interval Limits(this SpecialType type) =>
        type.IsInteger() ? Limits(type.Bits(), type.IsUnsigned()) : type == System_Boolean ? Interval.Of(truth: null) : Interval.Anything;

    /// <summary>What the type holds in every process.</summary>
    public static Interval Capacity(this SpecialType type) => type is System_IntPtr or System_UIntPtr ? Limits(32, type.IsUnsigned()) : type.Limits();

    /// <summary>What becomes of exact results in this type, as they are rounded, truncated or wrapped.</summary>
    public static Interval Fit(this SpecialType type, Interval exact)
    {
        if (!type.IsInteger())
            return type == System_Single ? exact.Map(number => (float)number) : exact;

        var whole = exact.AsIntegers().Map(Math.Truncate);
        if (type.Capacity().Covers(whole))
            return whole;
        if (!whole.IsPoint || !whole.IsExact || type.Bits() == 64)
            return type.Limits();

        long least = (long)type.Limits().Min;
        return Interval.Of(least + (((long)whole.Min - least) & ((1L << type.Bits()) - 1)));
    }

    private static Interval Limits(int bits, bool isUnsigned)
    {
        double half = 1UL << (bits - 1);
        return isUnsigned ? new(0, (2 * half) - 1) : new(-half, half - 1);
    }
}
