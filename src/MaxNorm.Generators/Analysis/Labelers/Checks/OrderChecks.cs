using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Compares the axes by which a labeler's members read their arrays, with each other and with the grid.</summary>
internal static class OrderChecks
{
    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        // A member that reads one cell both ways may transpose on purpose.
        var transposed = labeler.Members.SelectMany(member => member.Reads.GroupBy(read => (read.Array, read.Cells)))
            .Where(reads => reads.Select(Order).Distinct().Count() > 1)
            .Select(reads => reads.Key.Array)
            .ToList();
        var reads = labeler.Members.SelectMany(member => member.Reads)
            .Where(read => read is { HasEachAxisOnce: true, Cells: not 3 })
            .Where(read => read.Indices.All(index => index.Terms.Count == 0 || index.Offset is not null))
            .ToList();

        bool disagrees = false;
        foreach (var ofOneArray in reads.GroupBy(read => (read.Array, Order(read).Length)))
            disagrees |= Compare(labeler, [.. ofOneArray], isSure: !transposed.Contains(ofOneArray.Key.Array), verdicts);

        // Image libraries put x first and arrays do not, so only arrays are compared with each other.
        if (!disagrees)
            Compare(labeler, reads.FindAll(IsPlainArray), isSure: false, verdicts);
        CheckDepth(labeler, reads, verdicts);
    }

    // A cell's index goes by rows.
    private static string Order(ArrayRead read) => read.Axes switch
    {
        "Index" => "YX",
        var axes when read.Indices.Count == 1 => axes.Replace("Z", ""),
        var axes => axes,
    };

    private static bool IsPlainArray(ArrayRead read) =>
        read is { Step.Operation: IArrayElementReferenceOperation, Terms.Count: 2, Indices.Count: > 1 };

    private static bool Compare(LabelerReading labeler, List<ArrayRead> reads, bool isSure, Verdicts verdicts)
    {
        // A pairwise member reads twice, and is no more likely to be right for that.
        int Votes(IEnumerable<ArrayRead> order) => labeler.Members.Count(member => member.Reads.Any(order.Contains));

        var orders = reads.GroupBy(Order)
            .OrderByDescending(Votes)
            .ThenByDescending(order => order.Key, StringComparer.Ordinal)
            .ToList();
        if (orders is not [var usual, var next, ..])
            return false;

        var model = usual.First();
        foreach (var read in orders.Skip(1).SelectMany(order => order))
        {
            bool isCertain = isSure && Votes(usual) > Votes(next) && read.Step.Call is null;
            string other = read.Array == model.Array ? "elsewhere" : $"'{model.Holder?.Name}'";
            var fixData = isCertain && Reordering(read, model) is { } order ? FixData.Of(FixData.Order, order) : null;
            object[] words = [read.Holder?.Name ?? "", read.Order(), other, model.Order()];
            verdicts.ReportFixable(Rules.TwoOrders, isSure, read.Step.Site.GetLocation(), fixData, words);
        }

        return true;
    }

    /// <summary>For each of the model's indices, the number of the read's index that belongs there.</summary>
    private static string? Reordering(ArrayRead read, ArrayRead model)
    {
        var sources = model.Indices.Select((index, place) => index.Terms is [var only] ? read.DimensionOf(only.Axis) : place)
            .ToList();
        bool isReordering = read.Indices.Count > 1
            && sources.OrderBy(source => source).SequenceEqual(Enumerable.Range(0, read.Indices.Count));
        return isReordering ? string.Concat(sources) : null;
    }

    private static void CheckDepth(LabelerReading labeler, List<ArrayRead> reads, Verdicts verdicts)
    {
        var depths = labeler.Members.SelectMany(member => member.Method?.Operations ?? [])
            .Where(part => part is IPropertyReferenceOperation { Property.Name: "Z" } axis && axis.Instance?.Type.IsCell() == true)
            .Select(part => part.Syntax)
            .Concat(reads.Where(read => read.Axes.Contains('Z')).Select(read => read.Step.Site));
        if (!labeler.Model.Is3D && depths.FirstOrDefault() is { } depth)
        {
            verdicts.Report(
                Rules.AxesDoNotFit, depth.GetLocation(), "Z is always 0 in a 2D labeler; for a volume use Neighborhood.Six");
        }

        // A map of one slice may serve all of them, but a cut that never sees the volume is odd.
        foreach (var pair in labeler.Pairs.Where(pair => labeler.OffsetsOf(pair).Any(offset => offset.Z != 0)))
        {
            if (pair.Reads is [var first, ..] && pair.Reads.All(read => read.Axes is "YX" or "XY") && !depths.Any())
            {
                verdicts.Report(
                    Rules.AxesDoNotFit, first.Step.Site.GetLocation(), "Without Z this reads the same slice at every depth; add it");
            }
        }
    }
}
