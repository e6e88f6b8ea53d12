using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Interception;

/// <summary>Reads from a project's settings whether to intercept. The package's MaxNorm.targets passes them on.</summary>
internal static class InterceptionSettings
{
    /// <summary>The namespace of our interceptors. The compiler refuses them unless the project lists it.</summary>
    public const string Namespace = "MaxNorm.Interceptors";

    /// <summary>The project's <c>MaxNormBranchFreeMath</c>, or null if it has none.</summary>
    public static bool? Choice(AnalyzerConfigOptions options) =>
        options.TryGetValue("build_property.MaxNormBranchFreeMath", out string? text) && bool.TryParse(text, out bool choice)
            ? choice
            : null;

    public static bool Allow(Compilation compilation, bool? choice)
    {
        // An unoptimised build is for stepping and hot reload, which interceptors would disturb.
        if (compilation.Options.OptimizationLevel != OptimizationLevel.Release) return false;

        // Two interceptors of one call are an error, and a generator cannot see what another one emits. So where someone else
        // may intercept, we do only if the project asks for it. The SDK lists namespaces of its own, which leave Math alone.
        string[] listed = ListedNamespaces(compilation);
        return listed.Contains(Namespace) && (choice ?? listed.All(name => name == Namespace || IsOfTheSdk(name)));
    }

    private static bool IsOfTheSdk(string name) => name.StartsWith("Microsoft.", StringComparison.Ordinal);

    // All of a compilation's files have the same features.
    private static string[] ListedNamespaces(Compilation compilation) =>
        compilation.SyntaxTrees.First().Options.Features.TryGetValue("InterceptorsNamespaces", out string? list)
            ? [.. list.Split(';').Where(name => !string.IsNullOrWhiteSpace(name))]
            : [];
}
