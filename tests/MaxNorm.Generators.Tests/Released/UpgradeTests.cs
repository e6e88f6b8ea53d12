using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Tests;

/// <summary>Each break that CHANGELOG.md lists fails as it says, and its cure works.</summary>
public class UpgradeTests
{
    private const string Coins = """
        global using System;
        global using System.Linq;
        global using MaxNorm;

        [GridLabeler(Neighborhood.None)]
        partial class Coins { [Unary] int Data(Cell p, bool label) => label ? p.X : 1; }
        """;

    private const string Drawing = "namespace Drawing { class GridBox; class Preference<TKey, TValue>; }";

    private const string IgnoresALabel = """
        [GridLabeler(Neighborhood.Four)]
        partial class Cut { [Pairwise] static ReadOnlySpan<int> Edge => [0, 0, 1, 1]; [Seed] bool? Sure(Cell p) => p.X == 0; }
        """;

    private const string OnlyAttracts = """
        [GridLabeler(Neighborhood.Four)]
        partial class Cut { [Pairwise] static ReadOnlySpan<int> Edge => [0, 1, 1, 0]; }
        """;

    [Theory]
    [InlineData(
        "CS8917",
        "class User { void Run() { var make = Coins.CreateWorkspace; } }",
        "class User { void Run() { Func<GridSize, GridWorkspace> make = Coins.CreateWorkspace; } }")]
    [InlineData(
        "CS0121",
        "class User { object Run(GridSize[] sizes) => sizes.Select(Coins.WorkspaceBytes); }",
        "class User { object Run(GridSize[] sizes) => sizes.Select(size => Coins.WorkspaceBytes(size)); }")]
    [InlineData(
        "CS0419",
        "/// <see cref=\"Coins.CreateWorkspace\"/>\nclass User;",
        "/// <see cref=\"Coins.CreateWorkspace(GridSize)\"/>\nclass User;")]
    [InlineData(
        "CS0104",
        "using Drawing; class User : GridBox;",
        "using GridBox = Drawing.GridBox; class User : GridBox;")]
    [InlineData(
        "CS0104",
        "using Drawing; class User : Preference<int, int>;",
        "class User : Drawing.Preference<int, int>;")]
    [InlineData("MXN106", IgnoresALabel, "#pragma warning disable MXN106\n" + IgnoresALabel)]
    [InlineData("MXN116", OnlyAttracts, "#pragma warning disable MXN116\n" + OnlyAttracts)]
    public async Task TheCureRemovesTheDiagnostic(string id, string broken, string cured)
    {
        ProjectWith(broken).Generate(out Compilation output);
        IEnumerable<Diagnostic> found = await output.WithAnalyzers(Project.EveryAnalyzer).GetAllDiagnosticsAsync();

        Assert.Equal(id, Assert.Single(found, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Id);
        await ProjectWith(cured).Build();
    }

    [Theory]
    [InlineData("CreateWorkspace")]
    [InlineData("WorkspaceBytes")]
    public async Task ReflectionFindsAnOverloadByItsParameters(string name)
    {
        Type coins = (await ProjectWith("").Build()).Load().GetType("Coins")!;

        Assert.Throws<AmbiguousMatchException>(() => coins.GetMethod(name));
        Assert.NotNull(coins.GetMethod(name, [typeof(GridSize)]));
    }

    private static Project ProjectWith(string source) => new(source, Coins, Drawing)
    {
        Analyzers = Project.EveryAnalyzer,
        ParseOptions = new CSharpParseOptions(LanguageVersion.CSharp12, DocumentationMode.Diagnose),
    };
}
