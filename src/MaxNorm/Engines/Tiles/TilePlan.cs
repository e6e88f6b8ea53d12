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

    /// <summary>Whether a fresh solve tries to give each tile a <see cref="KeyStash{TKey}"/>.</summary>
    public readonly bool Stashes;

    /// <summary>Whether long offsets make a region too large to number its signed nodes and its edges in 32 bits.</summary>
    public readonly bool IsTooLarge;

    public readonly int TierCount;
    public readonly long LabelBitsOffset;
    public readonly long TieMapsOffset;
    public readonly long ScratchOffset;
    public readonly long Bytes;
    public TierTable Tiers;

    /// <summary>
    /// The tiles in which even ties are prepared. They are those of tier zero, but in a block they cover all its window.
    /// </summary>
    public readonly Tier TieTiles;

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
        if (hasEvenTies)
        {
            Lattice whole = lattice.Solving(CellBox.Whole(lattice.Size));
            TieTiles = Tier.OfTiles(whole, Tiling.Sides(whole), isBinary);
        }

        // Huge regions get fewer threads, so that many cores do not multiply their memory.
        long scratch = 0, mostScratch = Math.Max(1L << 30, 8 * lattice.Size.CellCount);
        do
        {
            ref Tier tier = ref Tiers[TierCount];
            tier = NextTier();
            IsTooLarge = tier.Overflows || (!tier.IsJoin && HasTooManyTerms(tier));
            if (IsTooLarge) return;

            tier.Offset = arena.Bytes;
            tier.SummaryBytes = Summary.Bytes(this, tier);
            tier.ScratchBytes = tier.IsJoin ? JoinScratch.Bytes(this, tier) : TileScratchBytes();
            tier.Workers = (int)Math.Min(Math.Min(threads, tier.Count), Math.Max(2, mostScratch / tier.ScratchBytes));
            arena.Bytes += tier.Count * tier.SummaryBytes;
            scratch = Math.Max(scratch, tier.Workers * tier.ScratchBytes);
        }
        while (Tiers[TierCount++].Count > 1 || (TierCount == 1 && lattice.Wraps));

        // A block prepares ties in other tiles than it reduces, and a preference has a label besides its key.
        Stashes = hasEvenTies && lattice.IsSolvedWhole && !lattice.HasUnary
            && lattice.Planes <= Summary.DeciderBytes(Tiers[0], isBinary);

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

    private readonly Tier NextTier()
    {
        if (TierCount == 0) return Tier.OfTiles(Lattice, Tiling.Sides(Lattice), IsBinary);

        Tier below = Tiers[TierCount - 1];
        return Tier.Above(below, Tiling.Fans(below.Counts, below.Sides), Lattice, IsBinary);
    }

    // Term ids round the planes up to a power of two, for which the bound leaves room.
    private readonly bool HasTooManyTerms(in Tier tiles)
    {
        long cells = Math.Max(tiles.Dependents, HasEvenTies ? TieTiles.LargestWindow(Lattice).Cells : 0);
        return cells * Lattice.Planes >= int.MaxValue - LaneBits.Word;
    }

    [InlineArray(MostTiers)]
    internal struct TierTable
    {
        private Tier tier;
    }
}
