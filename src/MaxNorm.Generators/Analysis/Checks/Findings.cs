using System.Collections.Immutable;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Reports a piece of code once, however many paths and checks find fault with it.</summary>
internal sealed class Findings(Reporter reporter)
{
    private readonly HashSet<SyntaxNode> blamed = [];

    public bool Any => blamed.Count > 0;

    public bool Has(SyntaxNode site) => blamed.Contains(site);

    public void Report(DiagnosticDescriptor rule, SyntaxNode site, Dictionary<string, string?> fixData, params object[] arguments)
    {
        if (blamed.Add(site))
            reporter.ReportFixable(rule, site.GetLocation(), fixData.ToImmutableDictionary(), arguments);
    }
}
