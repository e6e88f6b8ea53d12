using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Rewrites <c>v != float.NaN</c> as <c>!float.IsNaN(v)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class NaNTestFix() : ExpressionFix("Test with IsNaN", Rules.SettledTest)
{
    private protected override string? Rewrite(FixSite site)
    {
        if (site.Node is not BinaryExpressionSyntax test || site.Data(FixData.Type) is not { } type)
            return null;

        var value = site.Semantics.GetConstantValue(test.Left).HasValue ? test.Right : test.Left;
        return $"{(test.IsKind(SyntaxKind.NotEqualsExpression) ? "!" : "")}{type}.IsNaN({value})";
    }
}
