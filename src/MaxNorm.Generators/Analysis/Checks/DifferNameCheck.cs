using System.Text.RegularExpressions;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds a <c>differ</c> parameter whose name says that the labels agree.</summary>
internal static class DifferNameCheck
{
    private static readonly Regex Word = new("[A-Z]+(?![a-z])|[A-Z]?[a-z]+");

    private static readonly HashSet<string> Agreeing = new(StringComparer.OrdinalIgnoreCase)
    {
        "same", "equal", "equals", "eq", "agree", "agrees", "agreement", "alike", "match", "matches", "matching", "identical", "similar",
        "together", "joined", "connected", "uncut",
    };

    private static readonly HashSet<string> Differing =
        new(StringComparer.OrdinalIgnoreCase) { "differ", "differs", "different", "diff", "cut", "split", "apart" };

    private static readonly HashSet<string> Negations =
        new(StringComparer.OrdinalIgnoreCase) { "not", "no", "non", "un", "dis", "mis", "dont", "isnt", "arent" };

    public static void Run(MarkedMethod cost, Reporter reporter)
    {
        if (cost is not { Form: CostForm.Differ, Labels: [{ Name: not "differ" } parameter] })
            return;

        var words = Word.Matches(parameter.Name).Cast<Match>().Select(word => word.Value).ToList();
        var (agrees, differs) = (words.Any(Agreeing.Contains), words.Any(Differing.Contains));
        if (agrees != differs && agrees != words.Any(Negations.Contains))
            reporter.Report(Rules.OppositeName, parameter.NameLocation(), parameter.Name);
    }
}
