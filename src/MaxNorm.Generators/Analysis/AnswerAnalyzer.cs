using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Analysis;

/// <summary>Finds labelers whose members are each in order, but whose answer is the same whatever the data.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AnswerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.AllFalse, Rules.NeverPrefersTrue);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var problems = new ProblemUses(start.Compilation);
            start.RegisterSymbolAction(visit => AnalyzeType(visit, problems), SymbolKind.NamedType);
        });
    }

    // If all-false is a cheapest entry of every table, no level that is forbidden rules it out, and the solver prefers false.
    private static void AnalyzeType(SymbolAnalysisContext context, ProblemUses problems)
    {
        var (type, cancellation) = ((INamedTypeSymbol)context.Symbol, context.CancellationToken);
        if (!type.IsLabeler() || Mark.In(type).ToList() is var marks && marks.Any(mark => mark.Role == Role.Seed))
            return;

        // A partition whose terms all attract is of use: its regions are the connected components.
        if (GridAttribute.DeclaresPartition(type))
            return;

        bool hasPreference = false;
        foreach (var member in marks.Where(mark => mark.IsCost).OrderBy(mark => mark.Role).Select(mark => mark.Member).Distinct(SymbolEqualityComparer.Default))
        {
            var leaning = Leanings.Of(member, context.Compilation, cancellation);
            if (leaning == Leaning.Unknown)
                return;
            hasPreference |= leaning == Leaning.ToFalse;
        }

        if (!hasPreference || LabelerParser.Parse(type, context.Compilation, report: null, cancellation) is null || problems.Include(type, cancellation))
            return;

        context.ReportDiagnostic(marks.FirstOrDefault(mark => mark.Role == Role.Unary)?.Member is { } unary
            ? Diagnostic.Create(Rules.NeverPrefersTrue, unary.NameLocation(), unary.Name, type.Name)
            : Diagnostic.Create(Rules.AllFalse, type.NameLocation(), type.Name));
    }
}
