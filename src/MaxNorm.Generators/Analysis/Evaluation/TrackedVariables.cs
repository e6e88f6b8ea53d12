using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>The variables whose every use is known to copy or to assign them whole. Any other is treated as memory, whose content is unknown.</summary>
internal sealed class TrackedVariables(MarkedMethod cost)
{
    private readonly HashSet<ISymbol> aliased = new(
        cost.Walk().Where(operation => operation.Variable() is { } variable && (IsCaptured(operation, variable) || !IsByValue(operation)))
            .Select(operation => operation.Variable()!),
        SymbolEqualityComparer.Default);

    /// <summary>Whether a value of this type cannot be changed in place, nor lead to anything that can.</summary>
    public static bool IsPlain(ITypeSymbol? type) =>
        type is { IsValueType: true, SpecialType: not SpecialType.None } or { TypeKind: TypeKind.Enum } || type.IsCell();

    public bool Contains(ISymbol variable) => !aliased.Contains(variable) && variable switch
    {
        ILocalSymbol local => !local.IsRef,
        IParameterSymbol parameter => SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, cost.Symbol),
        _ => false,
    };

    private static bool IsCaptured(IOperation use, ISymbol variable) =>
        use.Ancestors().Any(outer =>
            outer is IAnonymousFunctionOperation or ILocalFunctionOperation && (outer.IsImplicit || variable.IsDeclaredOutside(outer)));

    private static bool IsByValue(IOperation use) => use.Parent switch
    {
        IArgumentOperation { Parameter.RefKind: var kind } => kind == RefKind.None || (kind == RefKind.In && use.Type.IsCell()),
        ISimpleAssignmentOperation assignment => !assignment.IsRef,
        IConditionalOperation choice => !choice.IsRef,
        IVariableInitializerOperation initializer => initializer.Parent is IVariableDeclaratorOperation { Symbol.IsRef: false },
        IDeclarationExpressionOperation declaration => IsByValue(declaration),
        IFieldReferenceOperation part when use.Type is { IsValueType: true } => !part.Field.IsFixedSizeBuffer && !part.IsAssigned() && IsByValue(part),
        IPropertyReferenceOperation { Property.GetMethod.IsReadOnly: true } read when !read.IsAssigned() => true,
        IInvocationOperation { TargetMethod.IsReadOnly: true } => true,
        IUnaryOperation or IBinaryOperation or ICompoundAssignmentOperation or IIncrementOrDecrementOperation or ITupleOperation or ITupleBinaryOperation
            or IReturnOperation or IArrayInitializerOperation or ISwitchExpressionArmOperation or INameOfOperation => true,

        // These may run a member of the variable's type on the variable itself.
        IConversionOperation or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation or IDeconstructionAssignmentOperation =>
            IsImmutable(use.Type) || use.Type is { IsTupleType: true },
        IInvocationOperation or IMemberReferenceOperation or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation
            or IConditionalAccessOperation or ICoalesceOperation or ILoopOperation or ICaseClauseOperation or IInterpolationOperation => IsImmutable(use.Type),
        _ => false,
    };

    private static bool IsImmutable(ITypeSymbol? type) => IsPlain(type) || type is { IsReferenceType: true } or { IsReadOnly: true };
}
