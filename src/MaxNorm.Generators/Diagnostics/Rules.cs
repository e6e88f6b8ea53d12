using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

/// <summary>Every diagnostic of the package. Each has an entry in docs/diagnostics.md.</summary>
internal static partial class Rules
{
    private const string Category = "MaxNorm";

    // An error stands for code that was not generated, so hiding it would only hide the reason.
    private static DiagnosticDescriptor Error(string id, string title, string message, params string[] tags) =>
        Rule(id, title, message, DiagnosticSeverity.Error, [WellKnownDiagnosticTags.NotConfigurable, .. tags]);

    private static DiagnosticDescriptor Warning(string id, string title, string message) =>
        Rule(id, title, message, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Suggestion(string id, string title, string message) =>
        Rule(id, title, message, DiagnosticSeverity.Info);

    // Editors open only web addresses as help links, and the manual has none. So the description says where the entry is.
    private static DiagnosticDescriptor Rule(
        string id, string title, string message, DiagnosticSeverity severity, params string[] tags)
    {
        string description = $"For an example, see {id} in docs/diagnostics.md, inside the MaxNorm package. "
            + "The command 'dotnet nuget locals global-packages --list' prints the folder that holds your packages.";
        return new(id, title, message, Category, severity, isEnabledByDefault: true, description, customTags: tags);
    }
}
