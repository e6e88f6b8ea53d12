using System.Text;

namespace MaxNorm.Inspection;

/// <summary>Lays a report out for a console.</summary>
internal static class ReportText
{
    private const int Columns = 100;
    private const int MostLabels = 6;

    public static string Of(Survey survey, IReadOnlyList<MemberReport> members, IReadOnlyList<Finding> findings)
    {
        List<(string Name, string Figures)> rows = [];
        if (survey.Labeler.Mask is { } mask)
            rows.Add(("Masked", Gap(survey, mask) ?? Words.Percent(survey.Cells.Masked, survey.Size.CellCount)));
        if (survey.Labeler.Seed is { } seed) rows.Add(("Seeds", Gap(survey, seed) ?? Counts(survey, survey.Cells.Seeds)));
        rows.AddRange(members.Select(member => (member.Name, Figures(member))));
        if (survey.Answer is { } answer) rows.Add(("Labels", Counts(survey, answer.CellsByLabel)));

        int width = rows.Max(row => row.Name.Length);
        List<string> lines = [$"{survey.Labeler.Name} on {survey.Size}"];
        lines.AddRange(rows.Select(row => $"  {row.Name.PadRight(width)}  {row.Figures}"));
        lines.Add("");
        lines.AddRange(findings.Count == 0 ? ["Nothing looks wrong."] : findings.SelectMany(found => Wrap(found.ToString())));
        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>What to print in place of a member's figures if they are incomplete; null if they are whole.</summary>
    public static string? Gap(Survey survey, InspectedMember member)
    {
        if (survey.HasThrown(member)) return "threw";
        return survey.Labeler.Mask is { } mask && survey.HasThrown(mask) ? "not asked" : null;
    }

    public static string Figures(MemberReport member)
    {
        if (member.Gap is { } gap) return gap;
        if (member.Terms == 0) return "no terms";

        var (attracts, repels) = member.Form == MemberForm.Unary ? ("for true", "for false") : ("attract", "repel");
        return $"{Words.Count(member.Terms, "term")}, cost {Words.Range(member.Lowest, member.Highest)}; "
            + $"{Words.Percent(member.TieShare)} tie, {Words.Percent(member.AttractShare)} {attracts}, "
            + $"{Words.Percent(member.RepelShare)} {repels}";
    }

    private static string Counts(Survey survey, Dictionary<uint, int> cellsByLabel)
    {
        if (cellsByLabel.Count == 0) return "none";

        IEnumerable<string> largest = cellsByLabel.OrderByDescending(label => label.Value).ThenBy(label => label.Key)
            .Take(MostLabels)
            .OrderBy(label => label.Key)
            .Select(label => $"{survey.Labeler.NameOf(label.Key)} on {Words.Count(label.Value, "cell")}");
        int rest = cellsByLabel.Count - MostLabels;
        return string.Join(", ", largest) + (rest > 0 ? $", and {Words.Count(rest, "more label")}" : "");
    }

    private static IEnumerable<string> Wrap(string paragraph)
    {
        var line = new StringBuilder();

        // A number stays on one line with its percent sign.
        foreach (string word in paragraph.ReplaceLineEndings(" ").Replace(" %", "\0").Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length + 1 >= Columns)
            {
                yield return line.ToString();
                line.Clear().Append(' ');
            }

            line.Append(line.Length > 0 ? " " : "").Append(word.Replace("\0", " %"));
        }

        yield return line.ToString();
    }
}
