using MaxNorm.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static MaxNorm.Interception.Tests.Projects;

namespace MaxNorm.Interception.Tests;

public class CachingTests
{
    private static readonly Project Original = Of(
        Labeler("Math.Abs(step) + Helper.A(step) + Idle.B(step)"),
        "static class Helper { public static int A(int step) => Math.Max(step, 0); }",
        "static class Idle { public static int B(int step) => 1; }",
        "class Unrelated { int C(int step) => Math.Min(step, 2); }");

    [Theory]
    [InlineData("class Unrelated", "class Renamed", false)]
    [InlineData("=> 1;", "=> 2;", false)]
    [InlineData("=> 1;", "=> Math.Min(step, 1);", true)]
    [InlineData("Math.Max(step, 0); }", "Math.Max(step, 0); } // Changes only the checksum.", true)]
    [InlineData("Math.Abs(step) + ", "", true)]
    public void AnEditLeavesTheSolverCachedAndTheInterceptorsUpToDate(string before, string after, bool regenerates)
    {
        CSharpCompilation first = Original.Compilation();
        SyntaxTree file = first.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        string text = file.ToString().Replace(before, after, StringComparison.Ordinal);
        SyntaxTree edited = CSharpSyntaxTree.ParseText(text, Original.ParseOptions, file.FilePath);
        Compilation second = first.ReplaceSyntaxTree(file, edited);

        GeneratorDriver driver = Original.Driver().RunGenerators(first)
            .RunGeneratorsAndUpdateCompilation(second, out Compilation output, out _);

        // The steps come in no particular order, so they are told apart by their input.
        var steps = driver.GetRunResult().Results.Single().TrackedOutputSteps.Values.SelectMany(all => all)
            .ToDictionary(step => step.Inputs[0].Source.Name == LabelerGenerator.ModelStep, step => step.Outputs.Single());
        Assert.Equal(IncrementalStepRunReason.Cached, steps[true].Reason);
        Assert.Equal(regenerates ? IncrementalStepRunReason.Modified : IncrementalStepRunReason.Cached, steps[false].Reason);
        Project.AssertSilent(output.GetDiagnostics());
    }
}
