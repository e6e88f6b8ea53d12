using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Diagnostics;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Runs the checks of the steps by which a cost is computed.</summary>
internal static class ArithmeticChecks
{
    /// <summary>Reports each slip, and returns whether there was none.</summary>
    public static bool Run(MarkedMethod cost, IReadOnlyList<Entry?> entries, Reporter reporter)
    {
        var findings = new Findings(reporter);
        var (operands, divisions, lostValues) = (new OperandChecks(cost, findings), new DivisionChecks(cost, findings), new LostValueChecks(cost, findings));
        var exits = entries.SelectMany(entry => entry?.Exits ?? []).ToList();
        operands.CheckText();
        divisions.CheckConstants();

        // What an operation always does is known only if every path was followed.
        if (entries.All(entry => entry is not null))
        {
            foreach (var runs in entries.SelectMany(entry => entry!.Steps()).GroupBy(step => (step.Site, step.Operation)))
            {
                cost.Cancellation.ThrowIfCancellationRequested();
                List<Step> all = [.. runs];
                operands.Check(all);
                divisions.Check(all);
                lostValues.Check(all);
            }
        }

        // One slip is likely to be the cause of the next.
        if (!findings.Any)
            new WrapChecks(cost, findings).Run(exits);
        if (!findings.Any)
            new FailureChecks(cost, findings).Run(exits);
        return !findings.Any;
    }
}
