using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>What the rest of a project does with its labelers. That can give a purpose to one whose labels are of no use.</summary>
internal sealed class ProjectUses(Compilation compilation)
{
    // Threads that race compute the same sets.
    private HashSet<ISymbol?>? listed;
    private HashSet<ISymbol?>? scored;

    /// <summary>Whether the project calls its <c>ToProblem</c>. Its seeds may then come later, as pins.</summary>
    public bool ListsProblem(LabelerReading labeler) =>
        Includes(listed ??= Find("ToProblem", _ => true, labeler.Cancellation), labeler.Type);

    /// <summary>Whether any code may read the result of a solve, which gives the cost of a labeling that is all seeds.</summary>
    public bool MayReadCost(LabelerReading labeler) =>
        labeler.Type.SelfAndOuterTypes().All(type =>
            type.DeclaredAccessibility is not (Accessibility.Internal or Accessibility.Private))
        || compilation.Assembly.HasAttribute("System.Runtime.CompilerServices", "InternalsVisibleToAttribute")
        || ListsProblem(labeler)
        || Includes(scored ??= Find("Solve", KeepsResult, labeler.Cancellation), labeler.Type);

    private static bool KeepsResult(IdentifierNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access ? access.Parent : name.Parent)?.Parent is not ExpressionStatementSyntax;

    private static bool Includes(HashSet<ISymbol?> types, INamedTypeSymbol labeler) =>
        types.Contains(labeler) || labeler.AllInterfaces.Any(contract => types.Contains(contract.OriginalDefinition));

    private HashSet<ISymbol?> Find(string method, Func<IdentifierNameSyntax, bool> counts, CancellationToken cancellation) => new(
        from tree in compilation.SyntaxTrees
        where !Declarations.IsGenerated(tree) && tree.GetText(cancellation).ToString().Contains(method)
        let semantics = compilation.GetSemanticModel(tree)
        from name in tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
        where name.Identifier.ValueText == method && counts(name)
        select semantics.GetSymbolInfo(name, cancellation).Symbol?.ContainingType?.OriginalDefinition,
        SymbolEqualityComparer.Default);
}
