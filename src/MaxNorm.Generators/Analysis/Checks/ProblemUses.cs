using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>The labelers on which a compilation calls <c>ToProblem</c>. Their seeds may come later, as pins.</summary>
internal sealed class ProblemUses(Compilation compilation)
{
    private const string Method = "ToProblem";

    // Threads that race compute the same set.
    private HashSet<ISymbol?>? labelers;

    public bool Include(INamedTypeSymbol labeler, CancellationToken cancellation)
    {
        labelers ??= new(compilation.SyntaxTrees.SelectMany(tree => Find(tree, cancellation)), SymbolEqualityComparer.Default);
        return labelers.Contains(labeler) || labeler.AllInterfaces.Any(contract => labelers.Contains(contract.OriginalDefinition));
    }

    private IEnumerable<ISymbol?> Find(SyntaxTree tree, CancellationToken cancellation)
    {
        if (!tree.GetText(cancellation).ToString().Contains(Method))
            return [];

        var semantics = compilation.GetSemanticModel(tree);
        return tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == Method
                && !name.Ancestors().OfType<MethodDeclarationSyntax>().Any(outer => outer.Identifier.ValueText == Method))
            .Select(name => semantics.GetSymbolInfo(name, cancellation).Symbol?.ContainingType?.OriginalDefinition);
    }
}
