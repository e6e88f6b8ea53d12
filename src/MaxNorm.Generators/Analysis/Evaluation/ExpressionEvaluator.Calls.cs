using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

internal sealed partial class ExpressionEvaluator
{
    private const int MaxHelperDepth = 3;

    /// <summary>The helper whose formula is being evaluated; null in the cost method itself.</summary>
    private HelperFrame? Frame { get; init; }

    // A helper that is handed nothing that it could change is taken to be as pure as a cost member must be,
    // unless it is handed only constants, like Next(100), and so has nothing but state to go on.
    private static bool OnlyReads(IInvocationOperation call) =>
        call is { TargetMethod: { ReturnsVoid: false, MethodKind: MethodKind.Ordinary } method, Instance: null or IInstanceReferenceOperation }
        && call.Parent is not IExpressionStatementOperation
        && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In && TrackedVariables.IsPlain(parameter.Type))
        && (method.IsIn("System") || call.Arguments.Any(argument => !argument.Value.ConstantValue.HasValue));

    // Image libraries have these in place of an indexer.
    private static bool IsPixelGetter(IInvocationOperation call) =>
        call is { TargetMethod: { Name: "GetPixel" or "At", ReturnsVoid: false } method, Instance: { Type.IsReferenceType: true } image }
        && image is not IInstanceReferenceOperation
        && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In && TrackedVariables.IsPlain(parameter.Type));

    private Value Call(IInvocationOperation call)
    {
        var operands = Operands(call);
        return Note(call, Result(call, operands), operands);
    }

    private Value Result(IInvocationOperation call, List<Value> operands)
    {
        var (method, type) = (call.TargetMethod, call.Type.Special());
        if (Folding.Call(method, [.. operands.Select(operand => operand.Constant)]) is { } known)
            return pool.Constant(known);
        if (Operators.Of(method) is not Operator.Unknown and var function)
            return pool.Compute(function, type, method, operands);
        if (IsPixelGetter(call))
            return pool.Load((method, call.IsVirtual), operands, state.Memory);
        if (!OnlyReads(call))
            return state.Effect((method, call.IsVirtual), operands);

        int depth = Frame?.Depth ?? 0;
        if (!type.IsNumber() || depth == MaxHelperDepth || !budget.Spend() || helpers.FormulaOf(call) is not { } formula)
            return pool.Apply((method, call.IsVirtual), [.. operands, state.Memory]);

        var frame = new HelperFrame(Frame?.Call ?? call, method, [.. operands.Skip(call.Instance is null ? 0 : 1)], depth + 1);
        var result = new ExpressionEvaluator(pool, state, helpers, budget) { Frame = frame }.Evaluate(formula);
        return pool.Compute(Operator.Same, type, method, [result, .. operands]);
    }

    /// <param name="Call">The outermost call, which is in the cost method.</param>
    /// <param name="Helper">The method that is called.</param>
    /// <param name="Arguments">The values of its parameters.</param>
    /// <param name="Depth">How many calls deep it is.</param>
    private sealed record HelperFrame(IOperation Call, IMethodSymbol Helper, IReadOnlyList<Value> Arguments, int Depth)
    {
        public Value? Argument(ISymbol variable) =>
            variable is IParameterSymbol parameter && SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, Helper)
                ? Arguments[parameter.Ordinal]
                : null;
    }
}
