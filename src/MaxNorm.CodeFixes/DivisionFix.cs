using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>Divides in floating point where the result becomes that anyway, and otherwise moves a factor before the division.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DivisionFix() : TextCodeFix("Keep the fraction", Rules.DivisionIsZero)
{
    private protected override IEnumerable<TextChange> Edit(IReadOnlyList<FixSite> sites) => sites.SelectMany(Rewrite);

    private static IEnumerable<TextChange> Rewrite(FixSite site)
    {
        if (site.Node is not BinaryExpressionSyntax division || !division.IsKind(SyntaxKind.DivideExpression))
            return [];

        // A divisor binds tighter than a division, so a cast can stand before it as it is.
        var divisor = division.Right;
        if (site.Data(FixData.Type) is { } type)
        {
            return divisor is LiteralExpressionSyntax literal && literal.Token.Text.All(char.IsDigit)
                ? [FixSite.Insert(divisor.Span.End, type == "float" ? "f" : ".0")]
                : divisor is SwitchExpressionSyntax ? [] : [FixSite.Insert(divisor.SpanStart, $"({type})")];
        }

        return division.Parent is BinaryExpressionSyntax product && product.IsKind(SyntaxKind.MultiplyExpression) && product.Left == division
            ? [FixSite.Replace(division.OperatorToken.SpanStart, product.OperatorToken.SpanStart, ""), FixSite.Insert(product.Span.End, $" / {divisor}")]
            : [];
    }
}
