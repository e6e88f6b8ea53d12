using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static MaxNorm.Generators.Tests.Hosts.Known;

namespace MaxNorm.Generators.Tests.Hosts;

/// <summary>Settings beyond those that every <see cref="Project"/> has.</summary>
public class BuildSettingTests
{
    private const string Source = $$"""
        /// <summary>A labeler.</summary>
        {{Known.Attribute}}
        public partial class Host { {{Members}} }
        """;

    private static readonly Project Plain = new(Source, Harness("new Host()"));

    [Fact]
    public Task OverflowChecks() => Run(Plain with { Options = Plain.Options.WithOverflowChecks(true) });

    [Fact]
    public Task NoOptimization() => Run(Plain with { Options = Plain.Options.WithOptimizationLevel(OptimizationLevel.Debug) });

    [Fact]
    public Task DocumentationOutput() => Run(Plain with { ParseOptions = Plain.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose) });

    [Fact]
    public Task NullableOff() => Run(Plain with { Options = Plain.Options.WithNullableContextOptions(NullableContextOptions.Disable) });

    [Fact]
    public Task PreviewLanguage() => Run(Plain with { ParseOptions = Plain.ParseOptions.WithLanguageVersion(LanguageVersion.Preview) });

    [Fact]
    public Task ClsCompliance() => Run(Plain with { Sources = [.. Plain.Sources, "[assembly: System.CLSCompliant(true)]"] });

    [Fact]
    public void ACompilerWithoutTheInterceptorApiGetsOnlyTheSolver()
    {
        var project = new Project("""
            [MaxNorm.GridLabeler(MaxNorm.Neighborhood.Four)]
            partial class Host
            {
                [MaxNorm.Pairwise] int Cut(MaxNorm.Cell p, MaxNorm.Cell q, bool differ) => differ ? System.Math.Abs(p.X) : 0;
            }
            """);
        CSharpParseOptions enabled = project.ParseOptions.WithFeatures([new("InterceptorsNamespaces", "MaxNorm.Interceptors")]);

        Assert.StartsWith("Host.", Assert.Single((project with { ParseOptions = enabled }).Generate()).Key);
    }

    [Fact]
    public async Task AFriendAssemblyWithLabelersOfItsOwn()
    {
        BuiltAssembly friend = await new Project(
            $"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Compiled")]
            [MaxNorm.GridLabeler(MaxNorm.Neighborhood.Four)]
            partial class Theirs {"{"} [MaxNorm.Pairwise] static System.ReadOnlySpan<int> Agree => [0, 1, 1, 0]; {"}"}
            """)
        { Name = "Friend" }.Build();

        string usesFriend = "static class User { public static long Bytes => Theirs.WorkspaceBytes(new(1, 1)); }";
        (await (Plain with { Sources = [.. Plain.Sources, usesFriend], References = [.. Plain.References, friend.Reference] }).Build()).Run(friend);
    }

    [Fact]
    public void AHalfTypedDeclarationLeavesItsNeighborAlone()
    {
        const string Typed = """
            using MaxNorm;
            [GridLabeler(Neighborhood.Six, Wrap = Axes.Z, Width = 2, Height = 2, Depth = 2)]
            partial record Other<T>(int[] Gray)
            {
                [Unary] UnaryTable<float> Data(in Cell p) => new(Gray[p.Index], 0);
                [Pairwise(2, -1)] static System.ReadOnlySpan<float> Far => [0, 1, float.MaxValue, 0];
                [Pairwise] float Cut(Cell p, Cell q, bool differ) => differ ? p.X : 0;
                [Seed] bool? Sure(Cell p) => null;
            }
            """;
        var (name, text) = Assert.Single(new Project(Source).Generate());

        foreach (var token in SyntaxFactory.ParseTokens(Typed).Select(token => token.Span))
        {
            Assert.Equal(text, new Project(Typed[..token.Start], Source).Generate()[name]);
            Assert.Equal(text, new Project(Typed.Remove(token.Start, token.Length), Source).Generate()[name]);
        }
    }

    private static async Task Run(Project project) => (await project.Build()).Run();
}
