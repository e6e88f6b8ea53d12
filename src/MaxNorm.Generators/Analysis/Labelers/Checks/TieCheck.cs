using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Suggests even ties for a seeded labeler whose pairwise costs have so few values that ties must be common.</summary>
internal static class TieCheck
{
    private const int FewValues = 1 << 16;

    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        // "EvenTies = false" says that the user has thought about it.
        var attribute = labeler.Type.GetAttributes().First(KnownTypes.IsGridLabeler);
        if (attribute.NamedArguments.Any(argument => argument.Key == GridAttribute.EvenTies))
            return;

        var model = labeler.Model;
        bool isSeededCut = model is { Seed: not null, Size: null, IsPartition: false, Pairs.Count: > 0 };
        if (isSeededCut && model.PairMembers.All(cost => cost.IsSymmetric) && labeler.Pairs.All(HasFewValues))
            verdicts.Report(Rules.TiesAreCommon, attribute.GetLocation(), labeler.Type.Name);
    }

    private static bool HasFewValues(MemberReading pair) =>
        pair.Signature.Form == CostForm.Constant
        || pair.Signature.ValueType.Special().IsNarrow()
        || pair.Entries?.All(HasFewValues) == true;

    private static bool HasFewValues(Entry entry) => entry.Exits.All(exit =>
        exit.Result is not { } cost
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
