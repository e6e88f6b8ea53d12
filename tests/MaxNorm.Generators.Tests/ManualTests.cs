using System.Reflection;
using System.Text.RegularExpressions;
using MaxNorm.Imaging;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Generators.Tests;

/// <summary>
/// Builds and runs the C# of the README and the manual, and of the manuals that were released.
/// The analyzer's tests cover today's page of diagnostics, and those of MaxNorm.Imaging the page on interop.
/// </summary>
public partial class ManualTests
{
    // The aliased console collects what an example prints, with no redirection for other tests to trip over.
    private const string Prelude = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using Console = Printed;

        public static class Printed
        {
            public static readonly System.IO.StringWriter Text = new() { NewLine = "\n" };

            public static void WriteLine(object? value) => Text.WriteLine(value);
        }
        """;

    public static TheoryData<string> Pages =>
        ["README.md", "CHANGELOG.md", .. Directory.GetFiles(Path.Combine(Folders.Repository, "docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}")];

    public static TheoryData<string> PagesWithExamples =>
    [
        .. Pages.Cast<object[]>().Select(row => (string)row[0])
            .Where(page => page is not ("docs/diagnostics.md" or "docs/interop.md"))
            .Where(page => Read(page).Contains("```csharp", StringComparison.Ordinal)),
    ];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    [InlineData("tests/MaxNorm.Generators.Tests/Released/Examples-1.1.0.md")]
    public async Task EveryExampleBuildsAndPrintsTheTextAfterIt(string page)
    {
        MatchCollection blocks = FencedBlock().Matches(Read(page));
        Assert.NotEmpty(blocks);
        foreach (var (index, block) in blocks.Index().Where(pair => pair.Item.Groups["language"].Value == "csharp"))
        {
            string printed = await BuildAndRun(block.Groups["body"].Value);
            if (blocks.ElementAtOrDefault(index + 1) is { } next && next.Groups["language"].Value == "text")
                Assert.EndsWith(next.Groups["body"].Value, printed.ReplaceLineEndings("\n"), StringComparison.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFile(string page) =>
        Assert.All(LocalLink().Matches(Read(page)), link =>
            Assert.True(Path.Exists(Path.Combine(Folders.Repository, Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value));

    private static async Task<string> BuildAndRun(string example)
    {
        var project = new Project(example, Prelude)
        {
            Analyzers = Project.EveryAnalyzer,
            References = Project.StandardReferences.Add(MetadataReference.CreateFromFile(typeof(Watershed).Assembly.Location)),
        };
        if (CSharpSyntaxTree.ParseText(example).GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement))
            project = project with { Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication) };

        Assembly assembly = (await project.Build()).Load();
        assembly.EntryPoint?.Invoke(null, [Array.Empty<string>()]);
        return assembly.GetType("Printed")!.GetField("Text")!.GetValue(null)!.ToString()!;
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Folders.Repository, page));

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencedBlock();

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
