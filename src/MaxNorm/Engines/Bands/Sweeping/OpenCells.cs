using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Lists the <i>open</i> cells, which may have a term that is not settled. A sweep that tested each term instead would
/// mispredict, and wait for the costs' memory once for each. The test ignores the grid's borders: a neighbour that does not
/// exist can only keep a cell in the list.
/// </summary>
internal readonly unsafe struct OpenCells
{
    private const int LongestRun = WorkspaceLayout.LongestRun;
    private const int VectorBytes = 16;

    private readonly UncheckedSpan<byte> states;

    // 0, 1, 2 and so on: the list of a run in which every cell is open.
    private readonly UncheckedSpan<byte> allDistances;

    // For each offset, the neighbour's index minus the cell's.
    private readonly UncheckedSpan<int> deltas;
    private readonly int deltaCount;

    // A run is tested only if it starts in this range, where all that the test reads lies inside the states.
    private readonly long firstTested;
    private readonly long lastTested = -1;

    public OpenCells(in BandMemory memory, ReadOnlySpan<GridStep> offsets)
    {
        states = memory.View<byte>(memory.Layout.States);
        allDistances = memory.View<byte>(memory.Layout.AllDistances);
        deltas = memory.View<int>(memory.Layout.Deltas);
        Vector128<byte> counting = Vector128.Create((byte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        for (int start = 0; start < LongestRun; start += VectorBytes)
        {
            (counting + Vector128.Create((byte)start)).Store(allDistances.Address(start, VectorBytes));
        }

        long farthest = 0;
        foreach (GridStep step in offsets)
        {
            // Across a periodic border the wrong neighbour would stand in for a real one, so nothing is tested.
            if (step.Wraps) return;
            deltas[deltaCount++] = step.Delta;
            firstTested = Math.Max(firstTested, -(long)step.Delta);
            farthest = Math.Max(farthest, step.Delta);
        }

        lastTested = memory.CellCount - farthest - LongestRun;
    }

    /// <summary>Lists the open cells of a run by their distance from its first.</summary>
    /// <param name="first">The first cell's index.</param>
    /// <param name="length">The most cells to pass, and then the number passed.</param>
    /// <param name="room">The most cells to list.</param>
    /// <param name="settled">The state bits that settle a term whose cells share one.</param>
    /// <param name="open">Memory for the list.</param>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<byte> List(int first, scoped ref int length, int room, int settled, UncheckedSpan<byte> open)
    {
        Debug.Assert(length <= LongestRun && room > 0);
        if (settled == 0 || first < firstTested || first > lastTested)
        {
            length = Math.Min(length, room);
            return allDistances.AsSpan(0, length);
        }

        int count = Find(states.From(first), length, room, (byte)settled, open);
        if (count > room) (length, count) = (open[room], room);
        return open.AsSpan(0, count);
    }

    /// <summary>Tests 64 cells at a time, until the run ends or more than <paramref name="room"/> are listed.</summary>
    [MethodImpl(Compile.Hot)]
    private int Find(UncheckedSpan<byte> run, int length, int room, byte settled, UncheckedSpan<byte> open)
    {
        nint count = 0;
        for (int start = 0; start < length && count <= room; start += 64)
        {
            ulong bits = 0;
            for (int part = 0; part < 64; part += VectorBytes)
            {
                UncheckedSpan<byte> cells = run.From(start + part);
                Vector128<byte> shared = Vector128.Load(cells.Address(0, VectorBytes)) & Vector128.Create(settled);
                for (int offset = 0; offset < deltaCount; offset++)
                {
                    shared &= Vector128.Load(cells.Address(deltas[offset], VectorBytes));
                }

                bits |= (ulong)Vector128.Equals(shared, Vector128<byte>.Zero).ExtractMostSignificantBits() << part;
            }

            if (length - start < 64) bits &= SetBits.Lowest(length - start);
            for (; bits != 0; bits = SetBits.WithoutLowest(bits))
            {
                open[count++] = (byte)(start + BitOperations.TrailingZeroCount(bits));
            }
        }

        return (int)count;
    }
}
