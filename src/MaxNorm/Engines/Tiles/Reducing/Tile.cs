using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The tile that a thread is reducing, and that thread's scratch memory. In the forest each cell has an inner node, in the
/// order of the cells. A rim cell has a rim node too, to which its inner node links.
/// </summary>
internal struct Tile
{
    public TermPlanes Terms;
    public Reduction Reduction;
    public DirectionList Directions;
    public Summary Summary;

    /// <summary>Empty unless <see cref="HasEvenTies"/>.</summary>
    public TileTiebreaks Tiebreaks;

    public readonly bool HasEvenTies;

    /// <summary>A bit for each term that goes to the sort, by its <see cref="TermIds"/>.</summary>
    public readonly UncheckedSpan<ulong> OpenBits;

    public readonly UncheckedSpan<ShortCycle> Cycles;
    public readonly UncheckedSpan<RimCell> RimCells;

    /// <summary>
    /// For each rim node, whether it is the root of a tree that still lacks one of the <see cref="DefaultTerms"/>.
    /// </summary>
    public readonly UncheckedSpan<bool> LacksDefault;

    public readonly TermIds Ids;

    /// <summary>For a tile with no unary term, whether it has seeds of two labels.</summary>
    public bool HasUnequalSeeds;

    private readonly UncheckedSpan<byte> priorities;
    private readonly UncheckedSpan<byte> choices;
    private readonly UncheckedSpan<byte> localLabels;
    private readonly UncheckedSpan<uint> seedLabels;

    public Tile(ref Arena arena, in TilePlan plan)
    {
        ref readonly Tier tier = ref plan.Tiers[0];
        Region largest = tier.Largest(plan.Lattice);
        long cells = LaneBits.RoundUp(largest.Cells), gap = TermPlanes.GapFor(plan.Lattice, largest);
        int labelBytes = plan.IsBinary ? 1 : sizeof(uint), priorityBytes = plan.HasEvenTies ? sizeof(ulong) : plan.KeyBytes;
        Ids = new TermIds(plan.Lattice.Planes);
        Terms = new TermPlanes(ref arena, plan.Lattice, largest, plan.KeyBytes);
        HasEvenTies = plan.HasEvenTies;
        if (HasEvenTies)
        {
            Tiebreaks = new TileTiebreaks(ref arena, plan.Lattice, largest);
            Terms.KnownFree = Tiebreaks.FirstLayer;
        }

        int packedBytes = HasEvenTies ? sizeof(ulong) : plan.KeyBytes > 1 ? 1 : 0;
        priorities = arena.Take<byte>(gap * packedBytes, plan.Lattice.Planes * (cells + gap) * packedBytes);
        choices = arena.Take<byte>(gap * priorityBytes, (cells + gap) * priorityBytes);
        OpenBits = arena.Take<ulong>((cells << Ids.PlaneBits) / LaneBits.Word);
        localLabels = arena.Take<byte>(LaneBits.Word * labelBytes, (cells + LaneBits.Word) * labelBytes);
        seedLabels = arena.Take<uint>(plan.IsBinary || plan.Lattice.HasUnary ? 0 : cells);
        RimCells = arena.Take<RimCell>(tier.Rim);
        LacksDefault = arena.Take<bool>(tier.Rim);
        Directions = new DirectionList(ref arena, plan.Lattice.Planes);
        Cycles = arena.Take<ShortCycle>(ShortCycle.Most);
        Reduction = new Reduction(ref arena, tier);
    }

    /// <summary>The links of the cells' inner nodes, by cell.</summary>
    public readonly SignedNodes CellLinks
    {
        [MethodImpl(Compile.Inline)]
        get => Reduction.Links.From(Reduction.Rim);
    }

    public readonly NodeRange CellNodes => new(Reduction.Rim, Reduction.Rim + Terms.Cells);

    /// <summary>
    /// With many labels and a unary term, each cell has a ground of its own for the label that it prefers. This is cell zero's.
    /// The others follow it, up to <see cref="SignedNode.Ground"/>.
    /// </summary>
    public readonly Node FirstPreference => new(-1 - Terms.Cells);

    public static long Bytes(in TilePlan plan)
    {
        Arena arena = default;
        _ = new Tile(ref arena, plan);
        return arena.Bytes;
    }

    /// <summary>
    /// Planes for priorities that are not the keys themselves: <see cref="Priorities{TKey}"/> with even ties, and otherwise
    /// <see cref="KeyCodes{TKey}"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TPriority> Priorities<TPriority>()
        where TPriority : unmanaged => priorities.As<TPriority>();

    /// <summary>
    /// The number of the direction that each cell chose in the first round, in lanes as wide as the priorities.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TPriority> Choices<TPriority>()
        where TPriority : unmanaged => choices.As<TPriority>();

    /// <summary>The label that each cell would get if the tile were the whole grid.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TStored> LocalLabels<TStored>()
        where TStored : unmanaged => localLabels.As<TStored>();

    public void MoveTo(in Region region, in Summary summary, in Lattice lattice)
    {
        Summary = summary;
        Reduction.Rim = (int)region.Rim;
        Terms.MoveTo(region, lattice);

        // Preferences are written straight to their grounds' labels.
        bool hasPreferences = !summary.IsBinary && Terms.HasUnary;
        Terms.GivenLabels = hasPreferences ? summary.NodeLabels.From(FirstPreference.Number) : seedLabels;
        Node firstGround = hasPreferences ? FirstPreference : SignedNode.Ground.Node;
        Directions.Fill(Terms, new Node(Reduction.Rim), firstGround, sharesGround: !hasPreferences);
    }
}

/// <summary>The cell of a rim node, and whether it takes no part in the tile.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct RimCell(nint cell, bool isIdle)
{
    private readonly int bits = (2 * (int)cell) + (isIdle ? 1 : 0);

    public int Cell => bits >> 1;

    /// <summary>Whether it is seeded or masked, or has no term here.</summary>
    public bool IsIdle => (bits & 1) != 0;
}

/// <summary>Numbers a tile's terms in term order: the first cell in the high bits, and the plane in the low ones.</summary>
internal readonly struct TermIds(int planes)
{
    public readonly int PlaneBits = BitOperations.Log2((2 * (uint)planes) - 1);

    private readonly uint planeMask = BitOperations.RoundUpToPowerOf2((uint)planes) - 1;

    [MethodImpl(Compile.Inline)]
    public nint CellOf(uint id) => (nint)(id >> PlaneBits);

    [MethodImpl(Compile.Inline)]
    public nint PlaneOf(uint id) => (nint)(id & planeMask);

    [MethodImpl(Compile.Inline)]
    public uint Of(nint cell, int plane) => (uint)((cell << PlaneBits) + plane);

    /// <summary>The term's index in planes that lie <paramref name="stride"/> apart.</summary>
    [MethodImpl(Compile.Inline)]
    public nint ElementOf(uint id, nint stride) => (PlaneOf(id) * stride) + CellOf(id);
}
