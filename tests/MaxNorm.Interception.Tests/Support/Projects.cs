using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Interception.Tests;

/// <summary>Makes projects that allow our interceptors, and asks the compiler what became of their calls.</summary>
internal static partial class Projects
{
    public const string Ours = "MaxNorm.Interceptors";
    public const string InterceptorFile = "Interceptors.MaxNorm.g.cs";

    /// <summary>A comment that stands before each call that a test expects to be intercepted.</summary>
    public const string Marker = "/*twin*/";

    private const string Usings = """
        global using System;
        global using System.Linq;
        global using System.Linq.Expressions;
        global using MaxNorm;
        """;

    public static Project Of(params string[] sources) => new Project([.. sources, Usings]).Listing($";{Ours}");

    /// <summary>A labeler whose cut costs an expression, in which <c>step</c> is an <c>int</c>.</summary>
    public static string Labeler(string cost, string members = "", string name = "Host") => $$"""
        [GridLabeler(Neighborhood.Four)]
        partial class {{name}}(int[] gray)
        {
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? Cost(gray[p.Index] - gray[q.Index]) : 0;
            int Cost(int step) => {{cost}};
            {{members}}
        }
        """;

    /// <summary>Sets the project's <c>InterceptorsNamespaces</c>.</summary>
    public static Project Listing(this Project project, string namespaces) =>
        project with { ParseOptions = project.ParseOptions.WithFeatures([new("InterceptorsNamespaces", namespaces)]) };

    public static Project Unmarked(this Project project) =>
        project with { Sources = [.. project.Sources.Select(source => source.Replace(Marker, "", StringComparison.Ordinal))] };

    /// <summary>Asserts that the project compiles without warnings, and that we intercept just the marked calls.</summary>
    public static void AssertInterceptsMarked(this Project project, params ISourceGenerator[] others)
    {
        project.Driver().AddGenerators([.. others])
            .RunGeneratorsAndUpdateCompilation(project.Compilation(), out Compilation output, out var failures);
        using var image = new MemoryStream();
        Project.AssertSilent(failures.Concat(output.Emit(image).Diagnostics));

        foreach (SyntaxTree file in output.SyntaxTrees.Take(project.Sources.Length))
        {
            SemanticModel model = output.GetSemanticModel(file);
            IEnumerable<int> intercepted = file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
                .Where(call => model.GetInterceptorMethod(call)?.ContainingNamespace.ToString() == Ours)
                .Select(call => call.SpanStart);
            IEnumerable<int> marked = Markers().Matches(file.ToString()).Select(match => match.Index + match.Length);
            Assert.Equal(marked.Select(Describe), intercepted.Select(Describe));

            string Describe(int start) => $"{start}: {file.ToString()[start..].Split('\n')[0]}";
        }
    }

    [GeneratedRegex(@"/\*twin\*/")]
    private static partial Regex Markers();
}
