using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>A block, or a join of several.</summary>
/// <param name="Plan">The volume's plan.</param>
/// <param name="TierNumber">Its tier, which is zero for a block.</param>
/// <param name="Index">Its number in the tier.</param>
internal readonly record struct BlockRegion(VolumePlan Plan, int TierNumber, long Index)
{
    public Tier Tier => Plan.Tiers[TierNumber];

    public bool IsBlock => TierNumber == 0;

    public bool IsRoot => TierNumber == Plan.Tiers.Count - 1;

    public Region Region => Tier.At(Tier.Counts.PositionOf(Index), Plan.Lattice);

    public int Rim => (int)Region.Rim;

    /// <summary>The cells that it owns.</summary>
    public CellBox Cells => CellBox.OwnedBy(Region);

    public GridBox Box => Cells.AsGridBox();

    /// <summary>The number of a block's own cells, or of the rim nodes of a join's children.</summary>
    public long Dependents => IsBlock ? Region.OwnCells : Children().Sum(child => (long)child.Rim);

    public IEnumerable<BlockRegion> Children()
    {
        Tier tier = Tier, below = Plan.Tiers[TierNumber - 1];
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(tier.Counts.PositionOf(Index), child, below) is { } position)
                yield return new BlockRegion(Plan, TierNumber - 1, below.Counts.IndexOf(position));
        }
    }

    /// <summary>The name of one of its entries in the store.</summary>
    public string Name(string kind) => FormattableString.Invariant($"{kind}-{TierNumber}-{Index}");
}
