using MaxNorm.Blocks;

namespace MaxNorm.Engines.Blocks;

/// <summary>Knows what each kind of step does, and which entries it writes.</summary>
internal static class StepRunner
{
    public static IEnumerable<string> OutputsOf(BlockStep step) => step.Kind switch
    {
        StepKind.FindSeeds => [step.Region.Name(Entries.Seeds)],
        StepKind.ListSeededBlocks => [step.Region.Name(Entries.SeededBlocks)],
        StepKind.Summarize or StepKind.Join => [step.Region.Name(Entries.Terms), step.Region.Name(Entries.Deciders)],
        _ when step.Region.IsBlock => [step.Region.Name(Entries.Labeled)],
        _ => step.Region.Children().Select(child => child.Name(Entries.RimLabels)),
    };

    public static void Run(BlockStep step, StepContext context, CancellationToken cancellation)
    {
        Action<BlockRegion, StepContext, CancellationToken> run = step.Kind switch
        {
            StepKind.FindSeeds => OuterSeeds.Find,
            StepKind.ListSeededBlocks => OuterSeeds.ListSeededBlocks,
            StepKind.Summarize => BlockSummarizer.Summarize,
            StepKind.Join => BlockJoiner.Join,
            _ => Label,
        };

        try
        {
            cancellation.ThrowIfCancellationRequested();
            run(step.Region, context, cancellation);
        }
        catch (Exception cause) when (cause is not OperationCanceledException || !cancellation.IsCancellationRequested)
        {
            throw new BlockException($"Could not {step}{WindowNote(step)}: {cause.Message}", step.Box, cause);
        }
    }

    // A member's message names cells of the window.
    private static string WindowNote(BlockStep step)
    {
        if (step.Kind != StepKind.Summarize) return "";

        GridBox window = step.Region.Plan.WindowOf(step.Region).AsGridBox();
        return $", whose window starts at ({window.X}, {window.Y}, {window.Z})";
    }

    /// <summary>Hands labels from a region's rim down to its children's rims, or for a block to the user.</summary>
    private static void Label(BlockRegion region, StepContext context, CancellationToken cancellation)
    {
        Entries entries = context.Entries;
        uint[] rim = new uint[region.Rim];
        if (!region.IsRoot)
        {
            void Take(StoredNode node, int first, int length) => rim.AsSpan(first, length).Fill(node.Label);
            LabelRuns.ReadRuns(entries, region.Name(Entries.RimLabels), rim.Length, rim: 0, context.Plan.IsBinary, Take);
        }

        var runs = new LabelRuns(region, entries, rim, cancellation);
        if (region.IsBlock)
        {
            context.WriteLabels(region.Box, runs);
            entries.Write(region.Name(Entries.Labeled), _ => { });
            return;
        }

        uint[] labels = runs.Expand<uint>();
        int next = 0;
        foreach (BlockRegion child in region.Children())
        {
            cancellation.ThrowIfCancellationRequested();
            entries.Write(child.Name(Entries.RimLabels), writer => WriteLabels(labels.AsSpan(next, child.Rim), writer));
            next += child.Rim;
        }
    }

    private static void WriteLabels(ReadOnlySpan<uint> labels, EntryWriter writer)
    {
        var runs = new RunWriter(writer);
        foreach (uint label in labels) runs.Add(StoredNode.OfLabel(label));
        runs.Flush();
    }
}
