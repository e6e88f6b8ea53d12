using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Turns an unsigned difference into the absolute one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AbsoluteDifferenceFix() : ExpressionFix("Take the smaller value from the larger", Rules.UnsignedDifference)
{
    private protected override string? Rewrite(FixSite site) =>
        site.Node is BinaryExpressionSyntax { Left: var left, Right: var right } difference && CanBeRepeated(difference) && site.Data(FixData.Type) is { } type
            ? $"{type}.Max({left}, {right}) - {type}.Min({left}, {right})"
            : null;
}
