using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>A fix that rewrites the expression which a diagnostic underlines.</summary>
public abstract class ExpressionFix : TextCodeFix
{
    private protected ExpressionFix(string title, params DiagnosticDescriptor[] rules)
        : base(title, rules)
    {
    }

    /// <summary>The new text; null if no fix is certain.</summary>
    private protected abstract string? Rewrite(FixSite site);

    // Of two nested expressions only the inner is rewritten, which may mend the outer too.
    private protected sealed override IEnumerable<TextChange> Edit(IReadOnlyList<FixSite> sites)
    {
        var changes = sites.Select(site => (site.Node.Span, Text: Rewrite(site))).Where(change => change.Text is not null).ToList();
        return changes.Where(outer => !changes.Any(inner => inner.Span != outer.Span && outer.Span.Contains(inner.Span)))
            .Select(change => new TextChange(change.Span, change.Text!));
    }

    private protected static bool CanBeRepeated(ExpressionSyntax expression) =>
        !expression.DescendantNodesAndSelf().Any(part => part is AssignmentExpressionSyntax or DeclarationExpressionSyntax or SingleVariableDesignationSyntax
            || part.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
                or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression);

    /// <summary>The expression's text, in parentheses if an operator could tear it apart.</summary>
    private protected static string AsOperand(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax
            or InvocationExpressionSyntax or ParenthesizedExpressionSyntax ? expression.ToString() : $"({expression})";
}
