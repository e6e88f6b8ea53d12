using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.OperationKind;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>
/// The constructs whose meaning the evaluator knows. It runs in compilers newer than itself, where anything else may
/// change a variable unseen, so one construct that is not listed here makes it give up on the method.
/// </summary>
internal static class KnownConstructs
{
    private static readonly HashSet<OperationKind> Kinds =
    [
        Block, Empty, ExpressionStatement, Return, Throw, Conditional, Loop, Branch, Labeled, Switch, SwitchCase, CaseClause,
        VariableDeclarationGroup, VariableDeclaration, VariableDeclarator, VariableInitializer, DeclarationExpression, Discard,
        SimpleAssignment, CompoundAssignment, DeconstructionAssignment, Increment, Decrement,
        Literal, DefaultValue, TypeOf, SizeOf, LocalReference, ParameterReference, InstanceReference,
        FieldReference, PropertyReference, ArrayElementReference, ImplicitIndexerReference, InlineArrayAccess, OperationKind.Range,
        Invocation, Argument, ObjectCreation, ArrayCreation, ArrayInitializer, LocalFunction, AnonymousFunction, DelegateCreation, MethodReference,
        OperationKind.Conversion, Unary, Binary, OperationKind.Tuple, TupleBinary, Coalesce, ConditionalAccess, ConditionalAccessInstance,
        SwitchExpression, SwitchExpressionArm, IsType, IsPattern, PropertySubpattern,
        ConstantPattern, DeclarationPattern, DiscardPattern, TypePattern, RelationalPattern, NegatedPattern, BinaryPattern, RecursivePattern,
    ];

    public static bool Include(IOperation operation) =>
        IsKnown(operation) || operation.Ancestors().Any(outer => outer.Kind is Throw or NameOf);

    private static bool IsKnown(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => true,
        { Kind: None } => operation.Syntax is StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax,
        _ when !Kinds.Contains(operation.Kind) => false,
        IInvocationOperation call => IsOfKnownType(call.TargetMethod),
        IMemberReferenceOperation reference => IsOfKnownType(reference.Member),
        IUnaryOperation unary => IsKnownOperator(unary.OperatorMethod),
        IBinaryOperation binary => IsKnownOperator(binary.OperatorMethod),
        IConversionOperation conversion => IsKnownOperator(conversion.OperatorMethod),
        ICompoundAssignmentOperation compound => IsKnownOperator(compound.OperatorMethod),
        IIncrementOrDecrementOperation step => IsKnownOperator(step.OperatorMethod),
        _ => true,
    };

    // A member of a C# 14 extension block looks like an instance member, and may take its receiver by reference.
    private static bool IsOfKnownType(ISymbol member) =>
        member.ContainingType?.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface or TypeKind.Enum or TypeKind.Delegate;

    private static bool IsKnownOperator(IMethodSymbol? method) => method is null || (method.IsStatic && IsOfKnownType(method));
}
