using System.Reflection;
using MaxNorm.Inspection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Tests;

/// <summary>
/// Sixty model-written labelers, whose author had not seen the rules. Key.tsv says which have a slip, and which tool must
/// find it. The right ones must get no warning and no fault.
/// </summary>
public class TrialTests
{
    private const string Prelude = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using MaxNorm;

        public static class Trial
        {
            public static readonly List<MaxNorm.Inspection.Finding> Findings = [];

            public static void Note<T>(MaxNorm.Inspection.LabelerReport<T> report) where T : unmanaged =>
                Findings.AddRange(report.Findings);
        }
        """;

    private static readonly string Folder = Path.Combine(Folders.Project, "Trial");

    [Fact]
    public async Task SlipsAreCaughtAndRightLabelersPass()
    {
        var project = new Project([Prelude, .. Directory.GetFiles(Path.Combine(Folder, "Cases")).Select(File.ReadAllText)]);
        project.Generate(out Compilation output);
        var diagnostics = await output.WithAnalyzers(Project.EveryAnalyzer).GetAnalyzerDiagnosticsAsync();
        using var image = new MemoryStream();
        Assert.Empty(output.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Location.SourceTree is null);
        Assembly assembly = new BuiltAssembly(image.ToArray()).Load();

        Assert.All(File.ReadLines(Path.Combine(Folder, "Key.tsv")).Skip(1).Select(line => line.Split('\t')), row =>
        {
            var (name, isRight, rule, isFound) = ("Case" + row[0], row[1] == "right", row[2], row[3] == "found");
            var own = diagnostics.Where(found => found.Location.SourceTree!.ToString().Contains(name, StringComparison.Ordinal));
            List<Finding> findings = Run(assembly, name, mayThrow: !isRight);

            if (isRight) Project.AssertSilent(own);
            if (isRight) Assert.DoesNotContain(findings, finding => finding.IsFault);
            if (rule != "-") Assert.Contains(own, diagnostic => diagnostic.Id == rule);
            if (isFound) Assert.NotEmpty(findings);
        });
    }

    private static List<Finding> Run(Assembly assembly, string name, bool mayThrow)
    {
        var findings = (List<Finding>)assembly.GetType("Trial")!.GetField("Findings")!.GetValue(null)!;
        findings.Clear();
        Exception? thrown = Record.Exception(() => assembly.GetType(name + ".Job")!.GetMethod("Run")!.Invoke(null, null));
        Assert.True(mayThrow || thrown is null, thrown?.ToString());
        return findings;
    }
}
