namespace MaxNorm.Engines.Blocks;

/// <summary>A bit for each block and each join, which says whether it has a seed. A search skips those that have none.</summary>
internal sealed class SeededRegions
{
    private const int WordBits = 32;

    private readonly VolumePlan plan;
    private readonly uint[][] tiers;

    private SeededRegions(VolumePlan plan)
    {
        this.plan = plan;
        tiers = [.. plan.Tiers.Select(tier => new uint[WordsFor(tier.Count)])];
    }

    private string Name => plan.Root.Name(Entries.SeededBlocks);

    public static long Bytes(VolumePlan plan) => sizeof(uint) * plan.Tiers.Sum(tier => WordsFor(tier.Count));

    public static SeededRegions Find(VolumePlan plan, Predicate<BlockRegion> blockHasSeed, CancellationToken cancellation)
    {
        var seeded = new SeededRegions(plan);
        foreach (BlockRegion region in Enumerable.Range(0, plan.Tiers.Count).SelectMany(plan.RegionsOf))
        {
            cancellation.ThrowIfCancellationRequested();
            if (region.IsBlock ? blockHasSeed(region) : region.Children().Any(seeded.Contains)) seeded.Add(region);
        }

        return seeded;
    }

    public static SeededRegions Read(VolumePlan plan, Entries entries)
    {
        var seeded = new SeededRegions(plan);
        entries.Read(seeded.Name, reader =>
        {
            foreach (uint[] words in seeded.tiers)
            {
                foreach (ref uint word in words.AsSpan()) word = (uint)reader.ReadBelow(1L << WordBits);
            }
        });
        return seeded;
    }

    public void Write(Entries entries) => entries.Write(Name, writer =>
    {
        foreach (uint word in tiers.SelectMany(words => words)) writer.Write(word);
    });

    public bool Contains(BlockRegion region) => (WordOf(region) & BitOf(region)) != 0;

    private static long WordsFor(long regions) => (regions + WordBits - 1) / WordBits;

    private static uint BitOf(BlockRegion region) => 1u << (int)(region.Index % WordBits);

    private void Add(BlockRegion region) => WordOf(region) |= BitOf(region);

    private ref uint WordOf(BlockRegion region) => ref tiers[region.TierNumber][region.Index / WordBits];
}
