using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Rewrites <c>image[p.Y, q.X]</c> as <c>image[q.Y, q.X]</c>, where p is read elsewhere.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class MixedCellsFix() : ExpressionFix("Read the cell with its own coordinates", Rules.IndicesDisagree)
{
    private protected override string? Rewrite(FixSite site)
    {
        var strays = site.Node.DescendantNodes().OfType<MemberAccessExpressionSyntax>()
            .Select(coordinate => coordinate.Expression)
            .Where(cell => cell is IdentifierNameSyntax name && name.Identifier.Text == site.Data(FixData.Cell))
            .ToList();
        return strays.Count > 0 && site.Data(FixData.OtherCell) is { } meant
            ? site.Node.ReplaceNodes(strays, (stray, _) => SyntaxFactory.IdentifierName(meant).WithTriviaFrom(stray)).ToString()
            : null;
    }
}
