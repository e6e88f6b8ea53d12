using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MaxNorm.Generators.Analysis;

/// <summary>Suggests even ties for a seeded labeler whose pairwise costs have so few values that ties must be common.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TieAnalyzer : DiagnosticAnalyzer
{
    private const int FewValues = 1 << 16;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.TiesAreCommon);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        var (type, cancellation) = ((INamedTypeSymbol)context.Symbol, context.CancellationToken);

        // "EvenTies = false" says that the user has thought about it.
        if (type.GetAttributes().FirstOrDefault(KnownTypes.IsGridLabeler) is not { } attribute
            || attribute.NamedArguments.Any(argument => argument.Key == GridAttribute.EvenTies))
            return;

        var marks = Mark.In(type).ToLookup(mark => mark.Role, mark => mark.Member);
        var pairs = marks[Role.Pairwise].Distinct(SymbolEqualityComparer.Default).ToList();
        bool isSeededCut = marks.Contains(Role.Seed) && pairs.Count > 0;
        if (!isSeededCut || !pairs.All(pair => HasFewValues(pair, context.Compilation, cancellation)))
            return;

        var model = LabelerParser.Parse(type, context.Compilation, report: null, cancellation);
        if (model is { Size: null, IsPartition: false } && model.PairMembers.All(cost => cost.IsSymmetric))
            context.ReportDiagnostic(Diagnostic.Create(Rules.TiesAreCommon, attribute.GetLocation(), type.Name));
    }

    private static bool HasFewValues(ISymbol member, Compilation compilation, CancellationToken cancellation) =>
        CostMark.Of(member)?.Signature switch
        {
            { Form: CostForm.Constant } => true,
            { Form: CostForm.Differ } signature => signature.ValueType.Special().IsNarrow()
                || (TableEvaluator.Evaluate(member, compilation, cancellation) is { } entries && entries.All(HasFewValues)),
            _ => false,
        };

    private static bool HasFewValues(Entry? entry) => entry is not null && entry.Exits.All(exit =>
        exit.Cost is not { } cost
            || (IsWhole(cost) && exit.Range.Max - exit.Range.Min <= FewValues)
            || ComesFromNarrowData(cost, seen: []));

    private static bool IsWhole(Value value) =>
        value.Type.IsInteger() || (value.Operator is Operator.Convert or Operator.Same && IsWhole(value.Operands[0]));

    // Values share operands, so each is looked at once. The first that is not narrow ends the search.
    private static bool ComesFromNarrowData(Value value, HashSet<Value> seen) => value switch
    {
        _ when !seen.Add(value) || value.Constant is not null => true,
        _ when value.Type.IsNarrow() || value.Type == SpecialType.System_Boolean => true,
        { Operator: Operator.Unknown } => false,
        { Operator: Operator.Same } => ComesFromNarrowData(value.Operands[0], seen),
        _ => value.Operands.All(operand => ComesFromNarrowData(operand, seen)),
    };
}
