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

    // The searches go through the whole project, so its labelers share them.
    private static readonly ConditionalWeakTable<Compilation, ILookup<string, ISymbol>> Namesakes = new();
    private static readonly ConditionalWeakTable<Compilation, ILookup<string, INamedTypeSymbol>> Users = new();

    // An edit keeps the trees of all other files, so only the edited one is read again.
    private static readonly ConditionalWeakTable<SyntaxTree, List<SimpleNameSyntax>> Mentions = new();

    public static IEnumerable<string> TakenFor(INamedTypeSymbol type, Compilation compilation)
    {
        var namesakes = Namesakes.GetValue(compilation, FindNamesakes);
        var users = Users.GetValue(compilation, FindUsers);
        return All.Where(name => IsDeclaredAround(type, name)
            || users[name].Any(user => IsOrExtends(user, type))
            || namesakes[name].Any(member => WouldClash(member, type, compilation)));
    }

    private static ILookup<string, ISymbol> FindNamesakes(Compilation compilation) =>
        All.SelectMany(name => compilation.GetSymbolsWithName(name)).Where(Declarations.IsUsers)
            .SelectMany(OutsideExtensionBlock)
            .ToLookup(member => member.Name);

    // An extension block of C# 14 is a type without a name. The class around it has each of its methods in the older form.
    private static IEnumerable<ISymbol> OutsideExtensionBlock(ISymbol member) =>
        member.ContainingType is { Name: "", ContainingType: { IsStatic: true } owner }
            ? owner.GetMembers(member.Name).AsEnumerable()
            : [member];

    private static bool IsDeclaredAround(INamedTypeSymbol type, string name)
    {
        var around = type.SelfAndOuterTypes().ToList();
        var primaryParameters = type.UserParts().SelectMany(part => part.ParameterList?.Parameters ?? default);
        return around.Any(current => current.Name == name || current.TypeParameters.Any(parameter => parameter.Name == name))
            || primaryParameters.Any(parameter => parameter.Identifier.ValueText == name)
            || around.Concat(around.SelectMany(Declarations.BaseTypes)).SelectMany(owner => owner.UserMembers(name))
                .Any(IsNotGenerated);
    }

    // Inside a labeler or a subclass, a new member would hide a type, a namespace, or what a "using static" brings in.
    private static ILookup<string, INamedTypeSymbol> FindUsers(Compilation compilation)
    {
        var uses =
            from tree in compilation.SyntaxTrees
            where !Declarations.IsGenerated(tree)
            let mentions = Mentions.GetValue(tree, FindMentions)
            where mentions.Count > 0
            let semantics = compilation.GetSemanticModel(tree)
            from mention in mentions
            let name = mention.Identifier.ValueText
            where semantics.LookupSymbols(mention.SpanStart, name: name).Any(IsNotGenerated)
            from declaration in mention.Ancestors().OfType<TypeDeclarationSyntax>()
            select (Name: name, Type: (INamedTypeSymbol)semantics.GetDeclaredSymbol(declaration)!);
        return uses.ToLookup(use => use.Name, use => use.Type);
    }

    private static List<SimpleNameSyntax> FindMentions(SyntaxTree tree)
    {
        if (!All.Any(tree.GetText().ToString().Contains))
            return [];

        return
        [
            .. tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                .Where(name => All.Contains(name.Identifier.ValueText))
                .Where(name => name.Parent is not MemberAccessExpressionSyntax access || access.Name != name),
        ];
    }

    private static bool IsNotGenerated(ISymbol symbol) =>
        Declarations.IsUsers(symbol) && (symbol is not IMethodSymbol method || !GeneratedMembers.WasGenerated(method));

    // A subclass's member would get a warning for hiding the new one, and an extension method would lose its calls to it.
    private static bool WouldClash(ISymbol member, INamedTypeSymbol type, Compilation compilation) => member switch
    {
        IMethodSymbol { IsExtensionMethod: true } extension =>
            extension.Parameters is [var receiver, { Type.TypeKind: not TypeKind.Delegate }, ..]
            && SelfAndSubclasses(type, compilation)
                .Any(heir => extension.ReduceExtensionMethod(heir) is not null || MayConvert(heir, receiver.Type)),
        _ => member.ContainingType?.BaseType is { } parent && IsOrExtends(parent, type),
    };

    private static IEnumerable<INamedTypeSymbol> SelfAndSubclasses(INamedTypeSymbol type, Compilation compilation) =>
        type.IsSealed
            ? [type]
            : compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
                .Where(other => IsOrExtends(other, type));

    /// <summary>Whether a type fits a receiver, if it is given the right type arguments.</summary>
    private static bool MayConvert(INamedTypeSymbol type, ITypeSymbol receiver) => receiver is ITypeParameterSymbol parameter
        ? !parameter.ConstraintTypes.IsEmpty && parameter.ConstraintTypes.All(bound => IsOrImplements(type, bound))
        : IsOrImplements(type, receiver);

    private static bool IsOrImplements(INamedTypeSymbol type, ITypeSymbol other) =>
        IsOrExtends(type, other) || type.AllInterfaces.Any(contract => IsOrExtends(contract, other));

    private static bool IsOrExtends(INamedTypeSymbol type, ITypeSymbol other) =>
        type.BaseTypes().Prepend(type)
            .Any(ancestor => SymbolEqualityComparer.Default.Equals(ancestor.OriginalDefinition, other.OriginalDefinition));
}
