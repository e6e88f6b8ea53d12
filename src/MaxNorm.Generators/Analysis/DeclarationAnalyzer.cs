using System.Collections.Immutable;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Analysis;

/// <summary>Says why the generator emits nothing for a declaration, by running the generator's own parser.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.NotPartial,
        Rules.CannotHoldLabeler,
        Rules.MemberClash,
        Rules.OutsideLabeler,
        Rules.ToolchainTooOld,
        Rules.InvalidAttribute,
        Rules.NoTerms,
        Rules.UnknownForm,
        Rules.UnsupportedCostType,
        Rules.MixedCostTypes,
        Rules.DuplicateMember,
        Rules.TableLength,
        Rules.TableNotConstant,
        Rules.TableNaN,
        Rules.UnsupportedLabelType,
        Rules.MixedLabelTypes,
        Rules.NotSymmetric,
        Rules.TableRepels,
        Rules.FixedSizeWithManyLabels,
        Rules.HiddenByOverload,
        Rules.EvenTiesNeedSymmetry,
        Rules.EvenTiesWithFixedSize,
        Rules.PartitionNeedsSymmetry,
        Rules.PartitionWithUnary,
        Rules.PartitionSeedType,
        Rules.PartitionWithEvenTies,
        Rules.PartitionWithFixedSize,
        Rules.PartitionWithoutTerms,
        Rules.ZeroOffset,
        Rules.RepeatedOffset,
        Rules.MirroredOffset,
        Rules.OffsetPastLimit,
        Rules.OffsetWithoutCost,
        Rules.MissingAxis,
        Rules.InvalidFixedSize,
        Rules.FixedSizeTooLarge,
        Rules.UnusedPairwise);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A labeler that some tool wrote needs its errors as much as any other.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
        context.RegisterSyntaxNodeAction(
            AnalyzeNestedFunction,
            SyntaxKind.LocalFunctionStatement,
            SyntaxKind.ParenthesizedLambdaExpression);
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.IsLabeler())
        {
            LabelerParser.Parse(type, context.Compilation, ReportUnlessOnOuterType, context.CancellationToken);
            return;
        }

        var reporter = new Reporter(context.ReportDiagnostic);
        ReportStray(Mark.In(type), reporter);
        if (SurroundsLabeler(type))
            HostRules.CheckPartial(type, reporter);

        // An editor shows and fixes only what is reported inside the symbol in hand, so an outer type speaks for itself.
        void ReportUnlessOnOuterType(Diagnostic diagnostic)
        {
            if (diagnostic.Id != Rules.NotPartial.Id || type.Locations.Contains(diagnostic.Location))
                context.ReportDiagnostic(diagnostic);
        }
    }

    private static bool SurroundsLabeler(INamedTypeSymbol type) =>
        type.GetTypeMembers().Any(nested => nested.IsLabeler() || SurroundsLabeler(nested));

    private static void AnalyzeNestedFunction(SyntaxNodeAnalysisContext context)
    {
        var function = context.Node switch
        {
            LocalFunctionStatementSyntax { AttributeLists.Count: > 0 } local => context.SemanticModel.GetDeclaredSymbol(local, context.CancellationToken),
            LambdaExpressionSyntax { AttributeLists.Count: > 0 } lambda => context.SemanticModel.GetSymbolInfo(lambda, context.CancellationToken).Symbol,
            _ => null,
        };
        if (function is not null)
            ReportStray(Mark.On(function), new Reporter(context.ReportDiagnostic));
    }

    private static void ReportStray(IEnumerable<Mark> marks, Reporter reporter)
    {
        foreach (var mark in marks)
            reporter.Report(Rules.OutsideLabeler, mark.Attribute.GetLocation(), mark.Role);
    }
}
