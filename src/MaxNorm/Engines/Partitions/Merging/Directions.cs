using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>The ways from a cell to those that share a term with it in some planes: forward and back along each offset.</summary>
internal unsafe struct Directions
{
    public readonly int Count;

    private const int MostPlanes = 32;

    private readonly TermGrid* grid;
    private Table<int> deltas;
    private Table<byte> planes;

    /// <summary>Lists the directions, with those that go back at the odd indices.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="wanted">A bit for each plane.</param>
    public Directions(TermGrid* grid, uint wanted)
    {
        this.grid = grid;
        for (; wanted != 0; wanted &= wanted - 1, Count += 2)
        {
            int plane = BitOperations.TrailingZeroCount(wanted);
            planes[Count] = planes[Count + 1] = (byte)plane;
            deltas[Count] = grid->Delta(plane);
            deltas[Count + 1] = -grid->Delta(plane);
        }
    }

    /// <summary>A bit for each direction that leads from a cell into a part. Its term need not exist.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly ulong Into(int part, int cell, UncheckedSpan<int> parts)
    {
        if (grid->Wraps) return IntoAcrossBorders(part, cell, parts);

        // There is no branch on what is read, so the reads of memory overlap.
        ulong found = 0;
        uint cells = (uint)grid->Cells;
        ReadOnlySpan<int> steps = ((ReadOnlySpan<int>)deltas)[..Count];
        for (int direction = 0; direction < steps.Length; direction++)
        {
            uint neighbour = unchecked((uint)(cell + steps[direction]));
            if (neighbour < cells) found |= (parts[(nint)neighbour] == part ? 1UL : 0) << direction;
        }

        return found;
    }

    /// <summary>The cell in a direction, or −1. If the term leaves the grid it may also be any cell.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int Neighbour(int cell, int direction)
    {
        if (grid->Wraps) return Step(grid->CellAt(cell), direction);

        int neighbour = cell + deltas[direction];
        return neighbour >= 0 && neighbour < grid->Cells ? neighbour : -1;
    }

    /// <summary>The term between a cell and its <see cref="Neighbour"/>. If it leaves the grid, it has no grade.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly uint Term(int cell, int direction) =>
        grid->IdOf((direction & 1) == 0 ? cell : Neighbour(cell, direction), planes[direction]);

    [MethodImpl(Compile.Hot)]
    private readonly ulong IntoAcrossBorders(int part, int cell, UncheckedSpan<int> parts)
    {
        ulong found = 0;
        Cell from = grid->CellAt(cell);
        for (int direction = 0; direction < Count; direction++)
        {
            found |= (parts[Step(from, direction)] == part ? 1UL : 0) << direction;
        }

        return found;
    }

    [MethodImpl(Compile.Inline)]
    private readonly int Step(Cell from, int direction) => grid->Step(from, planes[direction], 1 - (2 * (direction & 1))).Index;

    [InlineArray(2 * MostPlanes)]
    private struct Table<T>
    {
        private T element;
    }
}
