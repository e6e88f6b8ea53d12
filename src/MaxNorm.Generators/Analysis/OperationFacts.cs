using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis;

/// <summary>Small questions about operations that several checks ask.</summary>
internal static class OperationFacts
{
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var current = operation.Parent; current is not null; current = current.Parent)
            yield return current;
    }

    /// <summary>The whole body that <paramref name="operation"/> is in.</summary>
    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    /// <summary>The variable that <paramref name="operation"/> names, or the field or property.</summary>
    public static ISymbol? Named(this IOperation operation) =>
        operation.Variable() ?? (operation as IMemberReferenceOperation)?.Member;

    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>Whether a constant is made of literals and the likes of <c>byte.MaxValue</c>. One with a name of the user's may be a setting.</summary>
    public static bool IsSpeltOut(this IOperation constant) =>
        !constant.DescendantsAndSelf()
            .Any(part => part is ILocalReferenceOperation or IFieldReferenceOperation { Field.ContainingType.SpecialType: SpecialType.None });

    /// <summary>The local or parameter that <paramref name="operation"/> names, if it names one.</summary>
    public static ISymbol? Variable(this IOperation operation) => operation switch
    {
        ILocalReferenceOperation { Local.IsConst: false } local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    /// <summary>Whether <paramref name="operation"/> is what an assignment, an increment or a deconstruction changes.</summary>
    public static bool IsAssigned(this IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == operation,
        IIncrementOrDecrementOperation => true,
        ITupleOperation tuple => tuple.IsAssigned(),
        _ => false,
    };

    /// <summary>Whether <paramref name="variable"/> belongs to a function around the lambda or local function <paramref name="function"/>.</summary>
    public static bool IsDeclaredOutside(this ISymbol variable, IOperation function) =>
        !variable.DeclaringSyntaxReferences.Any(reference =>
            reference.SyntaxTree == function.Syntax.SyntaxTree && function.Syntax.Span.Contains(reference.Span));
}
