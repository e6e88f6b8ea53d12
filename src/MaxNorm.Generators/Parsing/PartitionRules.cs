using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Parsing;

/// <summary>Holds a partition's members to what makes sense where the solver makes up the labels.</summary>
internal static class PartitionRules
{
    /// <summary>The type of every partition's labels.</summary>
    public static LabelType Parse(IEnumerable<Mark> marks, MemberParser members, Reporter reporter)
    {
        foreach (var mark in marks.GroupBy(mark => (mark.Member, mark.Role)).Select(group => group.First()))
        {
            var (location, name) = (mark.Member.NameLocation(), mark.Member.Name);
            if (mark.Role == Role.Unary)
                reporter.Report(Rules.PartitionWithUnary, location, name);
            else if (mark.Role == Role.Pairwise && IsGeneral(members.ParseCost(mark)))
                reporter.Report(Rules.PartitionNeedsSymmetry, location, name);
            else if (mark.Role == Role.Seed && Signature.Of(mark) is { } seed && !IsInt(seed.Label))
                reporter.Report(Rules.PartitionSeedType, location, name, seed.ValueType);
        }

        return new LabelType("int", "public");
    }

    private static bool IsInt(ITypeSymbol? label) => label?.SpecialType == SpecialType.System_Int32;

    // A constant table of the wrong length has its own error.
    private static bool IsGeneral(CostMember? cost) =>
        cost is not (null or { Form: CostForm.Constant, Constants.Count: not 4 }) && !cost.IsSymmetric;
}
