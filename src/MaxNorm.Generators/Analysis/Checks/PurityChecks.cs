using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds random numbers, clocks and writes to state in a cost method's own body.</summary>
internal static class PurityChecks
{
    private static readonly HashSet<string> CollectionMutators =
    [
        "Add", "AddRange", "TryAdd", "Append", "AppendLine", "Insert", "Remove", "RemoveAt", "TryRemove", "Clear", "Sort",
        "Push", "Pop", "TryPop", "Enqueue", "Dequeue", "TryDequeue",
    ];

    /// <summary>Reports each impurity, and returns whether there was none.</summary>
    public static bool Run(MarkedMethod cost, Reporter reporter)
    {
        bool isPure = true;
        foreach (var operation in cost.Walk())
        {
            if (UnrepeatableMember(operation) is { } member)
                Report(Rules.NotRepeatable, operation, $"{member.ContainingType.Name}.{member.Name}");
            else if (WrittenPlace(operation) is { } place && State.Behind(place) is { } state)
                Report(Rules.WritesState, operation is IInvocationOperation ? operation : place, state, cost.Symbol.Name);
        }

        return isPure;

        void Report(DiagnosticDescriptor rule, IOperation culprit, params object[] arguments)
        {
            if (!CostPath.Includes(culprit, cost))
                return;
            reporter.Report(rule, culprit.Syntax.GetLocation(), arguments);
            isPure = false;
        }
    }

    private static ISymbol? UnrepeatableMember(IOperation operation) => operation switch
    {
        IInvocationOperation { Instance: { } instance } call when IsRandomDraw(call.TargetMethod) => IsUnseeded(instance) ? call.TargetMethod : null,
        IInvocationOperation call when IsClockOrEntropy(call.TargetMethod) => call.TargetMethod,
        IPropertyReferenceOperation { Parent: not INameOfOperation } read when IsClockOrEntropy(read.Property) => read.Property,
        _ => null,
    };

    private static bool IsRandomDraw(IMethodSymbol method) => method.ContainingType.Is("System", "Random");

    // A generator that is made anew from a seed in each call gives the same numbers each time.
    private static bool IsUnseeded(IOperation generator) => generator.WithoutConversions() switch
    {
        ILocalReferenceOperation local => State.OnlyValue(local) is { } value && IsUnseeded(value),
        IObjectCreationOperation creation => creation.Arguments.IsEmpty && creation.Type.Is("System", "Random"),
        IPropertyReferenceOperation { Property: var property } when !property.Locations.Any(location => location.IsInSource) =>
            property.IsStatic || property.ContainingType.Is("System.Threading", "ThreadLocal`1"),
        IPropertyReferenceOperation read => IsAutoProperty(read.Property) && State.Behind(read) is not null,
        var other => State.Behind(other) is not null,
    };

    private static bool IsAutoProperty(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property));

    private static bool IsClockOrEntropy(ISymbol member) => (member.ContainingType?.Name, member.Name) switch
    {
        ("DateTime" or "DateTimeOffset", "Now" or "UtcNow" or "Today") => member.IsIn("System"),
        ("Environment", "TickCount" or "TickCount64") => member.IsIn("System"),
        ("TimeProvider", "GetUtcNow" or "GetLocalNow" or "GetTimestamp") => member.IsIn("System"),
        ("Guid", "NewGuid" or "CreateVersion7") => member.IsIn("System"),
        ("Stopwatch", "GetTimestamp" or "Elapsed" or "ElapsedTicks" or "ElapsedMilliseconds") => member.IsIn("System.Diagnostics"),
        ("Stopwatch", "GetElapsedTime") => member is IMethodSymbol { Parameters.Length: 1 } && member.IsIn("System.Diagnostics"),
        ("RandomNumberGenerator", not ("Create" or "Dispose")) => member.IsIn("System.Security.Cryptography"),
        _ => false,
    };

    private static IOperation? WrittenPlace(IOperation operation) => operation switch
    {
        _ when operation.IsAssigned() => operation,
        IArgumentOperation { Parameter.RefKind: RefKind.Out } argument => argument.Value,
        IInvocationOperation { Arguments: [var first, ..] } call when WritesFirstArgument(call.TargetMethod) => first.Value.WithoutConversions(),
        IInvocationOperation call when IsCollectionMutator(call.TargetMethod) => call.Instance,
        _ => null,
    };

    private static bool WritesFirstArgument(IMethodSymbol method) => (method.ContainingType.Name, method.Name) switch
    {
        ("Interlocked" or "Volatile", not "Read") => method.IsIn("System.Threading"),
        ("Array" or "MemoryExtensions", "Sort" or "Reverse" or "Fill" or "Clear") => method.IsIn("System"),
        _ => false,
    };

    private static bool IsCollectionMutator(IMethodSymbol method) =>
        CollectionMutators.Contains(method.Name)
        && (method.IsIn("System.Collections.Generic") || method.IsIn("System.Collections.Concurrent") || method.ContainingType.Is("System.Text", "StringBuilder"));
}
