using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Rewrites <c>d ^ 2</c> as <c>d * d</c>. With an operator beside it, what was meant to be squared is not certain.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SquareFix() : ExpressionFix("Square the value", Rules.CaretIsNoPower)
{
    private protected override string? Rewrite(FixSite site) =>
        site.Node is BinaryExpressionSyntax { Left: not BinaryExpressionSyntax and var value, Right: LiteralExpressionSyntax } && CanBeRepeated(value)
            ? $"{AsOperand(value)} * {AsOperand(value)}"
            : null;
}
