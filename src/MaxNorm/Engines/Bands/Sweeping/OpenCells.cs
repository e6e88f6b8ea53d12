using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Lists the cells that may have a term that is not settled. A sweep that tested each term instead would mispredict, and
/// wait for the costs' memory once for each. The test ignores borders: a wrong neighbour can only keep a cell in the list.
/// </summary>
internal readonly unsafe struct OpenCells
{
    /// <summary>The most cells that one list spans, so that a byte can number them.</summary>
    public const int Span = 256;

    private const int Width = 16;

    private readonly byte* states;
    private readonly byte* all;
    private readonly int* deltas;
    private readonly int deltaCount;
    private readonly long firstSafe;
    private readonly long lastSafe = -1;

    public OpenCells(byte* memory, in WorkspaceLayout layout, int cells, ReadOnlySpan<GridStep> offsets)
    {
        states = memory;
        all = memory + layout.CellLists;
        deltas = (int*)(all + (2 * Span));
        Vector128<byte> places = Vector128.Create((byte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        for (int cell = 0; cell < Span; cell += Width) (places + Vector128.Create((byte)cell)).Store(all + cell);

        long farthest = 0;
        foreach (GridStep step in offsets)
        {
            // Across a periodic border the wrong neighbour would stand in for a real one.
            if (step.Wraps) return;
            deltas[deltaCount++] = step.Delta;
            firstSafe = Math.Max(firstSafe, -(long)step.Delta);
            farthest = Math.Max(farthest, step.Delta);
        }

        lastSafe = cells - farthest - Span;
    }

    /// <summary>Lists cells by their distance from a first one.</summary>
    /// <param name="first">The first cell's index.</param>
    /// <param name="length">The most cells to pass, and then the number passed.</param>
    /// <param name="room">The most cells to list.</param>
    /// <param name="settled">The state bits that settle a term whose cells share one.</param>
    /// <param name="shift">That of the tray on which the list goes.</param>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<byte> List(int first, scoped ref int length, int room, int settled, nint shift)
    {
        if (settled == 0 || first < firstSafe || first > lastSafe) return new ReadOnlySpan<byte>(all, length = Math.Min(length, room));

        byte* open = all + Span + shift;
        int count = Find(states + first, length, room, (byte)settled, open);
        if (count > room) (length, count) = (open[room], room);
        return new ReadOnlySpan<byte>(open, count);
    }

    [MethodImpl(Compile.Hot)]
    private int Find(byte* first, int length, int room, byte settled, byte* open)
    {
        byte* next = open;
        for (int start = 0; start < length && next - open <= room; start += 64)
        {
            ulong bits = 0;
            for (int part = 0; part < 64; part += Width)
            {
                byte* cells = first + start + part;
                Vector128<byte> shared = Vector128.Load(cells) & Vector128.Create(settled);
                for (int offset = 0; offset < deltaCount; offset++) shared &= Vector128.Load(cells + deltas[offset]);
                bits |= (ulong)Vector128.Equals(shared, Vector128<byte>.Zero).ExtractMostSignificantBits() << part;
            }

            if (length - start < 64) bits &= (1UL << (length - start)) - 1;
            for (; bits != 0; bits &= bits - 1) *next++ = (byte)(start + BitOperations.TrailingZeroCount(bits));
        }

        return (int)(next - open);
    }
}
