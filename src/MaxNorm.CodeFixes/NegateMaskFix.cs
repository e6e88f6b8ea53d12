using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Negates a test for missing data that is all of a mask.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class NegateMaskFix() : ExpressionFix("Keep the cells that have data", Rules.MaskKeepsTheWrongCells)
{
    private protected override string? Rewrite(FixSite site) => site.Node switch
    {
        _ when site.Data(FixData.Negate) is null => null,
        PrefixUnaryExpressionSyntax negation => negation.Operand.ToString(),
        ExpressionSyntax test => $"!{AsOperand(test)}",
        _ => null,
    };
}
