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

        int depth = Frame?.Depth ?? 0;
        bool onlyReads = OnlyReads(call);
        bool isFollowed = (helpers.ReadsBlocks || (onlyReads && type.IsNumber())) && depth < MaxHelperDepth && budget.Spend();
        if (isFollowed && helpers.BodyOf(call) is { } body)
        {
            var frame = new HelperFrame(Frame?.Call ?? call, depth + 1);
            foreach (var parameter in method.Parameters)
                frame.Variables[parameter] = operands[parameter.Ordinal + (call.Instance is null ? 0 : 1)];
            var result = new ExpressionEvaluator(pool, state, helpers, budget) { Frame = frame }.Run(body, 0, type);
            return type.IsNumber() ? pool.Compute(Operator.Same, type, method, [result, .. operands]) : result;
        }

        return onlyReads
            ? pool.Apply((method, call.IsVirtual), [.. operands, state.Memory])
            : state.Effect((method, call.IsVirtual), operands);
    }

    /// <summary>The result of a helper's statements from <paramref name="first"/> on.</summary>
    private Value Run(IReadOnlyList<HelperStatement> body, int first, SpecialType type)
    {
        var (local, condition, formula) = body[first];
        if (local is not null)
        {
            Frame!.Variables[local] = Evaluate(formula);
            return Run(body, first + 1, type);
        }

        var test = condition is null ? pool.Constant(true) : Evaluate(condition);
        return test.Constant switch
        {
            true => Evaluate(formula),
            false => Run(body, first + 1, type),
            _ => pool.Select(test, Evaluate(formula), Run(body, first + 1, type), type),
        };
    }

    /// <param name="Call">The outermost call, which is in the marked method.</param>
    /// <param name="Depth">How many calls deep it is.</param>
    private sealed record HelperFrame(IOperation Call, int Depth)
    {
        /// <summary>The values of the helper's parameters and locals.</summary>
        public Dictionary<ISymbol, Value> Variables { get; } = new(SymbolEqualityComparer.Default);

        public Value? Read(ISymbol variable) => Variables.TryGetValue(variable, out var value) ? value : null;
    }
}
