using System.Collections.Immutable;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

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
        if (context.ContainingSymbol is not IMethodSymbol method || WellFormedCost(method) is not var (mark, signature))
            return;

        var cost = new CostMethod(method, mark.Role, signature.Form, [.. context.Operation.Descendants()], context.CancellationToken);
        if (cost.Walk().Any(operation => operation is IInvalidOperation) || context.Operation.Syntax.ContainsDiagnostics)
            return;

        var reporter = new Reporter(context.ReportDiagnostic);
        AllocationChecks.Run(cost, reporter);

        // An impure method stands for no one table.
        if (PurityChecks.Run(cost, reporter))
            new TableChecks(cost, context.GetControlFlowGraph(), reporter).Run();
    }

    private static void AnalyzeProperty(SymbolAnalysisContext context)
    {
        if (WellFormedCost(context.Symbol) is not var (mark, signature))
            return;

        var errors = new Reporter(listener: null);
        var entries = ConstantTableParser.Parse(mark, signature.ValueType, context.Compilation, errors, context.CancellationToken);
        if (errors.HasErrors || entries.Any(entry => entry.CompareTo(entries[0]) != 0))
            return;

        bool isInfinite = entries[0].Type.Kind == NumberKind.Floating && double.IsInfinity(BitConverter.Int64BitsToDouble(entries[0].Bits));
        context.ReportDiagnostic(Diagnostic.Create(isInfinite ? Rules.InfiniteTable : Rules.FlatTable, mark.Member.NameLocation(), mark.Member.Name));
    }

    private static (Mark Mark, Signature Signature)? WellFormedCost(ISymbol member) =>
        Mark.On(member).FirstOrDefault(mark => mark.IsCost) is { } mark
        && member.ContainingType.IsLabeler()
        && Signature.Of(mark) is { } signature
        && signature.ValueType.AsCostType() is not null
            ? (mark, signature)
            : null;
}
