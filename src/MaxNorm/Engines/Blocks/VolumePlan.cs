using MaxNorm.Blocks;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// The blocks of a volume and the joins above them. They are tiers of regions as in the tile engine, but far larger.
/// </summary>
internal sealed class VolumePlan
{
    /// <summary>The margin, in cells, that a window gets for even ties unless the user chooses.</summary>
    private const int UsualTieMargin = 32;

    private const long MostBlocks = 1 << 22;

    private const long UsualMostDependentsForEight = 1 << 22;

    private readonly List<Tier> tiers = [];
    private readonly Lattice lattice;

    /// <summary>
    /// Up to this a join takes two children along every axis. Above it, along one only, which needs less memory.
    /// </summary>
    private readonly long mostDependentsForEight;

    /// <summary>Plans a volume, or throws if it cannot be solved in such blocks.</summary>
    /// <param name="declaration">The labeler's declaration.</param>
    /// <param name="isBinary">Whether it has two labels.</param>
    /// <param name="size">The volume's size.</param>
    /// <param name="block">The size wanted for a block.</param>
    /// <param name="tieSteps">The cap on steps, or null for the usual one.</param>
    /// <param name="tiling">Null, except in tests.</param>
    /// <param name="mostDependentsForEight">The usual number, except in tests.</param>
    public VolumePlan(
        TileLabeler declaration,
        bool isBinary,
        GridSize size,
        GridSize block,
        int? tieSteps = null,
        Tiling? tiling = null,
        long mostDependentsForEight = UsualMostDependentsForEight)
    {
        if (declaration.IsPeriodic) throw new NotSupportedException("A labeler with periodic axes cannot be solved in blocks.");
        if (block.CellCount == 0) throw new ArgumentOutOfRangeException(nameof(block), $"A block of {block} has no cell.");
        SizeRules.CheckDepth(size, declaration.Is3D);

        (Declaration, IsBinary, Size, Tiling) = (declaration, isBinary, size, tiling);
        this.mostDependentsForEight = mostDependentsForEight;
        lattice = declaration.LatticeOn(size);
        BlockSize = new GridSize(Side(block.Width, lattice.X), Side(block.Height, lattice.Y), Side(block.Depth, lattice.Z));
        if (size.CellCount > 0) BuildTiers();
        TieSteps = !HasEvenTies ? byte.MaxValue : tieSteps ?? UsualTieSteps();
        Stages = StageList.For(this);
    }

    public TileLabeler Declaration { get; }

    public bool IsBinary { get; }

    public GridSize Size { get; }

    public GridSize BlockSize { get; }

    public int TieSteps { get; }

    public Tiling? Tiling { get; }

    public IReadOnlyList<IReadOnlyList<BlockStep>> Stages { get; }

    public ref readonly Lattice Lattice => ref lattice;

    public IReadOnlyList<Tier> Tiers => tiers;

    public bool HasEvenTies => Declaration.SharesTies;

    /// <summary>Whether a block has to hear of the other blocks' seeds.</summary>
    public bool SharesSeeds => HasEvenTies && tiers.Count > 1;

    /// <summary>The region that is the whole volume, which must have a cell.</summary>
    public BlockRegion Root => new(this, tiers.Count - 1, 0);

    public VolumePlan WithTieSteps(int steps) =>
        new(Declaration, IsBinary, Size, BlockSize, steps, Tiling, mostDependentsForEight);

    public IEnumerable<BlockRegion> RegionsOf(int tier) =>
        Enumerable.Range(0, (int)tiers[tier].Count).Select(index => new BlockRegion(this, tier, index));

    /// <summary>A block with the cells that its terms reach, and with even ties also those that their steps depend on.</summary>
    public CellBox WindowOf(BlockRegion block)
    {
        CellBox window = block.Cells;
        for (int axis = 0; axis < 3; axis++)
        {
            long margin = lattice[axis].Reach * (HasEvenTies ? TieSteps + 1L : 1);
            window = window.With(axis, Interval.Clip(window[axis].First - margin, window[axis].End + margin, lattice[axis]));
        }

        return window;
    }

