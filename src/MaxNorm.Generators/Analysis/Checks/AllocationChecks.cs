using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds heap allocations in a cost method's own body.</summary>
internal static class AllocationChecks
{
    private const string NewArray = "A new array";
    private const string NewString = "Building a string";

    private static readonly HashSet<string> StringBuilders = ["Concat", "Format", "Join", "Substring", "Replace", "Split", "ToUpper", "ToLower"];

    // On an array or a list, and given no delegate, these take no enumerator.
    private static readonly HashSet<string> DirectQueries =
    [
        "Any", "Average", "Contains", "Count", "ElementAt", "ElementAtOrDefault", "First", "FirstOrDefault", "Last", "LastOrDefault",
        "Max", "Min", "SequenceEqual", "Single", "SingleOrDefault", "Sum",
    ];

    public static void Run(MarkedMethod cost, Reporter reporter)
    {
        var reported = new HashSet<IOperation>();
        foreach (var operation in cost.Walk())
        {
            // One warning is enough for an expression.
            if (Allocation(operation) is not { } what || operation.Ancestors().Any(reported.Contains) || !CostPath.Includes(operation, cost))
                continue;

            reported.Add(operation);
            reporter.Report(Rules.Allocates, operation.Syntax.GetLocation(), what, cost.Symbol.Name);
        }
    }

    private static string? Allocation(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => null,
        IArrayCreationOperation array => IsFree(array) ? null : NewArray,
        IArrayElementReferenceOperation { Indices: [var index] } when index.Type.Is("System", "Range") => NewArray,
        IImplicitIndexerReferenceOperation { Type.SpecialType: SpecialType.System_String } slice when slice.Argument.Type.Is("System", "Range") => NewString,
        IObjectCreationOperation or IAnonymousObjectCreationOperation or IWithOperation when operation.Type is { IsReferenceType: true } => "A new object",
        { Syntax: CollectionExpressionSyntax { Elements.Count: > 0 }, Type.IsReferenceType: true } => "A new collection",
        IDelegateCreationOperation creation when Captures(creation.Target) => "A closure",
        IConversionOperation conversion when Boxes(conversion) => "Boxing",
        IInterpolatedStringOperation text when !text.Ancestors().Any(outer => outer is IInterpolatedStringHandlerCreationOperation) => NewString,
        IBinaryOperation or ICompoundAssignmentOperation when operation.Type?.SpecialType == SpecialType.System_String => NewString,
        IInvocationOperation call => Allocation(call),
        _ => null,
    };

    private static string? Allocation(IInvocationOperation call) => call.TargetMethod switch
    {
        { Name: not ("Empty" or "AsEnumerable" or "TryGetNonEnumeratedCount") } method when method.ContainingType.Is("System.Linq", "Enumerable") =>
            IsDirectQuery(call) ? null : "LINQ",
        { ContainingType.SpecialType: SpecialType.System_String } method when StringBuilders.Contains(method.Name) => NewString,
        { Name: "ToString" } method when method.ContainingType.AsCostType() is not null || method.ContainingType.IsCell() => NewString,
        { Name: "GetBytes", ReturnType: IArrayTypeSymbol } method when method.IsIn("System") => NewArray,
        { Name: "ToArray" or "Clone" } method when method.IsIn("System") || method.IsIn("System.Collections.Generic") =>
            method.ContainingType.SpecialType == SpecialType.System_String ? null : NewArray,
        _ => null,
    };

    private static bool IsDirectQuery(IInvocationOperation call) =>
        DirectQueries.Contains(call.TargetMethod.Name)
        && call.Arguments[0].Value.WithoutConversions().Type is { } source
        && (source is IArrayTypeSymbol || source.Is("System.Collections.Generic", "List`1"))
        && !call.TargetMethod.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);

    // The compiler shares the empty params array, and reads a span of constants straight from the assembly.
    private static bool IsFree(IArrayCreationOperation array) =>
        array is { IsImplicit: true, Initializer.ElementValues.IsEmpty: true }
        || (array.Parent is IConversionOperation conversion
            && conversion.Type.Is("System", "ReadOnlySpan`1")
            && array.Initializer?.ElementValues.All(element => element.ConstantValue.HasValue) == true);

    // A delegate that captures nothing is made once and cached.
    private static bool Captures(IOperation target) => target switch
    {
        IMethodReferenceOperation group => group.Method is { IsStatic: false, MethodKind: not MethodKind.LocalFunction },
        IAnonymousFunctionOperation { IsImplicit: false } lambda => lambda.Descendants().Any(operation =>
            IsThis(operation) || operation.Variable()?.IsDeclaredOutside(lambda) == true),
        _ => false,
    };

    private static bool IsThis(IOperation operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    // The JIT removes the box of a type parameter's test, of comparing enums, and of a cast straight back to a value.
    private static bool Boxes(IConversionOperation conversion) =>
        conversion.GetConversion().IsBoxing
        && conversion.Operand.Type is not ITypeParameterSymbol
        && conversion.Parent is not (IConversionOperation { Type.IsReferenceType: false } or IIsTypeOperation or IIsPatternOperation)
        && conversion.Parent is not IArgumentOperation { Parameter.ContainingSymbol: { Name: "HasFlag" or "Equals", ContainingType.SpecialType: SpecialType.System_Enum } };
}
