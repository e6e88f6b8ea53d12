using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.CodeFixes;

/// <summary>A diagnostic, the node that it underlines, and the document around it.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Semantics, SourceText Text)
{
    public const string IndentStep = "    ";

    /// <summary>The line break that the document already uses.</summary>
    public string NewLine => Text.Lines.Count > 1 ? Text.ToString(TextSpan.FromBounds(Text.Lines[0].End, Text.Lines[1].Start)) : "\n";

    /// <summary>The white space that begins the line of <paramref name="position"/>.</summary>
    public string IndentAt(int position) => new([.. Text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace)]);

    public bool IsOnOneLine(int first, int second) => Text.Lines.IndexOf(first) == Text.Lines.IndexOf(second);

    public string? Data(string key) => Diagnostic.Properties.TryGetValue(key, out string? value) ? value : null;

    public IEnumerable<IdentifierNameSyntax> UsesOf(IParameterSymbol parameter, SyntaxNode scope) =>
        scope.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == parameter.Name
                && SymbolEqualityComparer.Default.Equals(Semantics.GetSymbolInfo(name).Symbol, parameter));

    /// <summary>Whether the method's signature may change: it has no other part, and only generated code calls it.</summary>
    public async Task<bool> IsCalledOnlyBySolverAsync(MethodDeclarationSyntax declaration, Solution solution, CancellationToken cancellation)
    {
        if (declaration.Modifiers.Any(SyntaxKind.PartialKeyword) || Semantics.GetDeclaredSymbol(declaration, cancellation) is not { } method)
            return false;

        var references = await SymbolFinder.FindReferencesAsync(method, solution, cancellation).ConfigureAwait(false);
        return references.SelectMany(reference => reference.Locations).All(use => use.Document is SourceGeneratedDocument);
    }

    /// <summary><paramref name="stem"/>, with a number after it if that is what it takes to be free.</summary>
    public static string FreeName(string stem, Func<string, bool> isTaken)
    {
        string name = stem;
        for (int number = 2; isTaken(name); number++)
            name = FormattableString.Invariant($"{stem}{number}");
        return name;
    }

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextChange Replace(int start, int end, string text) => new(TextSpan.FromBounds(start, end), text);
}
