using System.Collections.Immutable;
using MaxNorm.Generators.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Tests;

/// <summary>A user's project: C# 12, the highest warning level, and no implicit usings unless a source gives them.</summary>
internal sealed record Project(params string[] Sources)
{
    /// <summary>The running framework, so that no test downloads reference assemblies, with the library and these tests.</summary>
    public static ImmutableArray<MetadataReference> StandardReferences { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Concat([typeof(Cell).Assembly.Location, typeof(Project).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Found as the compiler finds them, so that a new analyzer is among them at once.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> EveryAnalyzer { get; } =
    [
        .. typeof(LabelerGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>By default those that judge each member by itself, so that a test's labeler needs no seed.</summary>
    public ImmutableArray<DiagnosticAnalyzer> Analyzers { get; init; } = [new DeclarationAnalyzer(), new CostAnalyzer()];

    public string Name { get; init; } = "Compiled";

    public ImmutableArray<MetadataReference> References { get; init; } = StandardReferences;

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp12);

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable);

    /// <summary>What MSBuild would tell the generator of the project's properties.</summary>
    public AnalyzerConfigOptionsProvider? Properties { get; init; }

    public CSharpCompilation Compilation() =>
        CSharpCompilation.Create(Name, Sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"Source{index}.cs")), References, Options);

    public GeneratorDriver Driver() =>
        CSharpGeneratorDriver.Create(
            [new LabelerGenerator().AsSourceGenerator()],
            parseOptions: ParseOptions,
            optionsProvider: Properties,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>The generated files by name, after asserting that the generator did not throw.</summary>
    public SortedDictionary<string, string> Generate() => Generate(out _);

    public SortedDictionary<string, string> Generate(out Compilation output)
    {
        GeneratorRunResult result = Driver().RunGeneratorsAndUpdateCompilation(Compilation(), out output, out _).GetRunResult().Results.Single();
        if (result.Exception is not null)
            Assert.Fail($"{result.Exception}\n{string.Join('\n', Sources)}");
        return new(result.GeneratedSources.ToDictionary(file => file.HintName, file => file.SourceText.ToString()), StringComparer.Ordinal);
    }

    /// <summary>Generates and compiles, and asserts that neither the compiler nor our analyzers warn.</summary>
    public async Task<BuiltAssembly> Build()
    {
        Generate(out Compilation output);
        var analyzed = await output.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync();
        using var image = new MemoryStream();
        using var documentation = new MemoryStream();
        bool documents = ParseOptions.DocumentationMode == DocumentationMode.Diagnose;
        var emitted = output.Emit(image, xmlDocumentationStream: documents ? documentation : null);

        AssertSilent(analyzed.Concat(emitted.Diagnostics));
        return new BuiltAssembly(image.ToArray());
    }

    public static void AssertSilent(IEnumerable<Diagnostic> diagnostics)
    {
        string[] complaints = [.. diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Take(12).Select(WithItsLine)];
        Assert.True(complaints.Length == 0, string.Join('\n', complaints));
    }

    private static string WithItsLine(Diagnostic diagnostic) =>
        $"{diagnostic}\n    {diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString().Trim()}";
}
