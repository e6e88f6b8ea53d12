using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Interception;

/// <summary>Finds the methods in a compilation's source that may run in place of a virtual or interface method.</summary>
internal sealed class Overrides(Compilation compilation)
{
    private List<INamedTypeSymbol>? types;

    /// <summary>The implementations and the direct overrides of <paramref name="method"/>, an original definition.</summary>
    public IEnumerable<IMethodSymbol> Of(IMethodSymbol method)
    {
        if (!method.IsVirtual && !method.IsAbstract && !method.IsOverride) return [];

        types ??= [.. TypesIn(compilation.Assembly.GlobalNamespace)];
        return method.ContainingType.TypeKind == TypeKind.Interface
            ? types.SelectMany(type => Implementations(type, method))
            : types.SelectMany(type => Namesakes(type, method)).Where(other => IsMadeFrom(other.OverriddenMethod, method));
    }

    private static IEnumerable<IMethodSymbol> Implementations(INamedTypeSymbol type, IMethodSymbol method) =>
        type.AllInterfaces
            .SelectMany(contract => Namesakes(contract, method))
            .Where(other => IsMadeFrom(other, method))
            .Select(type.FindImplementationForInterfaceMember)
            .OfType<IMethodSymbol>();

    private static IEnumerable<IMethodSymbol> Namesakes(INamedTypeSymbol type, IMethodSymbol method) =>
        type.GetMembers(method.Name).OfType<IMethodSymbol>();

    private static bool IsMadeFrom(IMethodSymbol? method, IMethodSymbol definition) =>
        SymbolEqualityComparer.Default.Equals(method?.OriginalDefinition, definition);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        IEnumerable<INamespaceOrTypeSymbol> children = container is INamespaceSymbol space
            ? space.GetMembers()
            : container.GetTypeMembers();
        return children.OfType<INamedTypeSymbol>().Concat(children.SelectMany(TypesIn));
    }
}
