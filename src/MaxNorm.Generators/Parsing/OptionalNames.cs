using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>
/// The generated members that a labeler goes without where their names are taken, since a program from before them must still
/// build and mean the same.
/// </summary>
internal static class OptionalNames
{
    private static readonly string[] All = ["PlanBlocks", "AnswerWindow", "Inspect"];

    // The search goes through the whole project, so its labelers share one.
    private static readonly ConditionalWeakTable<Compilation, ILookup<string, ISymbol>> Namesakes = new();

    public static IEnumerable<string> TakenFor(INamedTypeSymbol type, Compilation compilation)
    {
        var namesakes = Namesakes.GetValue(compilation, FindNamesakes);
        var used = UsedInside(type, compilation).ToList();
        return All.Where(name =>
            IsDeclaredAround(type, name) || used.Contains(name) || namesakes[name].Any(member => WouldClash(member, type)));
    }

    private static ILookup<string, ISymbol> FindNamesakes(Compilation compilation) =>
        All.SelectMany(name => compilation.GetSymbolsWithName(name)).Where(Declarations.IsUsers).ToLookup(member => member.Name);

    private static bool IsDeclaredAround(INamedTypeSymbol type, string name)
    {
        var around = type.SelfAndOuterTypes().ToList();
        var primaryParameters = type.UserParts().SelectMany(part => part.ParameterList?.Parameters ?? default);
        return around.Any(current => current.Name == name || current.TypeParameters.Any(parameter => parameter.Name == name))
            || primaryParameters.Any(parameter => parameter.Identifier.ValueText == name)
            || around.Concat(around.SelectMany(Declarations.BaseTypes)).SelectMany(owner => owner.UserMembers(name))
                .Any(member => member is not IMethodSymbol method || !GeneratedMembers.WasGenerated(method));
    }

    // Inside the labeler a new member would hide a type, a namespace, or what a "using static" brings in.
    private static IEnumerable<string> UsedInside(INamedTypeSymbol type, Compilation compilation) =>
        type.UserParts().SelectMany(part => part.DescendantTokens())
            .Where(token => token.Parent is SimpleNameSyntax && All.Contains(token.ValueText))
            .Where(token => token.Parent!.Parent is not MemberAccessExpressionSyntax access || access.Name != token.Parent)
            .Where(token => compilation.GetSemanticModel(token.SyntaxTree!).LookupSymbols(token.SpanStart, name: token.ValueText)
                .Any(found => found is not IMethodSymbol method || !GeneratedMembers.WasGenerated(method)))
            .Select(token => token.ValueText);

    // A subclass's member would get a warning for hiding the new one, and an extension method would lose its calls to it.
    private static bool WouldClash(ISymbol member, INamedTypeSymbol type) => member switch
    {
        IMethodSymbol { IsExtensionMethod: true } extension =>
            extension.ReduceExtensionMethod(type) is { Parameters: [{ Type.TypeKind: not TypeKind.Delegate }, ..] },
        _ => member.ContainingType?.BaseTypes()
            .Any(ancestor => SymbolEqualityComparer.Default.Equals(ancestor.OriginalDefinition, type)) == true,
    };
}
