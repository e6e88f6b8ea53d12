using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds a unary member that gives a label's probability as its cost. Only a name can tell that a number is one.</summary>
internal static class ProbabilityCheck
{
    private static readonly string[] Stems = ["prob", "confiden", "likelihood", "softmax"];

    /// <summary>The name of the array that a datum is from, if that says that it is a probability.</summary>
    public static string? NameOf(Value datum, MemberReading member) =>
        datum.IsFloating
        && member.Reads.FirstOrDefault(read => read.Step.Result == datum)?.Holder?.Name is { } name
        && Stems.Any(stem => name.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0)
        && name.IndexOf("log", StringComparison.OrdinalIgnoreCase) < 0
            ? name
            : null;

    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        if (labeler.Unary is not { Entries: [var first, var second] } unary)
            return;

        var probe = new Probe([first, second], labeler.Cancellation);
        if (probe.Data.FindAll(datum => NameOf(datum, unary) is not null) is not [var probability])
            return;

        Interval SecondAt(double chance) => Probe.Range(second, probe.Choose(leaf => leaf == probability ? Interval.Of(chance) : null));

        // A table's second entry is the cost of true, and a preference's is that of every other label than its own.
        var (unlikely, likely) = (SecondAt(0.25), SecondAt(0.75));
        bool isPreference = unary.Signature.Form == CostForm.Preference;
        if (unlikely.HasNumbers && likely.HasNumbers && (isPreference ? likely.Max < unlikely.Min : likely.Min > unlikely.Max))
        {
            string effect = isPreference ? "its label count for less" : "true dearer";
            verdicts.Report(Rules.LikelyIsDear, unary.Location, unary.Name, effect, NameOf(probability, unary)!);
        }
    }
}
