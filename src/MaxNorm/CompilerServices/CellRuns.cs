using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: walks a grid in index order, in runs of consecutive cells of one row.</summary>
/// <param name="size">A size that <see cref="LabelerShape.CountCells"/> accepts.</param>
/// <param name="cancellation">Is checked before each run.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct CellRuns(GridSize size, CancellationToken cancellation)
{
    private const int LongestRun = 256;

    private int end = (int)size.CellCount;
    private int x;
    private int y;
    private int z;

    internal int Index { get; private set; }

    /// <summary>Takes the next run.</summary>
    /// <param name="run">The run.</param>
    /// <returns>False when no cells are left.</returns>
    [MethodImpl(Compile.Inline)]
    public bool Next(out CellRun run)
    {
        int length = Peek(LongestRun, out Cell first);
        run = new CellRun(first, length);
        Skip(length);
        return length > 0;
    }

    /// <summary>The number of cells that the next run may have, which is zero at the end of the walk.</summary>
    [MethodImpl(Compile.Inline)]
    internal readonly int Peek(int longest, out Cell first)
    {
        cancellation.ThrowIfCancellationRequested();
        first = new Cell(Index, x, y, z);
        return Math.Min(Math.Min(longest, end - Index), size.Width - x);
    }

    [MethodImpl(Compile.Inline)]
    internal void Skip(int length)
    {
        Index += length;
        x += length;
        if (x == size.Width)
        {
            x = 0;
            if (++y == size.Height) (y, z) = (0, z + 1);
        }
    }

    /// <summary>Starts a walk over a range of indices.</summary>
    internal void Restrict(int start, int end)
    {
        this.end = end;
        MoveTo(start);
    }

    /// <summary>Continues from a cell, or ends the walk if the index is past the last.</summary>
    internal void MoveTo(long index)
    {
        Index = (int)Math.Min(index, end);
        if (Index == end) return;
        int row = Index / size.Width;
        (x, y, z) = (Index % size.Width, row % size.Height, row / size.Height);
    }
}
