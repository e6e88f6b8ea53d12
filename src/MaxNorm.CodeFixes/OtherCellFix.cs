using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Makes two sides that are written alike read the first cell and the second, in that order.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class OtherCellFix() : ExpressionFix("Compare the first cell with the second", Rules.SelfComparison)
{
    private protected override string? Rewrite(FixSite site)
    {
        (ExpressionSyntax, ExpressionSyntax)? sides = site.Node switch
        {
            BinaryExpressionSyntax binary => (binary.Left, binary.Right),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var one, var other] } => (one.Expression, other.Expression),
            _ => null,
        };
        if (sides is not var (left, right)
            || !SyntaxFactory.AreEquivalent(left, right)
            || site.Node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { } declaration
            || site.Semantics.GetDeclaredSymbol(declaration) is not { Parameters: [var p, var q, ..] }
            || !SymbolEqualityComparer.Default.Equals(p.Type, q.Type)
            || site.UsesOf(p, left).Any() == site.UsesOf(q, left).Any())
        {
            return null;
        }

        var (stale, cell) = site.UsesOf(p, left).Any() ? (site.UsesOf(p, right), 1) : (site.UsesOf(q, left), 0);
        var name = SyntaxFactory.IdentifierName(declaration.ParameterList.Parameters[cell].Identifier.WithoutTrivia());
        return site.Node.ReplaceNodes(stale, (use, _) => name.WithTriviaFrom(use)).ToString();
    }
}
