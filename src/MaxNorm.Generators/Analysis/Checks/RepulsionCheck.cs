using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds a method of a labeler with many labels that never costs more broken than kept, and can cost less.</summary>
/// <remarks>A partition may have one.</remarks>
internal static class RepulsionCheck
{
    public static void Run(MarkedMethod cost, IReadOnlyList<Entry?> entries, Reporter reporter)
    {
        if (cost.Form is CostForm.Differ or CostForm.Preference
            && entries is [{ Fault: null, Range: var kept }, { Fault: null, Range: var broken }]
            && broken.Max <= kept.Min
            && broken.Min < kept.Max
            && !GridAttribute.DeclaresPartition(cost.Symbol.ContainingType)
            && Mark.In(cost.Symbol.ContainingType).Any(mark => Signature.Of(mark)?.Label is not null))
        {
            reporter.Report(Rules.MethodRepels, cost.Symbol.NameLocation(), cost.Symbol.Name, Words.Range(broken), Words.Range(kept));
        }
    }
}
