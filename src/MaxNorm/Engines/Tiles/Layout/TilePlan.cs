using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The tiers of regions for one labeler and size, from the tiles to the root, and their place in the workspace: the
/// summaries, which an edit builds on, and then scratch memory for each thread.
/// </summary>
internal unsafe struct TilePlan
{
    public readonly Lattice Lattice;
    public readonly int KeyBytes;

    /// <summary>Whether the labels are two, rather than many.</summary>
    public readonly bool IsBinary;

    /// <summary>Whether long offsets make a region too large to number its nodes and edges in 32 bits, with one of them for parity.</summary>
    public readonly bool IsTooLarge;

    public readonly int TierCount;
    public readonly long LabelBitsOffset;
    public readonly long ScratchOffset;
    public readonly long Bytes;
    public TierTable Tiers;

    /// <summary>Each tier has at most about half as many regions as the one below.</summary>
    private const int MostTiers = 32;

    public TilePlan(in Lattice lattice, int keyBytes, bool isBinary, int threads, Tiling? tiling)
    {
        (Lattice, KeyBytes, IsBinary) = (lattice, keyBytes, isBinary);
        if (lattice.Size.CellCount == 0) return;

        Tiling cuts = tiling ?? Tiling.For(lattice);
        Arena arena = default;

        // Huge tiles get fewer threads, so that many cores do not multiply their memory.
        long scratch = 0, mostScratch = Math.Max(1L << 30, 8 * lattice.Size.CellCount);
        do
        {
            ref Tier tier = ref Tiers[TierCount];
            if (TierCount == 0) SizeTiles(ref tier, cuts);
            else SizeJoins(ref tier, Tiers[TierCount - 1], cuts);

            long terms = TierCount == 0 ? tier.Sources * lattice.Planes : 0;
            IsTooLarge = Math.Max(2 * Math.Max(tier.Rim + (2 * tier.InnerNodes), tier.Edges), terms) >= int.MaxValue - LaneBits.Word;
            if (IsTooLarge) return;

            tier.Offset = arena.Bytes;
            tier.SummaryBytes = Summary.Bytes(this, tier);
            tier.ScratchBytes = TierCount == 0 ? TileScratch.Bytes(this) : JoinScratch.Bytes(this, tier);
            tier.Seats = (int)Math.Min(Math.Min(threads, tier.Count), Math.Max(2, mostScratch / tier.ScratchBytes));
            arena.Bytes += tier.Count * tier.SummaryBytes;
            scratch = Math.Max(scratch, tier.Seats * tier.ScratchBytes);
        }
        while (Tiers[TierCount++].Count > 1 || (TierCount == 1 && lattice.Wraps));

        LabelBitsOffset = arena.Bytes;
        arena.Take(isBinary ? LabelBits.Bytes(lattice.Size) : 0, 1);
        ScratchOffset = arena.Bytes;
        Bytes = ScratchOffset + scratch;
    }

    /// <summary>Whether every cell wants a label of its own, and so has a ground of its own.</summary>
    public readonly bool HasPreferences => !IsBinary && Lattice.HasUnary;

    private readonly void SizeTiles(ref Tier tier, Tiling cuts)
    {
        Region largest = Cut(ref tier, cuts.Sides(Lattice));
        tier.Sources = tier.InnerNodes = largest.Cells;
        tier.Edges = largest.OwnCells * Lattice.Planes;
        tier.Grounds = IsBinary ? 2 : 1 + largest.Cells;
    }

    private readonly void SizeJoins(ref Tier tier, in Tier below, Tiling cuts)
    {
        tier.IsJoin = true;
        Triple fans = tier.Fans = cuts.Fans(below.Counts, below.Sides);
        Region largest = Cut(ref tier, new Triple(below.Sides.X * fans.X, below.Sides.Y * fans.Y, below.Sides.Z * fans.Z));
        tier.Sources = tier.Edges = fans.Product * below.Rim;
        tier.InnerNodes = new Seams(Lattice, largest, tier, below).InnerNodes;
        tier.Grounds = IsBinary ? 2 : 1 + tier.Edges;
    }

    private readonly Region Cut(ref Tier tier, Triple sides)
    {
        GridSize size = Lattice.Size;
        tier.Sides = sides;
        tier.Counts = new Triple(Triple.Pieces(size.Width, sides.X), Triple.Pieces(size.Height, sides.Y), Triple.Pieces(size.Depth, sides.Z));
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
