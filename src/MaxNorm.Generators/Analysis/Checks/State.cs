using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Traces an expression back to the field, property or primary constructor parameter that it is part of.</summary>
internal static class State
{
    /// <summary>The name of the state, outliving the call, that <paramref name="place"/> is part of; null if it may be local.</summary>
    public static string? Behind(IOperation place) => place switch
    {
        IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } } member =>
            member.Member.Name,
        IMemberReferenceOperation member => Behind(member.Instance),
        IArrayElementReferenceOperation element => Behind(element.ArrayReference),
        IImplicitIndexerReferenceOperation element => Behind(element.Instance),
        IInlineArrayAccessOperation element => Behind(element.Instance),
        IConditionalAccessInstanceOperation => Behind(Receiver(place)),
        IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var array, ..] } call when call.TargetMethod.IsIn("System") => Behind(array.Value),
        IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } captured => captured.Parameter.Name,
        ILocalReferenceOperation { Local.IsRef: true } alias when OnlyValue(alias) is { } target => Behind(target),
        _ => null,
    };

    /// <summary>What a local is declared with, unless it is later made to stand for something else.</summary>
    public static IOperation? OnlyValue(ILocalReferenceOperation use)
    {
        var local = use.Local;
        var body = use.Ancestors().Last().Descendants().ToList();
        bool isRebound = body.Any(other => SymbolEqualityComparer.Default.Equals(other.Variable(), local)
            && other.IsAssigned()
            && (!local.IsRef || other.Parent is ISimpleAssignmentOperation { IsRef: true }));
        var value = body.OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => SymbolEqualityComparer.Default.Equals(declarator.Symbol, local))?.Initializer?.Value;

        // Half-typed code can declare a local in terms of itself, or of a later one.
        return !isRebound && value?.Syntax.Span.End <= use.Syntax.SpanStart ? value : null;
    }

    private static IOperation Receiver(IOperation placeholder) =>
        placeholder.Ancestors().Prepend(placeholder)
            .Select(part => part.Parent is IConditionalAccessOperation access && access.WhenNotNull == part ? access.Operation : null)
            .First(receiver => receiver is not null)!;
}
