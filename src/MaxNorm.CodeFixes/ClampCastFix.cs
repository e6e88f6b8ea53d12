using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Clamps a value before its cast. It calls <c>int.Clamp</c> and the like, which need no using and have no overloads to confuse.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ClampCastFix() : ExpressionFix("Clamp the values that do not fit", Rules.CastWraps)
{
    private protected override string? Rewrite(FixSite site) =>
        site.Node is CastExpressionSyntax cast && site.Data(FixData.Type) is { } type
            ? $"({cast.Type}){type}.Clamp({(cast.Expression as ParenthesizedExpressionSyntax)?.Expression ?? cast.Expression}, {site.Data(FixData.Bounds)})"
            : null;
}
