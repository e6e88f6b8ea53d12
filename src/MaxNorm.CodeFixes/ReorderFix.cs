using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.CodeFixes;

/// <summary>Reorders the indices of a read, or the lengths of a size.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ReorderFix() : ExpressionFix("Put them in the right order", Rules.TwoOrders, Rules.SizeOrder)
{
    private protected override string? Rewrite(FixSite site)
    {
        var list = site.Node.ChildNodes().OfType<BaseArgumentListSyntax>().FirstOrDefault();
        if (site.Data(FixData.Order) is not { } order || list?.Arguments.Count != order.Length)
            return null;

        List<ExpressionSyntax> values = [.. list.Arguments.Select(argument => argument.Expression)];
        return values.All(CanBeRepeated)
            ? site.Node.ReplaceNodes(values, (old, _) => values[order[values.IndexOf(old)] - '0'].WithTriviaFrom(old)).ToString()
            : null;
    }
}
