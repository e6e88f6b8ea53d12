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

    private readonly byte* batch = memory + layout.Batch;
    private readonly int idShift = layout.IdShift;
    private readonly bool isWide = layout.IsWide;
    private readonly int rowsPerCell = Math.Max(1, shape.RowsPerCell);
    private readonly bool addsTables = shape.AddsTables;

    // Being tied to its neighbours does not settle a cell's unary term.
    private readonly int settlesCell = shape.HasUnary ? CellState.Decided : CellState.Decided | CellState.Grouped;
    private int firstCell;

    public TermBatch<T> Begin()
    {
        Cells.MoveTo(0);
        firstCell = 0;
        return new TermBatch<T> { Next = batch };
    }

    /// <summary>Takes the next run, no longer than the batch has room for.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Next(scoped ref TermBatch<T> terms, scoped ref BandBuckets buckets, int longest, out SweepRun run)
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes;
        if (rows > Rows / 2 || rows + rowsPerCell > Rows || Cells.Index - firstCell > LongestBatch)
        {
            Flush(ref terms, ref buckets);
            rows = 0;
        }

        int length = Cells.Peek(longest, out Cell first);
        run = new SweepRun(first, openCells.List(first.Index, ref length, (Rows - rows) / rowsPerCell, Settled & settlesCell), Settled);
        Cells.Skip(length);
        return length > 0;
    }

    [MethodImpl(Compile.Hot)]
    public void Flush(ref TermBatch<T> terms, ref BandBuckets buckets)
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes;
        if (rows > 0 && sizeof(T) == 8) Collect((long*)batch, rows, ref buckets);
        if (rows > 0 && sizeof(T) != 8) Collect((int*)batch, rows, ref buckets);
        terms.Next = batch;
        firstCell = Cells.Index;
    }

    [MethodImpl(Compile.Inline)]
    private void Collect<TLane>(TLane* lanes, int rows, ref BandBuckets buckets)
        where TLane : unmanaged
    {
        // Copies of the last row fill up its vector; their levels are masked out below.
        for (int row = rows; (row & (Vector<TLane>.Count - 1)) != 0; row++)
        {
            for (int column = 0; column <= TermBatch<T>.IdColumn; column++) lanes[(column * Rows) + row] = lanes[(column * Rows) + rows - 1];
        }

        ulong* found = (ulong*)(lanes + (8 * Rows));
        var floor = new BatchFloor { Rank = Math.Min(Floor.Rank, Lanes.LastRank<TLane>()), Row = Floor.IsEnd ? 0 : -1 };
        if (addsTables) LevelFinder<T, TLane>.InTables(lanes, rows, buckets.Band, ref floor, found);
        else LevelFinder<T, TLane>.InChoices(lanes, rows, buckets.Band, ref floor, found);

        ulong firstId = (ulong)firstCell << idShift;
        if (floor.Row >= 0)
        {
            uint id = (uint)Lanes.Read(lanes + (TermBatch<T>.IdColumn * Rows) + floor.Row) & ~15u;
            Floor = new WideEntry(floor.Rank, firstId + (id - (uint)firstId));
        }

        int bits = addsTables ? 4 * rows : rows, words = (bits + 63) >> 6;
        found[words - 1] &= ulong.MaxValue >> -bits;
        if (isWide) Deal<WideEntry, TLane>(lanes, found, words, firstId, ref buckets);
        else Deal<NarrowEntry, TLane>(lanes, found, words, firstId, ref buckets);
    }

    [MethodImpl(Compile.Inline)]
    private readonly void Deal<TEntry, TLane>(TLane* lanes, ulong* found, int words, ulong firstId, ref BandBuckets buckets)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged
    {
        if (addsTables) buckets.DealTables<TEntry, TLane>(lanes, found, words, firstId);
        else buckets.DealChoices<TEntry, TLane>(lanes, found, words, firstId);
    }
}
