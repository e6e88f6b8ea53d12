using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Rewrites <c>a - b</c> as <c>int.Abs(a - b)</c>, which needs no using directive.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SignedDifferenceFix() : ExpressionFix("Take the absolute difference", Rules.SignedDifference)
{
    private protected override string? Rewrite(FixSite site) =>
        site.Node is BinaryExpressionSyntax difference && site.Data(FixData.Type) is { } type ? $"{type}.Abs({difference})" : null;
}
