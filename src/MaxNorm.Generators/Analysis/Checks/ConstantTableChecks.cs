using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Judges a constant table.</summary>
internal static class ConstantTableChecks
{
    public static void Run(ISymbol table, IReadOnlyList<CostConstant> entries, Reporter reporter)
    {
        bool Ignores(int bit) => Enumerable.Range(0, entries.Count).All(entry => entries[entry].CompareTo(entries[entry & ~bit]) == 0);

        var first = entries[0];
        double? floating = first.Type.Kind == NumberKind.Floating ? BitConverter.Int64BitsToDouble(first.Bits) : null;
        if (!Ignores(0b11))
        {
            if (entries.Count == 4 && (Ignores(0b10) || Ignores(0b01)))
                reporter.Report(Rules.IgnoredLabel, table.NameLocation(), Words.IgnoredInTable(label: Ignores(0b10) ? 0 : 1));
        }
        else if (floating is double.PositiveInfinity or double.NegativeInfinity)
        {
            reporter.Report(Rules.InfiniteTable, table.NameLocation(), table.Name);
        }
        else
        {
            reporter.Report(Rules.FlatTable, table.NameLocation(), table.Name, floating is { } number ? Words.Number(number) : first.ToString());
        }
    }
}
