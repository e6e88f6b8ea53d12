using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds a labeler without seeds whose answer is all false, whatever the data.</summary>
internal static class AnswerCheck
{
    private enum Leaning
    {
        Unknown,
        Flat,

        /// <summary>No entry is ever cheaper than the one whose labels are all false.</summary>
        ToFalse,
    }

    // If all-false is a cheapest entry of every table, no level that is forbidden rules it out, and the solver prefers false.
    public static void Run(LabelerReading labeler, ProjectUses uses, Verdicts verdicts)
    {
        // A partition whose terms all attract is of use: its regions are the connected components.
        if (labeler.Seed is not null || labeler.Model.IsPartition)
            return;

        if (!IsAllFalse(labeler, cost => cost.Entries) || uses.ListsProblem(labeler))
            return;

        if (labeler.Unary is { } unary)
        {
            verdicts.Report(Rules.NeverPrefersTrue, unary.Location, unary.Name, labeler.Type.Name);
            return;
        }

        // Pins may be added where we cannot see them, so a warning must not reach further than the released one did.
        bool isSure = !uses.MayBePinnedElsewhere(labeler) || IsAllFalse(labeler, cost => cost.PlainEntries());
        verdicts.Report(Rules.AllFalse, isSure, labeler.Type.NameLocation(), labeler.Type.Name);
    }

    private static bool IsAllFalse(LabelerReading labeler, Func<MemberReading, IReadOnlyList<Entry>?> entriesOf)
    {
        var costs = labeler.Members.Where(member => member.Role != Role.Mask);
        var leanings = costs.Select(cost => LeaningOf(cost, entriesOf(cost))).ToList();
        return leanings.Contains(Leaning.ToFalse) && !leanings.Contains(Leaning.Unknown);
    }

    private static Leaning LeaningOf(MemberReading cost, IReadOnlyList<Entry>? entries) => cost.Signature.Form switch
    {
        CostForm.Preference => Leaning.Unknown,
        CostForm.Constant => Judge(cost.Constants, (x, y) => x.CompareTo(y) == 0, (x, y) => x.CompareTo(y) < 0),
        _ => Judge(entries, (first, other) => first.Value == other.Value, (first, other) => first.Range.Max <= other.Range.Min),
    };

    private static Leaning Judge<T>(IReadOnlyList<T>? entries, Func<T, T, bool> isSame, Func<T, T, bool> isNoDearer) => entries switch
    {
        null => Leaning.Unknown,
        _ when entries.All(entry => isSame(entries[0], entry)) => Leaning.Flat,
        _ => entries.All(entry => isSame(entries[0], entry) || isNoDearer(entries[0], entry)) ? Leaning.ToFalse : Leaning.Unknown,
    };
}
