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

        var leanings = labeler.Members.Where(member => member.Role != Role.Mask).Select(LeaningOf).ToList();
        if (leanings.Contains(Leaning.Unknown) || !leanings.Contains(Leaning.ToFalse) || uses.ListsProblem(labeler))
            return;

        if (labeler.Unary is { } unary)
            verdicts.Report(Rules.NeverPrefersTrue, unary.Location, unary.Name, labeler.Type.Name);
        else
            verdicts.Report(Rules.AllFalse, labeler.Type.NameLocation(), labeler.Type.Name);
    }

    private static Leaning LeaningOf(MemberReading cost) => cost.Signature.Form switch
    {
        CostForm.Preference => Leaning.Unknown,
        CostForm.Constant => Judge(cost.Constants, (x, y) => x.CompareTo(y) == 0, (x, y) => x.CompareTo(y) < 0),
        _ => Judge(cost.Entries, (first, other) => first.Value == other.Value, (first, other) => first.Range.Max <= other.Range.Min),
    };

    private static Leaning Judge<T>(IReadOnlyList<T>? entries, Func<T, T, bool> isSame, Func<T, T, bool> isNoDearer) => entries switch
    {
        null => Leaning.Unknown,
        _ when entries.All(entry => isSame(entries[0], entry)) => Leaning.Flat,
        _ => entries.All(entry => isSame(entries[0], entry) || isNoDearer(entries[0], entry)) ? Leaning.ToFalse : Leaning.Unknown,
    };
}
