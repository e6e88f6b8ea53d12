using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds indices within one member that look like a pasted line which was not changed all through.</summary>
internal static class IndexChecks
{
    public static void Run(LabelerReading labeler, Verdicts verdicts)
    {
        foreach (var member in labeler.Members)
        {
            foreach (var read in member.Reads.Where(read => read is { Terms: [var first, var second] } && first == second))
                Report(read.Step, $"This has {read.Terms[0].Axis} twice, so it reads a diagonal; use each axis once", verdicts);
            CheckInterleaving(member, verdicts);
        }

        foreach (var pair in labeler.Pairs)
        {
            var differences = pair.Steps.Where(step => step is { Result.Operator: Operator.Subtract, Operands.Count: 2 }).ToList();
            foreach (var read in pair.Reads.Where(read => read is { Cells: 3, HasEachAxisOnce: true }))
                CheckMixed(labeler, pair, read, differences, verdicts);
            foreach (var difference in differences.Where(difference => ComparesUnlike(difference, differences)))
                Report(difference, "The two cells are read with different arrays, channels or strides; read both alike", verdicts);
        }
    }

    // A stencil reads both sides of its cell. Only channels lie at the index and the two places after it.
    private static void CheckInterleaving(MemberReading member, Verdicts verdicts)
    {
        var flatReads = member.Reads.Where(read => read.Indices is [{ Terms: [{ Axis: "Index", Factor: 1, Settings: 0 }] }]);
        foreach (var reads in flatReads.GroupBy(read => (read.Array, read.Cells)))
        {
            if (reads.Select(read => read.Indices[0].Offset).Distinct().OrderBy(offset => offset).SequenceEqual([0, 1, 2]))
            {
                const string Message = "This reads channels from the cell's index on, which are other cells'; "
                    + "multiply the index by the number of channels";
                verdicts.Report(Rules.IndicesDisagree, isSure: false, reads.First().Step.Site.GetLocation(), Message);
            }
        }
    }

    // Walls between cells and the corners of a diagonal step are read with mixed coordinates too, but not in place of a cell.
    private static void CheckMixed(
        LabelerReading labeler, MemberReading pair, ArrayRead mixed, List<Step> differences, Verdicts verdicts)
    {
        // A member that takes each axis from another mix measures a field's change along each of them.
        if (pair.Reads.Any(read => MixesOtherwise(read, mixed)))
            return;

        var probe = new Probe(pair.Entries!, labeler.Cancellation);
        var others = pair.Reads.Where(read => read.Array == mixed.Array && !read.Terms.SequenceEqual(mixed.Terms)).ToList();
        if (others.Select(read => read.Cells).Distinct().Count() > 1)
            others = others.FindAll(read => ChannelsAt(read, probe).Intersect(ChannelsAt(mixed, probe)).Any());
        if (others.Select(read => read.Cells).Distinct().ToList() is not [var cell and not 3])
            return;

        bool isContrast = differences.Any(step =>
            step.Operands.Any(mixed.Gives) && others.Any(read => step.Operands.Any(read.Gives)));
        var strayAxes = mixed.Terms.Where(term => term.Cell == cell).Select(term => term.Axis).ToList();
        var offsets = labeler.OffsetsOf(pair);
        if (!offsets.Any(step => strayAxes.Any(axis => (axis == "X" ? step.X : axis == "Y" ? step.Y : step.Z) != 0)))
            return;

        bool asksDirection = probe.Coordinates.Count > 0;
        bool hasCounterpart = labeler.Pairs.SelectMany(other => other.Reads).Any(read => MixesOtherwise(read, mixed));
        bool isSure = isContrast && !asksDirection && !hasCounterpart;
        var (stray, meant) = (pair.Method!.Cells[cell - 1].Name, pair.Method.Cells[2 - cell].Name);
        var fixData = isSure && mixed.Step.Call is null ? FixData.Of(FixData.Cell, stray).Add(FixData.OtherCell, meant) : null;
        string message = $"This mixes the coordinates of '{stray}' and '{meant}', so it sees no contrast along {strayAxes[0]}; "
            + "read each cell with its own";
        verdicts.ReportFixable(Rules.IndicesDisagree, isSure, mixed.Step.Site.GetLocation(), fixData, message);
    }

    private static bool MixesOtherwise(ArrayRead read, ArrayRead mixed) =>
        read is { Cells: 3, HasEachAxisOnce: true }
        && read.Terms.Any(term => mixed.Terms.Any(other => other.Axis == term.Axis && other.Cell != term.Cell));

    private static IEnumerable<Channel> ChannelsAt(ArrayRead read, Probe probe) =>
        probe.Data.Where(read.Gives).Select(ChannelOf).OfType<Channel>();

    /// <summary>Whether one datum of p is taken from another of q, though the member does not treat all of its data so.</summary>
    private static bool ComparesUnlike(Step difference, List<Step> all)
    {
        if (ChannelsOf(difference) is not var (left, right) || left == right)
            return false;

        // Two arrays are compared across cells on purpose in a seam, or in a match of two pictures.
        bool isOneArray = difference.Operands[0].Plain.Address!.Array == difference.Operands[1].Plain.Address!.Array;
        var others = all.Select(ChannelsOf).OfType<(Channel Left, Channel Right)>().ToList();
        return isOneArray ? !others.Contains((right, left)) : others.Any(other => other.Left == other.Right);
    }

    private static (Channel, Channel)? ChannelsOf(Step difference) =>
        difference.Operands is [{ Plain: { Cells: 1 or 2 } x }, { Plain: { Cells: 1 or 2 } y }]
        && x.Cells != y.Cells
        && ChannelOf(x) is { } left
        && ChannelOf(y) is { } right
            ? (left, right)
            : null;

    private static Channel? ChannelOf(Value read)
    {
        if (read is not { Datum: { } datum, Address: { } address })
            return null;

        var indices = address.Indices.Select(index => IndexSum.Of(index)).ToList();
        if (indices.Any(index => index?.Offset is null))
            return null;

        // An offset of a whole stride picks a neighbour, as a wider stencil does, and not another channel.
        var strides = indices.Select(index => index!.Terms.Select(term => Math.Abs(term.Factor)).DefaultIfEmpty(0).Min());
        var places = indices.Zip(strides, (index, stride) => (stride, Remainder(index!.Offset!.Value, stride)));
        return new Channel(datum.Source, string.Concat(places));
    }

    private static long Remainder(long offset, long stride) => stride == 0 ? offset : ((offset % stride) + stride) % stride;

    private static void Report(Step step, string message, Verdicts verdicts) =>
        verdicts.Report(Rules.IndicesDisagree, isSure: false, step.Site.GetLocation(), message);

    /// <summary>What is read of a cell, whichever cell that is.</summary>
    private readonly record struct Channel(Value Source, string Places);
}
