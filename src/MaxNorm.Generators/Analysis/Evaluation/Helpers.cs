using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Finds the formulas of the helpers that a cost method calls: those in its file that are one expression with no branch.</summary>
internal sealed class Helpers(CostMethod cost)
{
    private const int MaxOperations = 200;

    private readonly Dictionary<IMethodSymbol, IOperation?> formulas = new(SymbolEqualityComparer.Default);

    public IOperation? FormulaOf(IInvocationOperation call)
    {
        if (call.IsVirtual)
            return null;
        if (!formulas.TryGetValue(call.TargetMethod, out var formula))
            formulas[call.TargetMethod] = formula = Read(call.TargetMethod);
        return formula;
    }

    private static bool IsStraight(IOperation part) => KnownConstructs.Include(part) && part switch
    {
        IBinaryOperation binary => binary.OperatorKind is not (BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr),
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.None,
        _ => part is ILiteralOperation or IParameterReferenceOperation or IInstanceReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation
            or IArrayElementReferenceOperation or IConversionOperation or IUnaryOperation or IInvocationOperation,
    };

    private IOperation? Read(IMethodSymbol helper)
    {
        if (helper is not { IsDefinition: true, DeclaringSyntaxReferences: [var reference] }
            || cost.Operations[0].SemanticModel is not { } semantics
            || reference.SyntaxTree != semantics.SyntaxTree
            || reference.GetSyntax(cost.Cancellation) is not MethodDeclarationSyntax declaration
            || semantics.GetOperation(declaration, cost.Cancellation) is not IMethodBodyOperation body
            || (body.ExpressionBody ?? body.BlockBody) is not { Operations: [IReturnOperation { ReturnedValue: { } formula }] })
        {
            return null;
        }

        // A helper that returns a constant is a stub or a switch, and says nothing of the cost that is meant.
        var parts = formula.DescendantsAndSelf().Take(MaxOperations + 1).ToList();
        return !formula.ConstantValue.HasValue && parts.Count <= MaxOperations && parts.All(IsStraight) ? formula : null;
    }
}
