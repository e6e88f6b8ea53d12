using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Negates the argument of <c>Exp</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class GaussianFix() : ExpressionFix("Give the exponent its minus", Rules.DearEdges)
{
    private protected override string? Rewrite(FixSite site) =>
        site.Node is InvocationExpressionSyntax { ArgumentList.Arguments: [var exponent] } call && site.Data(FixData.Negate) is not null
            ? $"{call.Expression}(-{AsOperand(exponent.Expression)})"
            : null;
}
