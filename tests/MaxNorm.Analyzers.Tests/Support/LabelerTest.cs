using MaxNorm.Generators;
using MaxNorm.Generators.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Runs the generator and the analyzers on a source in which <c>{|MXN001:text|}</c> marks every diagnostic and its exact span.</summary>
internal sealed class LabelerTest : CSharpCodeFixTest<DeclarationAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    public LabelerTest(string source)
    {
        TestCode = source;
        ReferenceAssemblies = Compilations.NoPackages;
        TestState.AdditionalReferences.AddRange(Compilations.References);
        TestState.Sources.Add(("Usings.cs", Compilations.Usings));
        TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipSuppressionCheck;
    }

    public CodeFixProvider Fix { get; init; } = new EmptyCodeFixProvider();

    public IEnumerable<DiagnosticAnalyzer> Analyzers { get; init; } = Compilations.Analyzers;

    public LanguageVersion Version { get; init; } = LanguageVersion.CSharp12;

    public static Task Check(string source) => new LabelerTest(source).RunAsync();

    /// <summary>For a source that the compiler rejects too.</summary>
    public static Task CheckBroken(string source) => new LabelerTest(source) { CompilerDiagnostics = CompilerDiagnostics.None }.RunAsync();

    /// <summary>Checks the members of a labeler that is otherwise well formed.</summary>
    public static Task CheckMembers(string members, string arguments = "Neighborhood.Four") => Check(Labeler(members, arguments));

    public static string Labeler(string members, string arguments = "Neighborhood.Four") => $$"""
        [GridLabeler({{arguments}})]
        partial class Labeler(int[] gray)
        {
        {{members}}
        }
        """;

    /// <summary>Applies the fix to one diagnostic at a time, and to all at once.</summary>
    public static Task CheckFix<TFix>(string before, string after, int? rounds = null)
        where TFix : CodeFixProvider, new()
    {
        var test = new LabelerTest(before) { Fix = new TFix(), FixedCode = after, NumberOfFixAllIterations = rounds };
        test.FixedState.Sources.Add(("Usings.cs", Compilations.Usings));
        test.FixedState.MarkupHandling = MarkupMode.Allow;
        return test.RunAsync();
    }

    protected override IEnumerable<Type> GetSourceGenerators() => [typeof(LabelerGenerator)];

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Analyzers;

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => [Fix];

    protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(Version, DocumentationMode.Diagnose);
}
