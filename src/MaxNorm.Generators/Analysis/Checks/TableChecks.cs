using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Judges the table that a pure cost method stands for.</summary>
internal sealed class TableChecks(MarkedMethod cost, IReadOnlyList<Entry?> entries, Reporter reporter)
{
    private readonly IMethodSymbol method = cost.Symbol;

    private IEnumerable<int> EntryNumbers => Enumerable.Range(0, cost.EntryCount);

    public void Run()
    {
        if (ReportBrokenEntries())
            return;

        var ignored = Enumerable.Range(0, cost.LabelCount).Where(IsIgnored).ToList();
        if (ignored.Count == cost.LabelCount)
            reporter.Report(entries[0]?.IsInfinite == true ? Rules.InfiniteTable : Rules.FlatTable, method.NameLocation(), method.Name, FlatCost());
        else if (ignored is [var inTable] && cost.Labels.Count == 0)
            reporter.Report(Rules.IgnoredLabel, method.NameLocation(), Words.IgnoredInTable(inTable));
        else if (ignored is [var label] && !IsDiscard(cost.Labels[label]))
            reporter.Report(Rules.IgnoredLabel, cost.Labels[label].NameLocation(), $"'{cost.Labels[label].Name}'");
        else if (cost.EntryCount == 4 && AreSame(0b00, 0b11) && AreSame(0b01, 0b10) && OwnsItsSignature())
            reporter.Report(Rules.CouldBeSymmetric, method.NameLocation(), method.Name);
    }

    private bool ReportBrokenEntries()
    {
        var broken = EntryNumbers.Where(number => entries[number]?.Fault is not null)
            .ToLookup(number => (entries[number]!.Fault!.Kind, entries[number]!.Fault!.Location));
        foreach (var sharers in broken)
        {
            var location = sharers.Key.Location;
            string labels = cost.Describe([.. sharers]);
            if (sharers.Key.Kind == ExitKind.Throw)
                reporter.Report(Rules.AlwaysThrows, location, method.Name, labels);
            else
                reporter.Report(sharers.Key.Kind == ExitKind.NoArm ? Rules.MissingFromSwitch : Rules.AlwaysNaN, location, labels);
        }

        return broken.Count > 0;
    }

    private string FlatCost() => entries[0]?.Range is { IsPoint: true } only ? Words.Number(only.Min) : "the same cost";

    private bool IsIgnored(int label) =>
        (cost.Labels.Count > 0 && !cost.Uses(cost.Labels[label]))
        || EntryNumbers.All(number => AreSame(number, number ^ cost.BitOf(label)));

    // A label that is named as a discard, such as _ or _1, is ignored on purpose.
    private static bool IsDiscard(IParameterSymbol label) => label.Name.All(letter => letter == '_' || char.IsDigit(letter));

    private bool AreSame(int first, int second) => entries[first] is { } known && known.Value == entries[second]?.Value;

    private bool OwnsItsSignature() =>
        !method.IsOverride
        && !method.ContainingType.AllInterfaces.Any(contract => !contract.GetMembers(method.Name).IsEmpty);
}
