using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>One pass over the grid, or over a sample of it: hands out runs of cells, and lists the levels of full batches.</summary>
/// <typeparam name="T">The cost type.</typeparam>
internal unsafe struct Sweep<T>(byte* memory, in WorkspaceLayout layout, LabelerShape shape, CellRuns cells, OpenCells openCells)
    where T : unmanaged
{
    public CellRuns Cells = cells;

    /// <summary>The first term whose cheapest cost is the largest seen, which no labeling can undercut.</summary>
    public WideEntry Floor = WideEntry.End;

    /// <summary>The state bits that let the sweep skip terms, or zero while every term counts.</summary>
    public int Settled;

    /// <summary>The number of entries in <see cref="Levels"/>. Whoever deals them sets it back.</summary>
    public int Listed;

    private const int Rows = WorkspaceLayout.BatchRows;

    /// <summary>A batch holds the low 32 bits of ids, so it may span only so many cells.</summary>
    private const int LongestBatch = 1 << 20;

    /// <summary>So many levels stay in the cache until they are dealt.</summary>
    private const int MostListed = 1 << 15;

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

    /// <summary>Where the levels go, in term order: in the sort buffers, which are idle during a sweep and hold more than a batch yields.</summary>
    public byte* Levels { get; private set; } = memory + layout.SortBuffers;

    /// <summary>The number of cells whose levels can be listed with no deal in between.</summary>
    public readonly int CellsPerTray => room / (rowsPerCell * (addsTables ? 3 : 1));

    /// <summary>A sweep like this one, which is on tray zero, with the scratch memory of another tray.</summary>
    public readonly Sweep<T> OnTray(nint shift) => this with { batch = batch + shift, Levels = Levels + shift, shift = shift, Floor = WideEntry.End };

    public TermBatch<T> Begin(int start, int end)
    {
        Cells.Restrict(start, end);
        firstCell = start;
        return new TermBatch<T> { Next = batch };
    }

    /// <summary>Takes the next run, no longer than the batch has room for. It lists the levels of at most one batch, and the last at the end.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Next(scoped ref TermBatch<T> terms, scoped in Band band, int longest, out SweepRun run)
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes, length = Cells.Peek(longest, out Cell first);
        if (length == 0 || rows > Rows / 2 || rows + rowsPerCell > Rows || Cells.Index - firstCell > LongestBatch)
        {
            Flush(ref terms, band);
            rows = 0;
        }

        run = new SweepRun(first, openCells.List(first.Index, ref length, (Rows - rows) / rowsPerCell, Settled & settlesCell, shift), Settled);
        Cells.Skip(length);
        return length > 0;
    }

    [MethodImpl(Compile.Hot)]
    private void Flush(ref TermBatch<T> terms, in Band band)
    {
        int rows = (int)(terms.Next - batch) / TermBatch<T>.LaneBytes;
        if (rows > 0 && sizeof(T) == 8) Collect((long*)batch, rows, band);
        if (rows > 0 && sizeof(T) != 8) Collect((int*)batch, rows, band);
        terms.Next = batch;
        firstCell = Cells.Index;
    }

    [MethodImpl(Compile.Inline)]
    private void Collect<TLane>(TLane* lanes, int rows, in Band band)
        where TLane : unmanaged
    {
        // Copies of the last row fill up its vector; their levels are masked out below.
        for (int row = rows; (row & (Vector<TLane>.Count - 1)) != 0; row++)
        {
            for (int column = 0; column <= TermBatch<T>.IdColumn; column++) lanes[(column * Rows) + row] = lanes[(column * Rows) + rows - 1];
        }

        ulong* found = (ulong*)(lanes + (8 * Rows));
        var floor = new BatchFloor { Rank = Math.Min(Floor.Rank, Lanes.LastRank<TLane>()), Row = Floor.IsEnd ? 0 : -1 };
        if (addsTables) LevelFinder<T, TLane>.InTables(lanes, rows, band, ref floor, found);
        else LevelFinder<T, TLane>.InChoices(lanes, rows, band, ref floor, found);

        ulong firstId = (ulong)firstCell << idShift;
        if (floor.Row >= 0)
        {
            uint id = (uint)Lanes.Read(lanes + (TermBatch<T>.IdColumn * Rows) + floor.Row) & ~15u;
            Floor = new WideEntry(floor.Rank, firstId + (id - (uint)firstId));
        }

        int bits = addsTables ? 4 * rows : rows, words = (bits + 63) >> 6;
        found[words - 1] &= ulong.MaxValue >> -bits;
        if (isWide) List((WideEntry*)Levels, lanes, found, words, firstId);
        else List((NarrowEntry*)Levels, lanes, found, words, firstId);
    }

    [MethodImpl(Compile.Inline)]
    private void List<TEntry, TLane>(TEntry* levels, TLane* lanes, ulong* found, int words, ulong firstId)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged
    {
        TEntry* next = levels + Listed;
        next = addsTables ? FoundLevels.OfTables(lanes, found, words, firstId, next) : FoundLevels.OfChoices(lanes, found, words, firstId, next);
        Listed = (int)(next - levels);
    }
}
