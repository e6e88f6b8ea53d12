using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The tiers of regions for one labeler and size, and where their memory lies in the workspace. First comes what the next
/// solve may build on: this plan, the summaries tier by tier, the bits of two labels, and the maps of even ties. Then comes
/// scratch memory for each thread.
/// </summary>
internal unsafe struct TilePlan
{
    public readonly Lattice Lattice;
    public readonly Tiling Tiling;
    public readonly int KeyBytes;

    /// <summary>Whether the labels are two, rather than many.</summary>
    public readonly bool IsBinary;

    public readonly bool HasEvenTies;

    /// <summary>Whether long offsets make a region too large to number its signed nodes and its edges in 32 bits.</summary>
    public readonly bool IsTooLarge;

    public readonly int TierCount;
    public readonly long LabelBitsOffset;
    public readonly long TieMapsOffset;
    public readonly long ScratchOffset;
    public readonly long Bytes;
    public TierTable Tiers;

    /// <summary>Each tier has at most about half as many regions as the one below.</summary>
    private const int MostTiers = 32;

    public TilePlan(in Lattice lattice, int keyBytes, bool isBinary, bool hasEvenTies, int threads, Tiling? tiling)
    {
        Lattice = lattice;
        KeyBytes = keyBytes;
        IsBinary = isBinary;
        HasEvenTies = hasEvenTies;
        Arena arena = default;
        _ = arena.Take<TilePlan>(1);
        Bytes = ScratchOffset = arena.Bytes;
        if (lattice.Size.CellCount == 0) return;

        Tiling = tiling ?? Tiling.For(lattice);

        // Huge regions get fewer threads, so that many cores do not multiply their memory.
        long scratch = 0, mostScratch = Math.Max(1L << 30, 8 * lattice.Size.CellCount);
        do
        {
            ref Tier tier = ref Tiers[TierCount];
            if (TierCount == 0) SizeTiles(ref tier);
            else SizeJoins(ref tier, Tiers[TierCount - 1]);

            IsTooLarge = Overflows(tier);
            if (IsTooLarge) return;

            tier.Offset = arena.Bytes;
            tier.SummaryBytes = Summary.Bytes(this, tier);
            tier.ScratchBytes = tier.IsJoin ? JoinScratch.Bytes(this, tier) : TileScratchBytes();
            tier.Workers = (int)Math.Min(Math.Min(threads, tier.Count), Math.Max(2, mostScratch / tier.ScratchBytes));
            arena.Bytes += tier.Count * tier.SummaryBytes;
            scratch = Math.Max(scratch, tier.Workers * tier.ScratchBytes);
        }
        while (Tiers[TierCount++].Count > 1 || (TierCount == 1 && lattice.Wraps));

        LabelBitsOffset = arena.Bytes;
        if (isBinary) _ = new LabelBits(ref arena, lattice.Size);
        TieMapsOffset = arena.Bytes;
        if (hasEvenTies) _ = new TieMaps(ref arena, this);
        ScratchOffset = arena.Bytes;
        Bytes = ScratchOffset + scratch;
    }

    /// <summary>Writes or checks the guard bytes of everything but the scratch memory.</summary>
    [Conditional("DEBUG")]
    public readonly void Guard(byte* memory, GuardAction action)
    {
        var arena = new Arena(memory, action);
        _ = arena.Take<TilePlan>(1);
        for (int tier = 0; tier < TierCount; tier++)
        {
            for (long index = 0; index < Tiers[tier].Count; index++) _ = new Summary(ref arena, this, Tiers[tier]);
        }

        if (IsBinary && TierCount > 0) _ = new LabelBits(ref arena, Lattice.Size);
        if (HasEvenTies && TierCount > 0) _ = new TieMaps(ref arena, this);
        Debug.Assert(arena.Bytes == ScratchOffset, "The parts lie where the plan says.");
    }

    private readonly long TileScratchBytes() => Math.Max(Tile.Bytes(this), HasEvenTies ? TiePreparation.ScratchBytes(this) : 0);

    private readonly bool Overflows(in Tier tier)
    {
        // Borůvka's rounds add up to one new node for each inner one. Term ids round the planes up to a power of two.
        long cells = tier.IsJoin ? 0 : HasEvenTies ? tier.LargestWindow(Lattice).Cells : tier.Dependents;
        long nodes = tier.Rim + (2 * tier.InnerNodes), terms = cells * Lattice.Planes;
        return Math.Max(2 * Math.Max(nodes, tier.Edges), terms) >= int.MaxValue - LaneBits.Word;
    }

    private readonly void SizeTiles(ref Tier tier)
    {
        Region largest = Cut(ref tier, Tiling.Sides(Lattice));
        tier.Dependents = tier.InnerNodes = largest.Cells;
        tier.Edges = largest.OwnCells * Lattice.Planes;

        // With many labels, every cell may have a seed or a preference of its own.
        tier.Grounds = IsBinary ? 2 : 1 + largest.Cells;
    }

    private readonly void SizeJoins(ref Tier tier, in Tier below)
    {
        tier.IsJoin = true;
        Triple fans = tier.Fans = Tiling.Fans(below.Counts, below.Sides);
        Region largest = Cut(ref tier, new Triple(below.Sides.X * fans.X, below.Sides.Y * fans.Y, below.Sides.Z * fans.Z));

        // A child defers a forest, which has at most one edge for each rim node. At most one end of an edge is a ground.
        tier.Dependents = tier.Edges = fans.Product * below.Rim;
        tier.InnerNodes = new Seams(Lattice, largest, tier, below).InnerNodes;
        tier.Grounds = IsBinary ? 2 : 1 + tier.Edges;
    }

    /// <returns>The tier's largest region.</returns>
    private readonly Region Cut(ref Tier tier, Triple sides)
    {
        GridSize size = Lattice.Size;
        tier.Sides = sides;
        tier.Counts = new Triple(
            Triple.Pieces(size.Width, sides.X), Triple.Pieces(size.Height, sides.Y), Triple.Pieces(size.Depth, sides.Z));
        Region largest = tier.Largest(Lattice);
        tier.Rim = largest.Rim;
        return largest;
    }

    [InlineArray(MostTiers)]
    internal struct TierTable
    {
        private Tier tier;
    }
}
