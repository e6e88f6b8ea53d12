using System.Collections.Immutable;
using MaxNorm.Generators;
using MaxNorm.Generators.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Compiles against the running framework, so that no test downloads reference assemblies.</summary>
internal static class Compilations
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using MaxNorm;
        """;

    private static readonly string[] Framework =
    [
        "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Collections.Immutable", "System.Console",
        "System.Linq", "System.Memory", "System.Runtime.Intrinsics", "System.Security.Cryptography", "System.Threading",
    ];

    public static ReferenceAssemblies NoPackages { get; } = new("net10.0");

    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. Framework.Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
            .Append(typeof(Cell).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Those that judge a member by itself, so that a test's labeler needs no seed.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [new DeclarationAnalyzer(), new GenerationAnalyzer(), new CostAnalyzer()];

    public static ImmutableArray<DiagnosticAnalyzer> AllAnalyzers { get; } = [.. Analyzers, new LabelerAnalyzer(), new SizeAnalyzer()];

    /// <summary>A compilation of <paramref name="source"/> and of whatever the generator makes of it.</summary>
    public static Compilation Create(string source, LanguageVersion language = LanguageVersion.CSharp12) =>
        CreateWithoutSolvers(source, language).WithSolvers();

    public static Compilation WithSolvers(this Compilation input)
    {
        CSharpGeneratorDriver.Create([new LabelerGenerator().AsSourceGenerator()], parseOptions: (CSharpParseOptions)input.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(input, out var compilation, out var failures);
        Assert.Empty(failures);
        return compilation;
    }

    public static Compilation CreateWithoutSolvers(string source, LanguageVersion language = LanguageVersion.CSharp12)
    {
        var options = new CSharpParseOptions(language);
        return CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(source, options, "Example.cs"), CSharpSyntaxTree.ParseText(Usings, options, "Usings.cs")],
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));
    }

    /// <summary>Adds a file after the generator has run, which is how it meets another generator's output.</summary>
    public static Compilation WithHiddenFromGenerator(this Compilation compilation, string source) => compilation.WithFile(source, "Other.g.cs");

    public static Compilation WithFile(this Compilation compilation, string source, string path) =>
        compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, (CSharpParseOptions)compilation.SyntaxTrees.First().Options, path));

    public static bool HasSolver(this Compilation compilation) =>
        compilation.SyntaxTrees.Any(tree => tree.FilePath.EndsWith(".MaxNorm.g.cs", StringComparison.Ordinal));

    /// <summary>What the analyzers report, which includes AD0001 if one of them throws.</summary>
    public static Task<ImmutableArray<Diagnostic>> Analyze(this Compilation compilation) =>
        compilation.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync();

    /// <summary>All but the advice on ties, which fits many labelers that are right.</summary>
    public static async Task<ImmutableArray<Diagnostic>> AnalyzeWithAnswers(this Compilation compilation) =>
        (await compilation.AnalyzeWithAdvice()).RemoveAll(diagnostic => diagnostic.Id == "MXN203");

    public static Task<ImmutableArray<Diagnostic>> AnalyzeWithAdvice(this Compilation compilation) =>
        compilation.WithAnalyzers(AllAnalyzers).GetAnalyzerDiagnosticsAsync();

    public static Task<ImmutableArray<Diagnostic>> AnalyzeCosts(this Compilation compilation) =>
        compilation.WithAnalyzers([new CostAnalyzer()]).GetAnalyzerDiagnosticsAsync();
}
