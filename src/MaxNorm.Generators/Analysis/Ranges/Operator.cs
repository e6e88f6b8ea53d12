using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Ranges;

/// <summary>The operators and functions that ranges are followed through.</summary>
internal enum Operator
{
    Unknown,

    /// <summary>The first operand, under an identity of its own.</summary>
    Same,

    /// <summary>The second operand if the first is true, and otherwise the third.</summary>
    Select,
    Convert, Negate, Complement, Not,
    Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor, LeftShift, RightShift,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,
    Abs, Sign, Min, Max, Clamp, Floor, Ceiling, Round, Truncate, Sqrt, Exp, Log, Log2, Log10, Pow, Sin, Cos, Tanh,
    IsNaN,
}

internal static class Operators
{
    public static bool IsComparison(this Operator kind) => kind is >= Operator.Equal and <= Operator.GreaterOrEqual;

    public static Operator Of(UnaryOperatorKind kind) => kind switch
    {
        UnaryOperatorKind.Plus => Operator.Same,
        UnaryOperatorKind.Minus => Operator.Negate,
        UnaryOperatorKind.BitwiseNegation => Operator.Complement,
        _ => Operator.Unknown,
    };

    public static Operator Of(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => Operator.Add,
        BinaryOperatorKind.Subtract => Operator.Subtract,
        BinaryOperatorKind.Multiply => Operator.Multiply,
        BinaryOperatorKind.Divide => Operator.Divide,
        BinaryOperatorKind.Remainder => Operator.Remainder,
        BinaryOperatorKind.And => Operator.And,
        BinaryOperatorKind.Or => Operator.Or,
        BinaryOperatorKind.ExclusiveOr => Operator.Xor,
        BinaryOperatorKind.LeftShift => Operator.LeftShift,
        BinaryOperatorKind.RightShift => Operator.RightShift,
        BinaryOperatorKind.Equals => Operator.Equal,
        BinaryOperatorKind.NotEquals => Operator.NotEqual,
        BinaryOperatorKind.LessThan => Operator.Less,
        BinaryOperatorKind.LessThanOrEqual => Operator.LessOrEqual,
        BinaryOperatorKind.GreaterThan => Operator.Greater,
        BinaryOperatorKind.GreaterThanOrEqual => Operator.GreaterOrEqual,
        _ => Operator.Unknown,
    };

    /// <summary>The function of <c>Math</c>, of <c>MathF</c> or of a numeric type that <paramref name="method"/> is.</summary>
    public static Operator Of(IMethodSymbol method) => (method.Name, method.Parameters.Length) switch
    {
        _ when !IsMath(method) => Operator.Unknown,
        ("Abs", 1) => Operator.Abs,
        ("Sign", 1) => Operator.Sign,
        ("Min", 2) => Operator.Min,
        ("Max", 2) => Operator.Max,
        ("Clamp", 3) => Operator.Clamp,
        ("IsNaN", 1) => Operator.IsNaN,
        _ when !method.ReturnType.SpecialType.IsFloating() => Operator.Unknown,
        ("Floor", 1) => Operator.Floor,
        ("Ceiling", 1) => Operator.Ceiling,
        ("Round", 1) => Operator.Round,
        ("Truncate", 1) => Operator.Truncate,
        ("Sqrt", 1) => Operator.Sqrt,
        ("Exp", 1) => Operator.Exp,
        ("Log", 1) => Operator.Log,
        ("Log2", 1) => Operator.Log2,
        ("Log10", 1) => Operator.Log10,
        ("Pow", 2) => Operator.Pow,
        ("Sin", 1) => Operator.Sin,
        ("Cos", 1) => Operator.Cos,
        ("Tanh", 1) => Operator.Tanh,
        _ => Operator.Unknown,
    };

    private static bool IsMath(IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: var type }
        && (type.SpecialType.IsNumber() || type.Is("System", "Math") || type.Is("System", "MathF"))
        && method.Parameters.All(parameter => parameter.Type.SpecialType.IsNumber());
}
