using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>One pass over the grid, or over a sample of it: hands out runs of cells, and turns full batches into levels.</summary>
/// <typeparam name="T">The cost type.</typeparam>
internal unsafe struct Sweep<T>(byte* memory, in WorkspaceLayout layout, LabelerShape shape, CellRuns cells, OpenCells openCells)
    where T : unmanaged
{
    public CellRuns Cells = cells;

    /// <summary>The first term whose cheapest cost is the largest seen, which no labeling can undercut.</summary>
    public WideEntry Floor = WideEntry.End;

    /// <summary>The state bits that let the sweep skip terms, or zero while every term counts.</summary>
    public int Settled;

    private const int Rows = WorkspaceLayout.BatchRows;

    /// <summary>A batch holds the low 32 bits of ids, so it may span only so many cells.</summary>
    private const int LongestBatch = 1 << 20;

    /// <summary>So many levels stay in the cache until they are dealt.</summary>
    private const int MostListed = 1 << 15;

    private readonly byte* sortBuffers = memory + layout.SortBuffers;
    private readonly int room = Math.Min(2 * layout.SortCapacity, MostListed);
    private readonly int idShift = layout.IdShift;
    private readonly bool isWide = layout.IsWide;
    private readonly int rowsPerCell = Math.Max(1, shape.RowsPerCell);
    private readonly bool addsTables = shape.AddsTables;

    // Being tied to its neighbours does not settle a cell's unary term.
    private readonly int settlesCell = shape.HasUnary ? CellState.Decided : CellState.Decided | CellState.Grouped;
    private byte* batch = memory + layout.Batch;
    private nint shift;
    private int firstCell;

    /// <summary>The number of cells whose levels fit a tray, whatever their costs.</summary>
    public readonly int CellsPerTray => room / (rowsPerCell * (addsTables ? 3 : 1));

    /// <summary>Where a tray lists levels: in its sort buffers, which are idle during a sweep.</summary>
    public readonly void* LevelsOn(nint shift) => sortBuffers + shift;

    /// <summary>A sweep like this one, which is on tray zero, with the scratch memory of another tray.</summary>
    public readonly Sweep<T> OnTray(nint shift) => this with { batch = batch + shift, shift = shift, Floor = WideEntry.End };

    public TermBatch<T> Begin(int start, int end)
    {
        Cells.Restrict(start, end);
        firstCell = start;
        return new TermBatch<T> { Next = batch };
    }

    /// <summary>Takes the next run, no longer than the batch has room for. At the end it leaves no term in the batch.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Next<TTarget>(scoped ref TermBatch<T> terms, scoped ref TTarget target, int longest, out SweepRun run)
        where TTarget : struct, ILevelTarget
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes, length = Cells.Peek(longest, out Cell first);
        if (length == 0 || rows > Rows / 2 || rows + rowsPerCell > Rows || Cells.Index - firstCell > LongestBatch)
        {
            Flush(ref terms, ref target);
            rows = 0;
        }

        run = new SweepRun(first, openCells.List(first.Index, ref length, (Rows - rows) / rowsPerCell, Settled & settlesCell, shift), Settled);
        Cells.Skip(length);
        return length > 0;
    }

    [MethodImpl(Compile.Hot)]
    private void Flush<TTarget>(ref TermBatch<T> terms, ref TTarget target)
        where TTarget : struct, ILevelTarget
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes;
        if (rows > 0 && sizeof(T) == 8) Collect((long*)batch, rows, ref target);
        if (rows > 0 && sizeof(T) != 8) Collect((int*)batch, rows, ref target);
        terms.Next = batch;
        firstCell = Cells.Index;
    }

    [MethodImpl(Compile.Inline)]
    private void Collect<TLane, TTarget>(TLane* lanes, int rows, ref TTarget target)
        where TLane : unmanaged
        where TTarget : struct, ILevelTarget
    {
        // Copies of the last row fill up its vector; their levels are masked out below.
        for (int row = rows; (row & (Vector<TLane>.Count - 1)) != 0; row++)
        {
            for (int column = 0; column <= TermBatch<T>.IdColumn; column++) lanes[(column * Rows) + row] = lanes[(column * Rows) + rows - 1];
        }

        ulong* found = (ulong*)(lanes + (8 * Rows));
        var floor = new BatchFloor { Rank = Math.Min(Floor.Rank, Lanes.LastRank<TLane>()), Row = Floor.IsEnd ? 0 : -1 };
        if (addsTables) LevelFinder<T, TLane>.InTables(lanes, rows, target.Band, ref floor, found);
        else LevelFinder<T, TLane>.InChoices(lanes, rows, target.Band, ref floor, found);

        ulong firstId = (ulong)firstCell << idShift;
        if (floor.Row >= 0)
        {
            uint id = (uint)Lanes.Read(lanes + (TermBatch<T>.IdColumn * Rows) + floor.Row) & ~15u;
            Floor = new WideEntry(floor.Rank, firstId + (id - (uint)firstId));
        }

        int bits = addsTables ? 4 * rows : rows, words = (bits + 63) >> 6;
        found[words - 1] &= ulong.MaxValue >> -bits;
        var levels = new FoundLevels<TLane>(lanes, found, words, addsTables, firstId);
        if (isWide) target.Take<WideEntry, TLane>(levels);
        else target.Take<NarrowEntry, TLane>(levels);
    }
}
