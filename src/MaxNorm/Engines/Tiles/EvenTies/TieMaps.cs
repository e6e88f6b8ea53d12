using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// What even ties know of every cell of the grid, in index order. <see cref="TiePreparation"/> fills these maps before any tile
/// is reduced, and they stay in the workspace for the next edit.
/// </summary>
internal readonly unsafe struct TieMaps
{
    /// <summary>The cap on steps. A cell that has this many is so far from an exit, or further, or reaches none.</summary>
    public const byte MostSteps = byte.MaxValue;

    /// <summary>
    /// The cap on distances, which is also the distance if there is no seed. The sum of two still fits 16 bits.
    /// </summary>
    public const ushort MostDistance = ushort.MaxValue / 2;

    /// <summary>The number of terms from each cell, across its plateau, to an exit, counting the exit.</summary>
    public readonly UncheckedSpan<byte> Steps;

    /// <summary>The city-block distance from each cell to the nearest seed.</summary>
    public readonly UncheckedSpan<ushort> Distances;

    /// <summary>The work that each tile still needs in this solve.</summary>
    public readonly UncheckedSpan<TileNeeds> Needs;

    private readonly UncheckedSpan<byte> dearest;
    private readonly nint cells;

    public TieMaps(ref Arena arena, in TilePlan plan)
    {
        cells = (nint)plan.Lattice.Size.CellCount;
        dearest = arena.Take<byte>((long)cells * DearestBit.Layers(plan.Lattice.Planes));
        Steps = arena.Take<byte>(cells);
        Distances = arena.Take<ushort>(cells);
        Needs = arena.Take<TileNeeds>(plan.TieTiles.Count);
    }

    public static TieMaps In(byte* memory, in TilePlan plan)
    {
        var arena = new Arena(memory + plan.TieMapsOffset);
        return new TieMaps(ref arena, plan);
    }

    /// <summary>One byte of each cell's <see cref="DearestBit"/>s.</summary>
    public UncheckedSpan<byte> Dearest(int layer) => dearest.Slice(layer * cells, cells);
}

/// <summary>
/// Each cell has two bits for each plane, which say whether its forward and its backward term there are among its dearest.
/// A unary term sets both, and a seed has none set. The bits of four planes share a byte, and a map of such bytes is a
/// <i>layer</i>.
/// </summary>
internal static class DearestBit
{
    public const int PlanesPerLayer = 4;

    public static int Layers(int planes) => (planes + PlanesPerLayer - 1) / PlanesPerLayer;

    [MethodImpl(Compile.Inline)]
    public static int LayerOf(int plane) => plane / PlanesPerLayer;

    [MethodImpl(Compile.Inline)]
    public static byte Forward(int plane) => (byte)(1 << (2 * (plane % PlanesPerLayer)));

    [MethodImpl(Compile.Inline)]
    public static byte Backward(int plane) => (byte)(2 * Forward(plane));
}

/// <summary>The work that a tile is due for, because cells in its window have changed.</summary>
[Flags]
internal enum TileNeeds
{
    None = 0,
    Raising = 1,
    Lowering = 2,
    Reducing = 4,
}
