using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Reports each place once. A warning of which a check is not sure is lowered to a suggestion.</summary>
internal sealed class Verdicts(Action<Diagnostic> report)
{
    private readonly HashSet<(string Rule, Location Place)> reported = [];

    public void Report(DiagnosticDescriptor rule, Location location, params object[] arguments) =>
        ReportFixable(rule, isSure: true, location, fixData: null, arguments);

    public void Report(DiagnosticDescriptor rule, bool isSure, Location location, params object[] arguments) =>
        ReportFixable(rule, isSure, location, fixData: null, arguments);

    public void ReportFixable(
        DiagnosticDescriptor rule,
        bool isSure,
        Location location,
        ImmutableDictionary<string, string?>? fixData,
        params object[] arguments)
    {
        var severity = isSure ? rule.DefaultSeverity : DiagnosticSeverity.Info;
        if (reported.Add((rule.Id, location)))
            report(Diagnostic.Create(rule, location, severity, additionalLocations: null, fixData, arguments));
    }
}
