using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>A helper's statement: it sets a local, or it returns, maybe only on a condition.</summary>
internal sealed record HelperStatement(ILocalSymbol? Local, IOperation? Condition, IOperation Formula);

/// <summary>Finds the bodies of the helpers that a marked method calls, if they are in its file and only compute.</summary>
/// <param name="method">The marked method.</param>
/// <param name="readsBlocks">
/// Whether a helper may have locals, conditions and any type of result. Both arms of its conditions are evaluated, unguarded,
/// which would mislead the checks of single steps. Without it, a helper is one numeric expression with no branch.
/// </param>
internal sealed class Helpers(MarkedMethod method, bool readsBlocks)
{
    private const int MaxOperations = 200;

    private readonly Dictionary<IMethodSymbol, List<HelperStatement>?> bodies = new(SymbolEqualityComparer.Default);

    public bool ReadsBlocks => readsBlocks;

    /// <summary>The statements, of which the last is a plain return; null if the helper is not followed.</summary>
    public IReadOnlyList<HelperStatement>? BodyOf(IInvocationOperation call)
    {
        if (call.IsVirtual || call.Instance is not (null or IInstanceReferenceOperation))
            return null;
        if (!bodies.TryGetValue(call.TargetMethod, out var body))
            bodies[call.TargetMethod] = body = Read(call.TargetMethod);
        return body;
    }

    private static IEnumerable<HelperStatement?> Statements(IOperation statement) => statement switch
    {
        IBlockOperation block => block.Operations.SelectMany(Statements),
        IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } result } => [new(null, null, result)],
        IConditionalOperation choice when Statements(choice.WhenTrue).ToList() is [{ Local: null, Condition: null } exit] =>
            [exit with { Condition = choice.Condition }, .. choice.WhenFalse is null ? [] : Statements(choice.WhenFalse)],
        IVariableDeclarationGroupOperation group => group.Declarations.SelectMany(declaration => declaration.Declarators)
            .Select(local => local is { Symbol.IsRef: false, Initializer.Value: { } value }
                ? new HelperStatement(local.Symbol, null, value)
                : null),
        _ => [null],
    };

    private bool OnlyComputes(IOperation part) => KnownConstructs.Include(part) && part switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } => readsBlocks,
        IConditionalOperation or ILocalReferenceOperation or IDefaultValueOperation => readsBlocks,
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.None,
        _ => part is ILiteralOperation or IParameterReferenceOperation or IInstanceReferenceOperation or IFieldReferenceOperation
            or IPropertyReferenceOperation or IArrayElementReferenceOperation or IConversionOperation or IUnaryOperation
            or IBinaryOperation or IInvocationOperation,
    };

    private List<HelperStatement>? Read(IMethodSymbol helper)
    {
        if (helper is not { IsDefinition: true, IsAsync: false, ReturnsByRef: false, DeclaringSyntaxReferences: [var reference] }
            || helper.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)
            || method.Operations[0].SemanticModel is not { } semantics
            || reference.SyntaxTree != semantics.SyntaxTree
            || reference.GetSyntax(method.Cancellation) is not ((MethodDeclarationSyntax or LocalFunctionStatementSyntax) and var syntax))
        {
            return null;
        }

        var block = semantics.GetOperation(syntax, method.Cancellation) switch
        {
            IMethodBodyOperation declared => declared.ExpressionBody ?? declared.BlockBody,
            ILocalFunctionOperation local => local.Body,
            _ => null,
        };
        if (block is null || block.Descendants().Skip(MaxOperations).Any())
            return null;

        // A helper that returns a constant is a stub or a switch, and says nothing of what is meant.
        var statements = Statements(block).ToList();
        bool isRead = statements is [.., { Local: null, Condition: null }] and not [{ Formula.ConstantValue.HasValue: true }]
            && (readsBlocks || statements.Count == 1)
            && statements.All(statement => statement is not null
                && statement.Formula.DescendantsAndSelf().Concat(statement.Condition.DescendantsAndSelf()).All(OnlyComputes));
        return isRead ? [.. statements.OfType<HelperStatement>()] : null;
    }
}
