using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Tells the code that computes a cost from the code that reports a failure, serves debugging or runs once.</summary>
internal static class CostPath
{
    public static bool Includes(IOperation operation, MarkedMethod cost) =>
        !IsAside(operation) && operation.Ancestors().OfType<ILocalFunctionOperation>().All(function => IsUsedOnPath(function.Symbol, cost));

    private static bool IsAside(IOperation operation) =>
        operation.Ancestors().Prepend(operation).Any(part =>
            part is ICatchClauseOperation || part.Throws() || part.LeadsToThrow() || IsSwitchedOff(part) || FillsOnFirstUse(part));

    private static bool IsUsedOnPath(IMethodSymbol function, MarkedMethod cost) =>
        cost.Walk().Any(use =>
            ((use as IInvocationOperation)?.TargetMethod ?? (use as IMethodReferenceOperation)?.Method) is { } used
            && SymbolEqualityComparer.Default.Equals(used.OriginalDefinition, function)
            && !IsAside(use));

    private static bool IsSwitchedOff(IOperation part) => part switch
    {
        IInvocationOperation call when call.TargetMethod.HasAttribute("System.Diagnostics", "ConditionalAttribute") => true,
        { Parent: IConditionalOperation { Condition.ConstantValue.Value: bool taken } choice } => part == (taken ? choice.WhenFalse : choice.WhenTrue),
        _ => false,
    };

    // Such code allocates once, and gives the same costs however often the method runs.
    private static bool FillsOnFirstUse(IOperation part) => part switch
    {
        ICoalesceAssignmentOperation assignment => State.Behind(assignment.Target) is not null,
        IInvocationOperation call when call.TargetMethod.ContainingType.Is("System.Threading", "LazyInitializer") => true,
        { Parent: ICoalesceOperation choice } when part == choice.WhenNull => Fills(part, choice.Value),
        { Parent: IConditionalOperation choice } when part == choice.WhenTrue => TestedAsUnset(choice.Condition) is { } place && Fills(part, place),
        _ => false,
    };

    private static IOperation? TestedAsUnset(IOperation condition) => condition switch
    {
        IIsPatternOperation { Pattern: IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } } } test => test.Value,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test
            when test.RightOperand.WithoutConversions().ConstantValue is { HasValue: true, Value: null } => test.LeftOperand.WithoutConversions(),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } test => test.Operand,
        _ => null,
    };

    private static bool Fills(IOperation branch, IOperation place) =>
        State.Behind(place) is not null
        && branch.Descendants().Any(target => target.IsAssigned() && SyntaxFactory.AreEquivalent(target.Syntax, place.Syntax));
}
