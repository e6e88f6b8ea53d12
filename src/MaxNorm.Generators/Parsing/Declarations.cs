using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.Generators.Parsing;

/// <summary>
/// What the user wrote. The analyzer sees generated members and the generator does not, so everything here leaves
/// them out, and both reach the same verdict.
/// </summary>
internal static class Declarations
{
    private const string GeneratedFileSuffix = ".MaxNorm.g.cs";

    public static IEnumerable<TypeDeclarationSyntax> UserParts(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences
            .Where(reference => !IsGenerated(reference.SyntaxTree))
            .Select(reference => reference.GetSyntax())
            .OfType<TypeDeclarationSyntax>();

    public static IEnumerable<ISymbol> UserMembers(this INamespaceOrTypeSymbol container, string name) =>
        container.GetMembers(name).Where(IsUsers);

    public static bool IsUsers(ISymbol member) => member.Locations.IsEmpty || !member.Locations.All(IsGenerated);

    /// <summary>The type, then the types around it from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndOuterTypes(this INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.ContainingType)
            yield return current;
    }

    public static IEnumerable<INamedTypeSymbol> BaseTypes(this INamedTypeSymbol type)
    {
        for (var current = type.BaseType; current is not null; current = current.BaseType)
            yield return current;
    }

    public static Location NameLocation(this ISymbol symbol) =>
        symbol.Locations.FirstOrDefault(location => !IsGenerated(location)) ?? Location.None;

    public static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location GetLocation(this AttributeData attribute) =>
        attribute.Syntax()?.GetLocation() ?? Location.None;

    /// <summary>From the first of <paramref name="nodes"/> to the last, or null if there is none.</summary>
    public static Location? Cover(this IEnumerable<SyntaxNode> nodes) =>
        nodes.ToList() is [var first, ..] all
            ? Location.Create(first.SyntaxTree, TextSpan.FromBounds(first.SpanStart, all[^1].Span.End))
            : null;

    private static bool IsGenerated(Location location) => location.SourceTree is { } tree && IsGenerated(tree);

    public static bool IsGenerated(SyntaxTree tree) => tree.FilePath.EndsWith(GeneratedFileSuffix, StringComparison.Ordinal);
}
