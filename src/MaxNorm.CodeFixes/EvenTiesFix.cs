using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>Adds <c>EvenTies = true</c> to a labeler's attribute.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class EvenTiesFix() : TextCodeFix("Share flat ground evenly", Rules.TiesAreCommon)
{
    private protected override IEnumerable<TextChange> Edit(IReadOnlyList<FixSite> sites) =>
        sites.Select(site => site.Node.FirstAncestorOrSelf<AttributeSyntax>()?.ArgumentList?.Arguments.LastOrDefault())
            .OfType<AttributeArgumentSyntax>()
            .Select(last => FixSite.Insert(last.Span.End, ", EvenTies = true"));
}
