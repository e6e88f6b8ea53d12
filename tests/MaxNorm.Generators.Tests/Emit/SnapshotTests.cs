using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace MaxNorm.Generators.Tests.Emit;

/// <summary>Keeps a few emitted files in view, beside their declarations. Set <c>REWRITE_SNAPSHOTS=1</c> to accept a change.</summary>
public class SnapshotTests
{
    public static TheoryData<string> Names => ["General", "Symmetric", "Tile", "Regions", "Partition"];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task TheEmittedFileCompilesAndIsTheSnapshot(string name)
    {
        var (hintName, text) = Assert.Single(new Project(Declaration(name)).Generate());
        if (Environment.GetEnvironmentVariable("REWRITE_SNAPSHOTS") == "1")
            await File.WriteAllTextAsync(PathOf($"{name}.g.cs"), text);

        var test = new GeneratorTest { TestCode = Declaration(name), ReferenceAssemblies = new("net8.0"), CompilerDiagnostics = CompilerDiagnostics.Warnings };
        test.TestState.AdditionalReferences.AddRange(Project.StandardReferences);
        test.TestState.GeneratedSources.Add((typeof(LabelerGenerator), hintName, await File.ReadAllTextAsync(PathOf($"{name}.g.cs"))));
        await test.RunAsync();
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void NoCultureChangesIt(string name)
    {
        // Turkish casing, where the system has cultures at all, and digits' signs that no compiler takes.
        var culture = (CultureInfo)CultureInfo.GetCultures(CultureTypes.AllCultures).FirstOrDefault(known => known.Name == "tr-TR", CultureInfo.InvariantCulture).Clone();
        (culture.NumberFormat.NegativeSign, culture.NumberFormat.NumberDecimalSeparator) = ("\u2212", ",");
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            Assert.Equal(File.ReadAllText(PathOf($"{name}.g.cs")), Assert.Single(new Project(Declaration(name)).Generate()).Value);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("Flip", "Symmetric", "General")]
    [InlineData("IsMasked", "Regions", "Symmetric")]
    [InlineData("GridSolve", "Symmetric", "General")]
    [InlineData("Wrap", "General", "Tile")]
    [InlineData("UnaryCosts", "Symmetric", "General")]
    [InlineData("CostGuard", "Symmetric", "General")]
    [InlineData("Mark(", "Tile", "General")]
    public void AnUnusedFeatureLeavesNoCode(string trace, string without, string with)
    {
        Assert.DoesNotContain(trace, Assert.Single(new Project(Declaration(without)).Generate()).Value, StringComparison.Ordinal);
        Assert.Contains(trace, Assert.Single(new Project(Declaration(with)).Generate()).Value, StringComparison.Ordinal);
    }

    private static string Declaration(string name) => File.ReadAllText(PathOf($"{name}.cs"));

    private static string PathOf(string file) => Path.Combine(Folders.Project, "Emit", "Snapshots", file);

    private sealed class GeneratorTest : CSharpSourceGeneratorTest<LabelerGenerator, DefaultVerifier>
    {
        protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(LanguageVersion.CSharp12);
    }
}
