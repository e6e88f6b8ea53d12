using MaxNorm.Blocks;

namespace MaxNorm.Engines.Blocks;

internal enum StepKind
{
    FindSeeds,
    ListSeededBlocks,
    Summarize,
    Join,
    Label,
}

/// <summary>Lists the steps of a volume, with estimates of their memory and time.</summary>
internal static class StageList
{
    /// <summary>For a step's buffers and small objects.</summary>
    private const long FixedBytes = 1 << 20;

    // The time of a cell or a dependent, where a cell of a window that is being summarised takes one.
    private const double SeedWork = 0.03;
    private const double JoinWork = 3;
    private const double LabelWork = 0.05;

    public static IReadOnlyList<IReadOnlyList<BlockStep>> For(VolumePlan plan)
    {
        List<IReadOnlyList<BlockStep>> stages = [];
        void Add(int tier, Func<BlockRegion, BlockStep> step) => stages.Add([.. plan.RegionsOf(tier).Select(step)]);

        int tiers = plan.Tiers.Count;
        if (plan.SharesSeeds)
        {
            Add(0, FindSeeds);
            Add(tiers - 1, ListSeededBlocks);
        }

        for (int tier = 0; tier < tiers; tier++) Add(tier, tier == 0 ? Summarize : Join);
        for (int tier = tiers - 1; tier >= 0; tier--) Add(tier, Label);
        return stages;
    }

    private static BlockStep FindSeeds(BlockRegion block)
    {
        long cells = block.Region.OwnCells;
        return new(StepKind.FindSeeds, block, FixedBytes + OuterSeeds.Bytes(block), cells, SeedWork * cells);
    }

    private static BlockStep ListSeededBlocks(BlockRegion root)
    {
        // It holds what a block's search does: the bits, and one block's seeds at a time.
        long bytes = FixedBytes + OuterSeeds.BytesAround(new BlockRegion(root.Plan, 0, 0));
        return new(StepKind.ListSeededBlocks, root, bytes, windowCells: 0, work: 0);
    }

    private static BlockStep Summarize(BlockRegion block)
    {
        long bytes = FixedBytes + BlockSummarizer.Bytes(block), windowCells = block.Plan.WindowOf(block).Size.CellCount;
        return new(StepKind.Summarize, block, bytes, windowCells, work: windowCells);
    }

    private static BlockStep Join(BlockRegion join) =>
        new(StepKind.Join, join, FixedBytes + BlockJoiner.Bytes(join), windowCells: 0, JoinWork * join.Dependents);

    private static BlockStep Label(BlockRegion region)
    {
        long bytes = FixedBytes + (sizeof(uint) * (region.Rim + region.Dependents));
        return new(StepKind.Label, region, bytes, windowCells: 0, LabelWork * region.Dependents);
    }
}
