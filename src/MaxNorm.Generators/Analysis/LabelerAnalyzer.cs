using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Labelers;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Analysis;

/// <summary>Reads all of a labeler's members together, for what shows only in its seeds, its mask or how its members combine.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LabelerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.AllFalse,
        Rules.NeverPrefersTrue,
        Rules.TiesAreCommon,
        Rules.AllSeeded,
        Rules.OneLabel,
        Rules.SettledTest,
        Rules.MaskKeepsTheWrongCells,
        Rules.DearEdges,
        Rules.CutTurnsNegative,
        Rules.OnlyRepels,
        Rules.SignedDifference,
        Rules.Outranked,
        Rules.TwoOrders,
        Rules.IndicesDisagree,
        Rules.AxesDoNotFit,
        Rules.LikelyIsDear);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var uses = new ProjectUses(start.Compilation);
            start.RegisterSymbolAction(visit => AnalyzeType(visit, uses), SymbolKind.NamedType);
        });
    }

    private static void AnalyzeType(SymbolAnalysisContext context, ProjectUses uses)
    {
        if (LabelerReading.Of((INamedTypeSymbol)context.Symbol, context.Compilation, context.CancellationToken) is not { } labeler)
            return;

        var verdicts = new Verdicts(context.ReportDiagnostic);
        AnswerCheck.Run(labeler, uses, verdicts);
        TieCheck.Run(labeler, verdicts);
        new SeedChecks(labeler, uses, verdicts).Run();
        MaskChecks.Run(labeler, verdicts);
        new CutChecks(labeler, verdicts).Run();
        new BalanceCheck(labeler, uses, verdicts).Run();
        ProbabilityCheck.Run(labeler, verdicts);
        OrderChecks.Run(labeler, verdicts);
        IndexChecks.Run(labeler, verdicts);
    }
}
