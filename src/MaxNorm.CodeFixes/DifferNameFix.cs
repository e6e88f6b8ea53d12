using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>Renames a parameter such as <c>same</c> to <c>differ</c> and negates its uses, so that the method does what it reads as doing.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DifferNameFix() : TextCodeFix("Name it 'differ', and exchange the two costs", Rules.OppositeName)
{
    private protected override IEnumerable<TextChange> Edit(IReadOnlyList<FixSite> sites) => sites.SelectMany(Rewrite);

    // Any other caller passes what the old name says.
    private protected override async Task<bool> IsSafeAsync(FixSite site, Solution solution, CancellationToken cancellation) =>
        site.Node is ParameterSyntax { Parent.Parent: MethodDeclarationSyntax method } parameter
        && site.Semantics.GetDeclaredSymbol(method, cancellation) is { IsOverride: false, IsVirtual: false }
        && site.Semantics.GetDeclaredSymbol(parameter, cancellation) is { } same
        && site.UsesOf(same, method).All(IsPlainRead)
        && await site.IsCalledOnlyBySolverAsync(method, solution, cancellation).ConfigureAwait(false);

    private static bool IsPlainRead(IdentifierNameSyntax use) => use.Parent switch
    {
        ArgumentSyntax argument => argument.RefKindKeyword.IsKind(SyntaxKind.None)
            && argument.Parent is not ({ Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } }
                or TupleExpressionSyntax { Parent: AssignmentExpressionSyntax or EqualsValueClauseSyntax }),
        AssignmentExpressionSyntax assignment => assignment.Right == use,
        var parent => parent is ConditionalExpressionSyntax or IfStatementSyntax or BinaryExpressionSyntax or PrefixUnaryExpressionSyntax
            or EqualsValueClauseSyntax or SwitchExpressionSyntax or SwitchStatementSyntax or IsPatternExpressionSyntax or WhenClauseSyntax
            or ParenthesizedExpressionSyntax { Parent: ConditionalExpressionSyntax },
    };

    private static IEnumerable<TextChange> Rewrite(FixSite site)
    {
        var parameter = (ParameterSyntax)site.Node;
        var method = (MethodDeclarationSyntax)parameter.Parent!.Parent!;
        string differ = FixSite.FreeName("differ", name => method.DescendantTokens().Any(token => token.ValueText == name));
        return site.UsesOf(site.Semantics.GetDeclaredSymbol(parameter)!, method)
            .Select(use => use.Parent.IsKind(SyntaxKind.LogicalNotExpression)
                ? new TextChange(use.Parent.Span, differ)
                : new TextChange(use.Span, "!" + differ))
            .Append(new TextChange(parameter.Identifier.Span, differ))
            .Concat(ParameterDocs.Replace(site, method, [parameter], differ));
    }
}
