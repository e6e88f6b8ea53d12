using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Testing;

namespace MaxNorm.Analyzers.Tests;

/// <summary>
/// Checks a whole labeler in which <c>«122! text»</c> marks each warning and its exact span, and <c>«122? text»</c> each
/// suggestion. It has the data of <see cref="Costs"/>, and some more.
/// </summary>
internal static partial class Marked
{
    public const string Seeds = "[Seed] bool? Sure(Cell p) => seeds[p];";
    public const string Markers = "[Seed] int? Marker(Cell p) => n[p] == 0 ? null : n[p];";
    public const string Cut = "[Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(g[p] - g[q]) : 0;";

    private const string MoreData = """
        public static bool?[] seeds = [];
        public static byte[,] image = { }, other = { };
        public static byte[,,] volume = { };
        public static byte[][] rows = [];
        public static Rgb[] pixels = [];
        public static int width = 1, height = 1;
        public static float sigma = 1;
        public record struct Rgb(byte R, byte G, byte B);
        public enum Tissue : byte { None, Fat, Bone }
        """;

    public static string Labeler(string members, string arguments = "Neighborhood.Four") =>
        $"[GridLabeler({arguments})]\npartial class Labeler\n{{\n{Costs.Data}\n{MoreData}\n{Costs.SpellOut(members)}\n}}";

    public static async Task Check(string source)
    {
        var compilation = Compilations.Create(Mark().Replace(source, "${text}"));
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        var found = (await compilation.AnalyzeWithAnswers()).OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);
        Assert.Equal(Mark().Matches(source).Select(mark => mark.Value), found.Select(Show));
    }

    /// <summary>Checks the marks, and that no diagnostic carries what a fix would need.</summary>
    public static async Task CheckWithoutFix(string source)
    {
        await Check(source);
        var found = await Compilations.Create(Mark().Replace(source, "${text}")).AnalyzeWithAnswers();
        Assert.All(found, diagnostic => Assert.Empty(diagnostic.Properties));
    }

    public static Task CheckFix<TFix>(string source, string replacement)
        where TFix : CodeFixProvider, new()
    {
        var test = new LabelerTest(Mark().Replace(source, "${text}"))
        {
            Analyzers = Compilations.AllAnalyzers,
            DisabledDiagnostics = { "MXN203" },
            Fix = new TFix(),
            FixedCode = Mark().Replace(source, Costs.SpellOut(replacement)),
        };
        Match mark = Mark().Match(source);
        var severity = mark.Groups["sure"].Value == "!" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info;
        string[] before = source[..mark.Index].Split('\n');
        test.ExpectedDiagnostics.Add(new DiagnosticResult("MXN" + mark.Groups["id"].Value, severity)
            .WithLocation(before.Length, before[^1].Length + 1));
        test.FixedState.Sources.Add(("Usings.cs", Compilations.Usings));
        return test.RunAsync();
    }

    private static string Show(Diagnostic diagnostic)
    {
        string text = diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan) ?? diagnostic.GetMessage(null);
        return $"«{diagnostic.Id[3..]}{(diagnostic.Severity == DiagnosticSeverity.Info ? '?' : '!')} {text}»";
    }

    [GeneratedRegex("«(?<id>[0-9]+)(?<sure>[!?]) (?<text>[^»]+)»")]
    private static partial Regex Mark();
}