    /// <summary>Plans the tiles of a block, as a grid that is its window and is solved only in part.</summary>
    public TilePlan TilesOf(BlockRegion block)
    {
        CellBox window = WindowOf(block);
        if (window.Size.CellCount > Array.MaxLength) throw TooLarge(Size, $"a window of {window.Size} has too many cells");

        Lattice part = Declaration.LatticeOn(window.Size).Solving(block.Cells.CountedFrom(window));
        TilePlan plan = Declaration.PlanFor(part, threads: 1, Tiling);
        return plan.IsTooLarge ? throw TooLarge(Size, "the offsets are too long for such a block") : plan;
    }

    /// <summary>The indices of a term's cells.</summary>
    public (long First, long Second, bool IsUnary) TermAt(long index, int slot)
    {
        PlaneOffset offset = lattice.Offsets[slot - lattice.FirstSlot];
        return (index, index + offset.X + (Size.Width * (offset.Y + ((long)Size.Height * offset.Z))), slot == 0);
    }

    /// <summary>All that decides what the steps write, one fact to a line.</summary>
    public override string ToString()
    {
        IEnumerable<FormattableString> offsets = Enumerable.Range(0, lattice.Planes)
            .Select(plane => lattice.Offsets[plane])
            .Select(offset => offset.Exists ? $"({offset.X}, {offset.Y}, {offset.Z})" : (FormattableString)$"none");
        return string.Join(
            '\n',
            $"volume {Size}",
            $"blocks {BlockSize}",
            $"labeler {Declaration.GetType().DeclaringType?.DeclaringType ?? Declaration.GetType()}",
            $"offsets {string.Join(' ', offsets.Select(FormattableString.Invariant))}",
            HasEvenTies ? $"ties even, up to {TieSteps} steps" : "ties in term order");
    }

    // Two seams of a join must not overlap.
    private static int Side(int wanted, in Axis axis) => Math.Min(Math.Max(wanted, axis.SeamWidth), axis.Length);

    private ArgumentOutOfRangeException TooLarge(GridSize size, string reason) =>
        new(nameof(size), $"A volume of {size} cannot be solved in blocks of {BlockSize}: {reason}.");

    private int UsualTieSteps()
    {
        int reach = Math.Max(1, Math.Max(lattice.X.Reach, Math.Max(lattice.Y.Reach, lattice.Z.Reach)));
        return tiers.Count <= 1 ? byte.MaxValue : Math.Max(1, (UsualTieMargin / reach) - 1);
    }

    private void BuildTiers()
    {
        if (BlockSize.CellCount > Array.MaxLength) throw TooLarge(Size, "a block has too many cells");
        if (Size.CellCount / BlockSize.CellCount > MostBlocks) throw TooLarge(Size, $"that makes over {MostBlocks} blocks");

        tiers.Add(Tier.OfTiles(lattice, new Triple(BlockSize.Width, BlockSize.Height, BlockSize.Depth), IsBinary));
        while (tiers[^1].Count > 1)
        {
            tiers.Add(Tier.Above(tiers[^1], FansAbove(tiers[^1]), lattice, IsBinary));
            if (tiers[^1].Overflows) throw TooLarge(Size, "its cross-section has too many cells for the last joins");
        }
    }

    private Triple FansAbove(in Tier below)
    {
        var all = new Triple(Math.Min(below.Counts.X, 2), Math.Min(below.Counts.Y, 2), Math.Min(below.Counts.Z, 2));
        if (all.Product * below.Rim <= mostDependentsForEight) return all;

        // Doubling the shortest side keeps the regions near cubes, and leaves the smallest cross-section for the root.
        long x = all.X > 1 ? below.Sides.X : long.MaxValue, y = all.Y > 1 ? below.Sides.Y : long.MaxValue;
        long z = all.Z > 1 ? below.Sides.Z : long.MaxValue;
        return x <= y && x <= z ? new Triple(2, 1, 1) : y <= z ? new Triple(1, 2, 1) : new Triple(1, 1, 2);
    }
}
