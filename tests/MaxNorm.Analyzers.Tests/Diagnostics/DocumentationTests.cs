using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Holds docs/diagnostics.md to the rules. Each entry's example is a diff from wrong code to right code.</summary>
public partial class DocumentationTests
{
    private const string OtherGeneratorsOutput = "static class Generated { public const int Weight = 5; }";

    private static readonly string Page = ReadPage();

    public static TheoryData<string> RuleIds => [.. Rules.Select(rule => rule.Id)];

    private static IEnumerable<DiagnosticDescriptor> Rules => Compilations.AllAnalyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics);

    [Fact]
    public void EveryRuleHasOneEntryUnderItsTitleAndItsLink()
    {
        Assert.Equal(
            Rules.Select(rule => (rule.Id, rule.Title.ToString(null))).Order(),
            Entry().Matches(Page).Select(entry => (entry.Groups["id"].Value, entry.Groups["title"].Value)));
        Assert.All(Rules, rule => Assert.Contains($"| [{rule.Id}](#{rule.Id.ToLowerInvariant()}) | {rule.Title} |", Page, StringComparison.Ordinal));
    }

    [Fact]
    public void EveryRuleSaysWhereItsEntryIsWithoutALinkThatNoEditorCanOpen() =>
        Assert.All(Rules, rule =>
        {
            Assert.Contains($"{rule.Id} in docs/diagnostics.md", rule.Description.ToString(null), StringComparison.Ordinal);
            Assert.Empty(rule.HelpLinkUri);
        });

    [Theory]
    [MemberData(nameof(RuleIds))]
    public async Task TheWrongExampleBreaksOnlyItsRule(string id)
    {
        var compilation = Example(id, omitted: '+');

        var diagnostic = Assert.Single(await Analyze(compilation, id));
        Assert.Equal(id, diagnostic.Id);
        Assert.Equal(diagnostic.Severity != DiagnosticSeverity.Error || id == "MXN024", compilation.HasSolver());
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [MemberData(nameof(RuleIds))]
    public async Task TheRightExampleGetsASolverInSilence(string id)
    {
        var compilation = Example(id, omitted: '-');

        Assert.Empty(await Analyze(compilation, id));
        Assert.True(compilation.HasSolver());
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    private static Compilation Example(string id, char omitted)
    {
        string diff = Entry().Matches(Page).Single(entry => entry.Groups["id"].Value == id).Groups["diff"].Value;
        var lines = diff.Split('\n').Where(line => line[0] != omitted).ToLookup(line => line.EndsWith(".razor.", StringComparison.Ordinal), line => line[1..]);
        string source = string.Join('\n', lines[false]);
        string razor = string.Concat(lines[true].Select(member => $"partial class Cut {{ {member}\n}}"));
        if (!source.Contains("class ", StringComparison.Ordinal))
        {
            string seed = source.Contains("[Seed]", StringComparison.Ordinal) ? "" : "[Seed] bool? Marker(Cell p) => p.X == 0 ? p.Y > 3 : null;";
            source = $"[GridLabeler(Neighborhood.Four)] partial class Cut(byte[] gray) {{ public int Length => gray.Length; {seed}\n{source}\n}}";
        }

        var language = source.Contains("<LangVersion>11<", StringComparison.Ordinal) ? LanguageVersion.CSharp11 : LanguageVersion.CSharp12;
        return Compilations.Create(source, language).WithHiddenFromGenerator(OtherGeneratorsOutput + razor);
    }

    private static async Task<IEnumerable<Diagnostic>> Analyze(Compilation example, string id) =>
        await (id == "MXN203" ? example.AnalyzeWithAdvice() : example.AnalyzeWithAnswers());

    private static string ReadPage()
    {
        using var reader = new StreamReader(typeof(DocumentationTests).Assembly.GetManifestResourceStream("diagnostics.md")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"## (?<id>MXN\d+)\s+\*\*(?<title>.+?)\.\*\*.+?```diff\n(?<diff>.+?)\n```", RegexOptions.Singleline)]
    private static partial Regex Entry();
}
