using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>Describes the annotated type, so that generated code can reopen it and name it.</summary>
internal static class HostParser
{
    public static HostType Parse(INamedTypeSymbol type, IReadOnlyList<Mark> marks, GeneratedMembers generated, Compilation compilation)
    {
        var nesting = type.SelfAndOuterTypes().Reverse().ToList();
        var namespaces = Namespaces(type).Where(part => !part.IsGlobalNamespace).Reverse().Select(part => part.Name).ToList();
        string? @namespace = namespaces.Count == 0 ? null : string.Join(".", namespaces.Select(Identifiers.Escape));
        return new HostType(
            @namespace,
            nesting.Select(Header).ToEquatableArray(),
            FullName(@namespace, nesting),
            string.Join(".", [.. namespaces, string.Join("+", nesting.Select(part => part.MetadataName))]),
            type.IsReferenceType ? HostKind.Class : type.IsReadOnly ? HostKind.ReadOnlyStruct : HostKind.Struct,
            type.IsRefLikeType,
            !type.IsRefLikeType || AllowsRefStructArguments(compilation),
            !type.IsSealed,
            EngineName(type),
            SuppressedWarnings.CallsObsolete(marks),
            SuppressedWarnings.For(type, marks, generated),
            Requirements.Of(marks).ToEquatableArray(),
            generated.Omitted(compilation).ToEquatableArray(),
            @namespace is null ? GlobalAliases(type, compilation).ToEquatableArray() : default);
    }

    private static bool AllowsRefStructArguments(Compilation compilation)
    {
        // The Roslyn that the generator is built against has no name for this version, and its "preview" lacks the feature.
        const LanguageVersion CSharp13 = (LanguageVersion)1300;
        var features = compilation.ObjectType.ContainingAssembly?.GetTypeByMetadataName("System.Runtime.CompilerServices.RuntimeFeature");
        return compilation is CSharpCompilation { LanguageVersion: >= CSharp13 }
            && Enum.IsDefined(typeof(LanguageVersion), CSharp13)
            && features is not null
            && features.GetMembers("ByRefLikeGenerics").Any();
    }

    private static IEnumerable<string> GlobalAliases(INamedTypeSymbol type, Compilation compilation) =>
        compilation.GetSemanticModel(type.NameLocation().SourceTree!).GetImportScopes(type.NameLocation().SourceSpan.Start)
            .SelectMany(scope => scope.Aliases)
            .Where(alias => alias.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is UsingDirectiveSyntax { GlobalKeyword.RawKind: not 0 }))
            .Select(alias => alias.Name)
            .OrderBy(name => name, StringComparer.Ordinal);

    private static IEnumerable<INamespaceSymbol> Namespaces(INamedTypeSymbol type)
    {
        for (var current = type.ContainingNamespace; current is not null; current = current.ContainingNamespace)
            yield return current;
    }

    private static TypeHeader Header(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        var parameters = type.TypeParameters.Select(parameter => Variance(parameter) + Identifiers.EscapeTypeName(parameter.Name));
        return new TypeHeader(keyword, Identifiers.EscapeTypeName(type.Name), parameters.ToEquatableArray());
    }

    private static string Variance(ITypeParameterSymbol parameter) => parameter.Variance switch
    {
        VarianceKind.In => "in ",
        VarianceKind.Out => "out ",
        _ => "",
    };

    private static string FullName(string? @namespace, List<INamedTypeSymbol> nesting)
    {
        // An outer type parameter that an inner one shadows cannot be spelled, but the type's simple name implies it.
        var parameters = nesting.SelectMany(type => type.TypeParameters).Select(parameter => parameter.Name).ToList();
        if (parameters.Distinct().Count() < parameters.Count)
            return NameWithArguments(nesting[^1]);

        return "global::" + (@namespace is null ? "" : @namespace + ".") + string.Join(".", nesting.Select(NameWithArguments));
    }

    private static string NameWithArguments(INamedTypeSymbol type)
    {
        var arguments = type.TypeParameters.Select(parameter => Identifiers.EscapeTypeName(parameter.Name));
        return Identifiers.EscapeTypeName(type.Name) + (type.Arity == 0 ? "" : $"<{string.Join(", ", arguments)}>");
    }

    private static string EngineName(INamedTypeSymbol type)
    {
        var types = type.SelfAndOuterTypes().ToList();
        List<INamespaceOrTypeSymbol> scopes = [.. types, .. types.SelectMany(Declarations.BaseTypes), .. Namespaces(type)];
        var primaryParameters = type.UserParts().SelectMany(part => part.ParameterList?.Parameters ?? default);

        string name = "MaxNormEngine";
        while (scopes.Any(scope => scope.UserMembers(name).Any())
            || types.Any(current => current.TypeParameters.Any(parameter => parameter.Name == name))
            || primaryParameters.Any(parameter => parameter.Identifier.ValueText == name))
        {
            name += "_";
        }

        return name;
    }
}
