using System.Numerics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Folds the built-in operators, and a few methods, over the constants of <see cref="Value"/>. Null stands for unknown, in and out.</summary>
internal static class Folding
{
    public static object? Binary(BinaryOperatorKind kind, object? left, object? right, SpecialType type) => (left, right) switch
    {
        (bool x, bool y) => kind switch
        {
            BinaryOperatorKind.Equals => x == y,
            NotEquals or ExclusiveOr => x != y,
            _ => null,
        },
        (long x, long y) => Compare(kind, x.CompareTo(y)) ?? (object?)Fit(Integer(kind, x, y), type),
        (double.NaN, _) or (_, double.NaN) => kind is Add or Subtract or Multiply or Divide or Remainder ? Fit(double.NaN, type) : null,
        (double x, double y) => Compare(kind, x.CompareTo(y)) ?? (object?)Fit(Floating(kind, x, y), type),
        _ => null,
    };

    public static object? Negate(object? operand, SpecialType type) => operand switch
    {
        long integer => (object?)Fit(-(BigInteger)integer, type),
        double number => Fit(-number, type),
        _ => null,
    };

    public static object? Convert(object? operand, SpecialType type) => operand switch
    {
        long integer when type == SpecialType.System_Single => (double)(float)integer,
        long integer when type == SpecialType.System_Double => (double)integer,
        long integer => (object?)Fit((BigInteger)integer, type),
        double number => Fit(number, type),
        _ => null,
    };

    public static object? Call(IMethodSymbol method, object?[] operands) => (method.ContainingType.Name, method.Name, operands) switch
    {
        _ when !method.IsIn("System") => null,
        ("Boolean", "Equals", [bool x, bool y]) => x == y,
        ("Convert", "ToInt32", [bool label]) => label ? 1L : 0L,
        (not ("Math" or "MathF"), _, _) => null,
        (_, "Abs", [long integer]) => integer < 0 ? Negate(integer, method.ReturnType.SpecialType) : integer,
        (_, "Abs", [double number]) => Math.Abs(number),
        (_, "Max", [long x, long y]) => Math.Max(x, y),
        (_, "Min", [long x, long y]) => Math.Min(x, y),
        (_, "Max" or "Min" or "Exp", [double.NaN, ..] or [_, double.NaN]) => double.NaN,
        (_, "Sqrt" or "Log" or "Log2" or "Log10", [double.NaN or < 0.0]) => double.NaN,
        _ => null,
    };

    private static bool? Compare(BinaryOperatorKind kind, int order) => kind switch
    {
        BinaryOperatorKind.Equals => order == 0,
        NotEquals => order != 0,
        LessThan => order < 0,
        LessThanOrEqual => order <= 0,
        GreaterThan => order > 0,
        GreaterThanOrEqual => order >= 0,
        _ => null,
    };

    private static BigInteger? Integer(BinaryOperatorKind kind, BigInteger x, BigInteger y) => kind switch
    {
        Add => x + y,
        Subtract => x - y,
        Multiply => x * y,
        Divide when !y.IsZero => x / y,
        Remainder when !y.IsZero => x % y,
        And => x & y,
        Or => x | y,
        ExclusiveOr => x ^ y,
        LeftShift when y >= 0 && y < 32 => x << (int)y,
        RightShift when y >= 0 && y < 32 => x >> (int)y,
        _ => null,
    };

    private static double? Floating(BinaryOperatorKind kind, double x, double y) => kind switch
    {
        Add => x + y,
        Subtract => x - y,
        Multiply => x * y,
        Divide => x / y,
        _ => null,
    };

    private static double? Fit(double? number, SpecialType type) => type switch
    {
        SpecialType.System_Single => (float?)number,
        SpecialType.System_Double => number,
        _ => null,
    };

    // A result that overflows is left unknown, since it wraps or throws as the project is set.
    private static long? Fit(BigInteger? integer, SpecialType type)
    {
        (long Min, long Max)? range = type switch
        {
            SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
            SpecialType.System_Byte => (0, byte.MaxValue),
            SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
            SpecialType.System_UInt16 => (0, ushort.MaxValue),
            SpecialType.System_Int32 or SpecialType.System_IntPtr => (int.MinValue, int.MaxValue),
            SpecialType.System_UInt32 or SpecialType.System_UIntPtr => (0, uint.MaxValue),
            SpecialType.System_Int64 => (long.MinValue, long.MaxValue),
            SpecialType.System_UInt64 => (0, long.MaxValue),
            _ => null,
        };
        return integer is { } known && range is var (min, max) && known >= min && known <= max ? (long)known : null;
    }
}
