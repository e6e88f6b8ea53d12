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

    /// <summary>Whether another project can call its <c>ToProblem</c>, which only a labeler of two labels has.</summary>
    public bool MayBePinnedElsewhere(LabelerReading labeler) =>
        labeler.Model.Label is null && IsReachable(labeler, "ToProblem");

    /// <summary>Whether any code may read the result of a solve, which gives the cost of a labeling that is all seeds.</summary>
    public bool MayReadCost(LabelerReading labeler) =>
        IsReachable(labeler, "Solve")
        || ListsProblem(labeler)
        || Includes(scored ??= Find("Solve", KeepsResult, labeler.Cancellation), labeler.Type);

    private static bool IsVisible(INamedTypeSymbol type) =>
        type.SelfAndOuterTypes().All(part => part.DeclaredAccessibility is not (Accessibility.Internal or Accessibility.Private));

    private static bool KeepsResult(IdentifierNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access ? access.Parent : name.Parent)?.Parent is not ExpressionStatementSyntax;

    private static bool Includes(HashSet<ISymbol?> types, INamedTypeSymbol labeler) =>
        types.Contains(labeler) || labeler.AllInterfaces.Any(contract => types.Contains(contract.OriginalDefinition));

    /// <summary>Whether another project can call this method of the labeler, directly or through an interface.</summary>
    private bool IsReachable(LabelerReading labeler, string method) =>
        IsVisible(labeler.Type)
        || labeler.Type.AllInterfaces.Any(contract => IsVisible(contract) && !contract.GetMembers(method).IsEmpty)
        || compilation.Assembly.HasAttribute("System.Runtime.CompilerServices", "InternalsVisibleToAttribute");

    private HashSet<ISymbol?> Find(string method, Func<IdentifierNameSyntax, bool> counts, CancellationToken cancellation) => new(
        from tree in compilation.SyntaxTrees
        where !Declarations.IsGenerated(tree) && tree.GetText(cancellation).ToString().Contains(method)
        let semantics = compilation.GetSemanticModel(tree)
        from name in tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
        where name.Identifier.ValueText == method && counts(name)
        select semantics.GetSymbolInfo(name, cancellation).Symbol?.ContainingType?.OriginalDefinition,
        SymbolEqualityComparer.Default);
}
