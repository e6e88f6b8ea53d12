using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static MaxNorm.Interception.Tests.Projects;

namespace MaxNorm.Interception.Tests;

/// <summary>Which projects get interceptors, and that they fit in with what else a project has.</summary>
public class SettingTests
{
    private static readonly Project Plain = Of(Labeler($"{Marker}Math.Abs(step) + {Marker}Math.Max(step, 0)"));

    [Theory]
    [InlineData(Ours, "", true)]
    [InlineData($";Microsoft.Extensions.Validation.Generated;{Ours};;{Ours}", "", true)]
    [InlineData(Ours, "False", false)]
    [InlineData("", "", false)]
    [InlineData("Theirs", "true", false)]
    [InlineData($"{Ours}.Theirs", "true", false)]
    [InlineData($"Theirs;{Ours}", "", false)]
    [InlineData($"Theirs;{Ours}", "true", true)]
    public void TheNamespacesAndThePropertyDecide(string namespaces, string property, bool intercepts)
    {
        Project project = Plain.Listing(namespaces) with { Properties = new BranchFreeProperty(property) };

        Assert.Equal(intercepts, project.Generate().ContainsKey(InterceptorFile));
        (intercepts ? project : project.Unmarked()).AssertInterceptsMarked();
    }

    [Fact]
    public void NoFileWithoutThePackagesSettings() => AssertNoFile(Plain with { ParseOptions = new(LanguageVersion.CSharp12) });

    [Fact]
    public void NoFileInAnUnoptimizedBuild() =>
        AssertNoFile(Plain with { Options = Plain.Options.WithOptimizationLevel(OptimizationLevel.Debug) });

    [Fact]
    public void NoFileWithoutACall() => AssertNoFile(Of(Labeler("step")));

    [Fact]
    public void StrictSettingsFindNothingToWarnOf() => (Plain with
    {
        Sources = [.. Plain.Sources, "[assembly: CLSCompliant(true)]"],
        ParseOptions = Plain.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose),
    }).AssertInterceptsMarked();

    [Fact]
    public void AnotherGeneratorKeepsItsCall() =>
        Plain.Listing($"Theirs;{Ours}").Unmarked().AssertInterceptsMarked(OtherGenerator.Writing(TheirInterceptorOfAbs));

    [Fact]
    public void AnInterceptorInTheSourceKeepsItsCall()
    {
        Project project = Of(Labeler($"Math.Abs(step) + {Marker}Math.Max(step, 0)")).Listing($"Theirs;{Ours}");
        string theirs = TheirInterceptorOfAbs(project.Compilation());

        (project with { Sources = [.. project.Sources, theirs], Properties = new BranchFreeProperty("true") })
            .AssertInterceptsMarked();
    }

    [Fact]
    public async Task AFriendAssemblyHasInterceptorsOfItsOwn()
    {
        const string Grant = """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Compiled")]""";
        const string Helper = "static class TheirHelper { public static int A(int step) => /*twin*/Math.Abs(step); }";
        Project friend = Of(Grant, Helper, Labeler("TheirHelper.A(step)", name: "Theirs")) with { Name = "Friend" };
        friend.AssertInterceptsMarked();

        Project user = Of(Labeler($"TheirHelper.A({Marker}Math.Abs(step))"));
        (user with { References = [.. user.References, (await friend.Build()).Reference] }).AssertInterceptsMarked();

        // An editor refers to the other project's source instead.
        friend.Generate(out Compilation source);
        (user with { References = [.. user.References, source.ToMetadataReference()] }).AssertInterceptsMarked();
    }

    [Fact]
    public void AHalfTypedLabelerDoesNotStopTheGenerator()
    {
        string typed = Labeler("Math.Max(A(step), new H(step).B)", "int A(int step) => gray.Sum(g => int.Abs(g));");
        const string Helper = "record H(int A) { public int B => Math.Clamp(A, 0, 9); }";
        string whole = Labeler("Math.Abs(step)", name: "Whole");

        foreach (var token in SyntaxFactory.ParseTokens(typed).Select(token => token.Span))
            Assert.Contains("Whole.Cost", Of(typed.Remove(token.Start, token.Length), Helper, whole).Generate()[InterceptorFile]);
    }

    private static void AssertNoFile(Project project) => Assert.StartsWith("Host.", Assert.Single(project.Generate()).Key);

    private static string TheirInterceptorOfAbs(Compilation compilation)
    {
        SyntaxTree file = compilation.SyntaxTrees.First();
        var call = file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Single(call => call.Expression.ToString() == "Math.Abs");
        return $$"""
            namespace Theirs
            {
                static class Calls
                {
                    {{compilation.GetSemanticModel(file).GetInterceptableLocation(call)!.GetInterceptsLocationAttributeSyntax()}}
                    public static int Abs(int value) => 7;
                }
            }

            namespace System.Runtime.CompilerServices
            {
                class InterceptsLocationAttribute : Attribute { public InterceptsLocationAttribute(int version, string data) { } }
            }
            """;
    }
}
