using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Analysis;

/// <summary>Reads cost members for what is legal but almost surely wrong. Where it cannot tell, it says nothing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CostAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.AlwaysNaN,
        Rules.AlwaysThrows,
        Rules.MissingFromSwitch,
        Rules.FlatTable,
        Rules.InfiniteTable,
        Rules.IgnoredLabel,
        Rules.NotRepeatable,
        Rules.WritesState,
        Rules.Allocates,
        Rules.CastWraps,
        Rules.UnsignedDifference,
        Rules.DivisionIsZero,
        Rules.SelfComparison,
        Rules.OppositeName,
        Rules.ClampIsConstant,
        Rules.FailsOnOrdinaryData,
        Rules.CaretIsNoPower,
        Rules.CastDropsFraction,
        Rules.MethodRepels,
        Rules.CouldBeSymmetric);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(AnalyzeMethod, OperationKind.MethodBody);
        context.RegisterSymbolAction(AnalyzeProperty, SymbolKind.Property);
    }

    private static void AnalyzeMethod(OperationAnalysisContext context)
    {
        if (MarkedMethod.OfCost(context.ContainingSymbol, context.Operation, context.CancellationToken) is not { } cost)
            return;

        var reporter = new Reporter(context.ReportDiagnostic);
        DifferNameCheck.Run(cost, reporter);
        AllocationChecks.Run(cost, reporter);

        // An impure method stands for no one table.
        if (!PurityChecks.Run(cost, reporter))
            return;

        // A slip in the arithmetic is the better message for the flat or broken table that it causes.
        var entries = TableEvaluator.Evaluate(cost, context.GetControlFlowGraph());
        if (!ArithmeticChecks.Run(cost, entries, reporter) || cost.IsReplaceable)
            return;

        new TableChecks(cost, entries, reporter).Run();
        RepulsionCheck.Run(cost, entries, reporter);
    }

    private static void AnalyzeProperty(SymbolAnalysisContext context)
    {
        if (CostMark.Of(context.Symbol)?.Constants(context.Compilation, context.CancellationToken) is { } entries)
            ConstantTableChecks.Run(context.Symbol, entries, new Reporter(context.ReportDiagnostic));
    }
}
