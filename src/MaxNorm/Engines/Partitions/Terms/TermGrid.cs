using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// The cells and terms of a whole grid. A term's <i>id</i> is its first cell followed by the bits of its plane, so ids rise in
/// term order. Passes over the grid go by <i>strips</i> of consecutive cells, which threads share out.
/// </summary>
internal readonly struct TermGrid(in Lattice lattice)
{
    /// <summary>A multiple of <see cref="LaneBits.Word"/>, so that no vector lies in two strips.</summary>
    public const int StripCells = 4096;

    public readonly Lattice Lattice = lattice;
    public readonly int Cells = (int)lattice.Size.CellCount;
    public readonly int Planes = lattice.Planes;
    public readonly bool Wraps = lattice.Wraps;

    private readonly int planeBits = PlaneBits(lattice.Planes);

    public int Strips => (Cells + StripCells - 1) / StripCells;

    /// <summary>The most cells whose terms have ids of 32 bits.</summary>
    public static int MostCells(int planes) => 1 << (32 - PlaneBits(planes));

    public Strip StripAt(long index) => new((int)index * StripCells, Math.Min(((int)index + 1) * StripCells, Cells));

    [MethodImpl(Compile.Inline)]
    public uint IdOf(nint cell, int plane) => ((uint)cell << planeBits) | (uint)plane;

    [MethodImpl(Compile.Inline)]
    public int FirstCell(uint id) => (int)(id >> planeBits);

    [MethodImpl(Compile.Inline)]
    public int PlaneOf(uint id) => (int)id & ((1 << planeBits) - 1);

    /// <summary>The second cell of a term that exists.</summary>
    [MethodImpl(Compile.Inline)]
    public int SecondCell(uint id) =>
        Wraps ? Step(CellAt(FirstCell(id)), PlaneOf(id), sign: 1).Index : FirstCell(id) + Delta(PlaneOf(id));

    /// <summary>From the index of a term's first cell to that of its second, if it crosses no periodic border.</summary>
    [MethodImpl(Compile.Inline)]
    public int Delta(int plane)
    {
        ref readonly PlaneOffset offset = ref Lattice.Offsets[plane];
        return IndexOf(offset.X, offset.Y, offset.Z);
    }

    [MethodImpl(Compile.Inline)]
    public Cell CellAt(int index)
    {
        (uint row, uint x) = Math.DivRem((uint)index, (uint)Lattice.X.Length);
        (uint z, uint y) = Math.DivRem(row, (uint)Lattice.Y.Length);
        return new Cell(index, (int)x, (int)y, (int)z);
    }

    /// <summary>The cell one offset after another, or with a sign of −1 before it, as if every axis were periodic.</summary>
    [MethodImpl(Compile.Inline)]
    public Cell Step(Cell from, int plane, int sign)
    {
        ref readonly PlaneOffset offset = ref Lattice.Offsets[plane];
        int x = Lattice.X.Fold(from.X + (sign * offset.X));
        int y = Lattice.Y.Fold(from.Y + (sign * offset.Y));
        int z = Lattice.Z.Fold(from.Z + (sign * offset.Z));
        return new Cell(IndexOf(x, y, z), x, y, z);
    }

    /// <summary>A term with its cost, as a candidate for the bottleneck.</summary>
    public Bottleneck Paying(ulong key, uint id) => new(key, FirstCell(id), Lattice.FirstSlot + PlaneOf(id));

    // With at least two bits, the sum of two cells' indices fits an int.
    private static int PlaneBits(int planes) => Math.Max(2, Unsigned.BitsFor((ulong)planes - 1));

    [MethodImpl(Compile.Inline)]
    private int IndexOf(int x, int y, int z) => x + (Lattice.X.Length * (y + (Lattice.Y.Length * z)));
}

/// <summary>The cells from one index up to another.</summary>
internal readonly struct Strip(int start, int end)
{
    public readonly int Start = start;
    public readonly int End = end;

    public int Length => End - Start;
}
