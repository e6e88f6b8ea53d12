using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;
using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class SuppressionTests
{
    [Fact]
    public Task APragmaSilencesAWarningWhereItStands() => CheckMembers("""
        #pragma warning disable MXN104
        [Pairwise] int Cut(Cell p, Cell q, bool differ) => 1;
        #pragma warning restore MXN104
        [Unary] int {|MXN104:Data|}(Cell p, bool label) => 1;
        """);

    [Fact]
    public Task EditorConfigSilencesOneWarningAndLowersAnother()
    {
        var test = new LabelerTest(Labeler("""
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => 1;
            [Unary] int Data(Cell p, bool label) => label ? {|#0:new int[1]|}.Length : 1;
            """));
        Configure(test, "dotnet_diagnostic.MXN104.severity = none\ndotnet_diagnostic.MXN109.severity = suggestion");
        test.ExpectedDiagnostics.Add(new DiagnosticResult("MXN109", DiagnosticSeverity.Info).WithLocation(0));
        return test.RunAsync();
    }

    [Fact]
    public Task NothingHidesTheReasonForMissingCode()
    {
        var test = new LabelerTest("""
            #pragma warning disable MXN007
            [GridLabeler(Neighborhood.Four)] partial class {|MXN007:A|} { }
            """);
        Configure(test, "dotnet_diagnostic.MXN007.severity = none");
        return test.RunAsync();
    }

    [Fact]
    public async Task AWarningThatWasLoweredToASuggestionPassesAStrictBuild()
    {
        string seam = Labeler(Marked.Seeds.Replace("seeds[p]", "p.X == 0 ? p.Y > 3 : null", StringComparison.Ordinal)
            + "[Pairwise] int Seam(Cell p, Cell q, bool differ) => differ ? Math.Abs(gray[p.Index] - gray[q.Index]) : 0;");

        Assert.Equal("MXN126", Assert.Single(await Compilations.Create(seam).AnalyzeWithAnswers()).Id);
        Assert.Empty(await SdkCompiler.Diagnose(seam, "-warnaserror"));
    }

    private static void Configure(LabelerTest test, string settings) =>
        test.TestState.AnalyzerConfigFiles.Add(("/.editorconfig", $"root = true\n[*.cs]\n{settings}\n"));
}
