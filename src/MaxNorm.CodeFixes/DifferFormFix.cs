using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>Rewrites a symmetric four-entry method as <c>(p, q, differ)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DifferFormFix() : TextCodeFix("Use the 'differ' form", Rules.CouldBeSymmetric)
{
    private protected override IEnumerable<TextChange> Edit(IReadOnlyList<FixSite> sites) => sites.SelectMany(Rewrite);

    // The signature changes, which would break a caller, another part of the method, or an overload with the new signature.
    private protected override async Task<bool> IsSafeAsync(FixSite site, Solution solution, CancellationToken cancellation) =>
        site.Node is MethodDeclarationSyntax declaration
        && site.Semantics.GetDeclaredSymbol(declaration, cancellation) is { } method
        && !method.ContainingType.GetMembers(method.Name).Any(overload => overload is IMethodSymbol { Parameters.Length: 3 })
        && await site.IsCalledOnlyBySolverAsync(declaration, solution, cancellation).ConfigureAwait(false);

    private static IEnumerable<TextChange> Rewrite(FixSite site)
    {
        var method = (MethodDeclarationSyntax)site.Node;
        string differ = FixSite.FreeName("differ", name => method.DescendantTokens().Any(token => token.ValueText == name));
        return method.ParameterList.Parameters.Count == 4
            ? new EntryFormRewriter(site, method, differ).Rewrite()
            : new TableFormRewriter(site, method, differ).Rewrite();
    }
}
