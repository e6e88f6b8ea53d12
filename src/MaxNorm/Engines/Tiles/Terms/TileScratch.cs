using System.Numerics;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The memory of one thread's tiles.</summary>
internal unsafe struct TileScratch
{
    /// <summary>For each plane and cell, the key of the cost of breaking the term there, or zero. Zeros lie between the planes.</summary>
    public readonly void* Planes;

    /// <summary>One more plane: a term's other cost while it is asked for, and then each cell's choice.</summary>
    public readonly void* Spare;

    /// <summary>A bit for each element of the planes, set if the term wants different labels. A clear plane comes first, for the way that leads nowhere.</summary>
    public readonly ulong* Repels;

    /// <summary>A bit for each term that goes to the sort, in term order.</summary>
    public readonly ulong* Listed;

    /// <summary>Each cell's <see cref="CellMark"/>.</summary>
    public readonly byte* Marks;

    /// <summary>A label for each cell: its seed's, if labels are many, and later the one that the tile alone would give it.</summary>
    public readonly void* Labels;

    /// <summary>The cell of each rim node, or its complement if no term of the tile can decide it.</summary>
    public readonly int* RimCells;

    /// <summary>For each rim node, whether it is the root of a tree that nothing grounds.</summary>
    public readonly bool* LooseRoots;

    public readonly Way* Ways;

    /// <summary>For each way, from a cell's node to the other end's.</summary>
    public readonly nint* WaySteps;

    public readonly Detour* Detours;
    public Reduction Reduction;

    public TileScratch(ref Arena arena, in TilePlan plan)
    {
        ref readonly Tier tier = ref plan.Tiers[0];
        Region largest = tier.Largest(plan.Lattice);
        long cells = WholeWords(largest.Cells), gap = Gap(plan.Lattice, largest), elements = plan.Lattice.Planes * (cells + gap);
        Planes = arena.Take(gap, elements, plan.KeyBytes);
        Spare = arena.Take(gap, cells + gap, plan.KeyBytes);
        Repels = (ulong*)arena.Take((cells + gap) / 8, elements / 8, 1);
        Listed = (ulong*)arena.Take((cells << PlaneBits(plan.Lattice)) / 8, 1);
        Marks = arena.Take(cells, 1);
        Labels = arena.Take(LaneBits.Word, cells + LaneBits.Word, plan.IsBinary ? 1 : sizeof(uint));
        RimCells = (int*)arena.Take(tier.Rim, sizeof(int));
        LooseRoots = (bool*)arena.Take(tier.Rim, sizeof(bool));
        Ways = (Way*)arena.Take(2 * Lattice.MostPlanes, sizeof(Way));
        WaySteps = (nint*)arena.Take(2 * Lattice.MostPlanes, sizeof(nint));
        Detours = (Detour*)arena.Take(Detour.Most, sizeof(Detour));
        Reduction = new Reduction(ref arena, tier);
    }

    public static long Bytes(in TilePlan plan)
    {
        Arena arena = default;
        _ = new TileScratch(ref arena, plan);
        return arena.Bytes;
    }

    /// <summary>The zeros that a plane needs on each side, so that vector code can look at any neighbour with no test.</summary>
    public static long Gap(in Lattice lattice, in Region region) => WholeWords(lattice.Reach(region) + LaneBits.Word);

    public static long WholeWords(long lanes) => (lanes + LaneBits.Word - 1) & -LaneBits.Word;

    /// <summary>The bits that number a cell's planes.</summary>
    public static int PlaneBits(in Lattice lattice) => BitOperations.Log2((2 * (uint)lattice.Planes) - 1);
}

/// <summary>What the mask and the seeds say of a cell.</summary>
internal static class CellMark
{
    public const byte Masked = 2;

    /// <summary>With two labels, bit zero is the seed's.</summary>
    public const byte Seeded = 4;
}
