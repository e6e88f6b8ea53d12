using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Recognises code that means to wrap, or whose author plainly knows more of the data than their type says.</summary>
internal static class WrapIdioms
{
    /// <summary>Whether the step is such code, given the <paramref name="cost"/> of its path and the values that are <paramref name="used"/> on it.</summary>
    public static bool Explain(Step step, Value cost, IEnumerable<Value> used, Budget budget) =>
        NamesItsOverflow(step.Operation.Syntax)
        || NamesItsOverflow(step.Site)
        || (step.Result.Operator == Operator.Convert && IsDeliberateCast(step.Operands[0].Plain, step.Result.Type, isCost: step.Result == cost))
        || used.Any(user => !budget.Spend() || (user.Operands.Any(operand => operand.Plain == step.Result) && Undoes(user, step.Result)));

    /// <summary>Whether a part of a formula shows that its 16-bit data may have fewer bits, as those of cameras and scanners do.</summary>
    public static bool ShowsFewerBits(Value part) =>
        part.Operator is Operator.Divide or Operator.RightShift or Operator.LeftShift
        || part.Constant is 1023L or 1024L or 4095L or 4096L or 16383L or 16384L or (> 0.0 and < 1.0);

    private static bool NamesItsOverflow(SyntaxNode node) =>
        node.Ancestors().Any(outer => outer is CheckedExpressionSyntax or CheckedStatementSyntax)
        || (node is CastExpressionSyntax cast
            && cast.Expression.DescendantNodesAndSelf(inner => inner is ParenthesizedExpressionSyntax).Any(inner => inner is CheckedExpressionSyntax));

    private static bool IsDeliberateCast(Value operand, SpecialType target, bool isCost) => operand switch
    {
        { Operator: Operator.Complement or Operator.And or Operator.Or or Operator.Xor } => true,

        // The same bits, read with or without a sign, to compute with.
        { Datum: not null } when operand.Type.Bits() == target.Bits() => !isCost,

        // A mask of zeros and ones.
        { Operator: Operator.Multiply, Operands: [{ Constant: 255L }, { Plain.Datum: not null }] or [{ Plain.Datum: not null }, { Constant: 255L }] } => true,
        _ => false,
    };

    private static bool Undoes(Value user, Value wrapped) => user.Operator switch
    {
        Operator.And or Operator.Remainder => true,

        // The shorter way round a circle, as for hues and phases.
        Operator.Abs => !wrapped.Type.IsUnsigned() && IsDifference(wrapped),
        Operator.Min => user.Operands.All(operand => IsDifference(operand.Plain)) && !user.Operands.Any(operand => operand.Constant is not null),
        var kind when kind.IsComparison() => IsRangeTest(wrapped) || user.Operands.Any(operand => IsHalfOf(wrapped.Type, operand)),

        // Arithmetic that comes out right modulo the type.
        Operator.Convert => !user.Type.IsUnsigned() && user.Type.IsInteger() && user.Type.Bits() <= wrapped.Type.Bits(),
        Operator.Multiply => user.Type == wrapped.Type && user.Operands.All(operand => operand.Plain == wrapped),
        Operator.Add => user.Type == wrapped.Type && user.Operands.Any(operand => !operand.ReadsData),
        _ => false,
    };

    private static bool IsDifference(Value value) =>
        value is { Operator: Operator.Subtract } or { Operator: Operator.Convert, Operands: [{ Plain.Operator: Operator.Subtract }] };

    // (uint)(x - low) <= high - low
    private static bool IsRangeTest(Value value) =>
        value is { Operator: Operator.Convert, Operands: [{ Plain: { Operator: Operator.Subtract, Operands: [_, { ReadsData: false }] } }] }
            && value.Type.IsUnsigned();

    private static bool IsHalfOf(SpecialType type, Value value) => value.Constant is long number && Math.Abs(number - (type.Limits().Max / 2)) <= 1;
}
