using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// One pass over the grid, or over a sample of it. It hands out runs of cells, whose terms generated code writes to a batch,
/// and turns full batches into levels.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
internal unsafe struct Sweep<T>(in BandMemory memory, LabelerShape shape, CellRuns cells, OpenCells openCells)
    where T : unmanaged
{
    public CellRuns Cells = cells;

    /// <summary>The first term whose cheapest cost is the largest seen, which no labeling can undercut.</summary>
    public WideLevel Floor = WideLevel.End;

    /// <summary>
    /// A term is <i>settled</i>, and may be skipped, if its cells share one of these state bits. None are set in the first
    /// sweep, which must see every term to find the floor.
    /// </summary>
    public int Settled;

    private const int Rows = WorkspaceLayout.BatchRows;

    /// <summary>A batch holds the low 32 bits of ids, so it may span only so many cells.</summary>
    private const int LongestBatch = 1 << 20;

    /// <summary>So many levels stay in the cache until they are dealt.</summary>
    private const int MostListed = 1 << 15;

    private readonly int mostListed = Math.Min(2 * memory.Layout.SortCapacity, MostListed);
    private readonly int idShift = memory.Layout.IdShift;
    private readonly bool isWide = memory.Layout.IsWide;
    private readonly int rowsPerCell = Math.Max(1, shape.RowsPerCell);
    private readonly bool addsTables = shape.AddsTables;

    // Being in one class with its neighbours does not settle a cell's unary term.
    private readonly int settlesCell = shape.HasUnary ? CellState.Decided : CellState.Decided | CellState.InLargeClass;
    private Tray tray = memory.TrayAt(0);
    private int firstCellOfBatch;

    /// <summary>The number of cells whose levels fit a tray, whatever their costs.</summary>
    public readonly int CellsPerTray => mostListed / (rowsPerCell * (addsTables ? 3 : 1));

    /// <summary>A sweep like this one, with the scratch memory of another tray and no floor yet.</summary>
    public readonly Sweep<T> On(in Tray other) => this with { tray = other, Floor = WideLevel.End };

    /// <summary>Starts on a range of cells, with an empty batch.</summary>
    public TermBatch<T> Begin(int start, int end)
    {
        Cells.Restrict(start, end);
        firstCellOfBatch = start;
        return new TermBatch<T>(tray.Batch);
    }

    /// <summary>Takes the next run, no longer than the batch has room for. At the end it leaves no term in the batch.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Next<TTarget>(scoped ref TermBatch<T> terms, scoped ref TTarget target, int longest, out SweepRun run)
        where TTarget : struct, ILevelTarget
    {
        int rows = terms.RowsIn(tray.Batch), length = Cells.Peek(longest, out Cell first);
        if (length == 0 || rows > Rows / 2 || rows + rowsPerCell > Rows || Cells.Index - firstCellOfBatch > LongestBatch)
        {
            Flush(ref terms, ref target);
            rows = 0;
        }

        int room = (Rows - rows) / rowsPerCell;
        ReadOnlySpan<byte> open = openCells.List(first.Index, ref length, room, Settled & settlesCell, tray.OpenDistances);
        run = new SweepRun(first, open, Settled);
        Cells.Skip(length);
        return length > 0;
    }

    [MethodImpl(Compile.Hot)]
    private void Flush<TTarget>(ref TermBatch<T> terms, ref TTarget target)
        where TTarget : struct, ILevelTarget
    {
        int rows = terms.RowsIn(tray.Batch);
        if (rows > 0 && sizeof(T) == 8) Collect<long, TTarget>(rows, ref target);
        if (rows > 0 && sizeof(T) != 8) Collect<int, TTarget>(rows, ref target);
        terms = new TermBatch<T>(tray.Batch);
        firstCellOfBatch = Cells.Index;
    }

    [MethodImpl(Compile.Inline)]
    private void Collect<TLane, TTarget>(int rows, ref TTarget target)
        where TLane : unmanaged
        where TTarget : struct, ILevelTarget
    {
        Debug.Assert(rows is > 0 and <= Rows);
        var batch = new BatchColumns<TLane>(tray.Batch.As<TLane>());

        // Copies of the last row fill up its vector. Their marks are cleared below.
        for (int row = rows; row % Vector<TLane>.Count != 0; row++) batch.CopyRow(from: rows - 1, to: row);

        // The first term is the floor until another is dearer, even if it has the lowest cost that there is.
        BatchFloor floor = Floor.IsEnd
            ? new() { Rank = Lanes.LastRank<TLane>(), Row = 0 }
            : new() { Rank = Floor.Rank, Row = BatchFloor.NoRow };
        if (addsTables) LevelFinder<T, TLane>.InTables(batch, rows, target.Band, ref floor, tray.Marks);
        else LevelFinder<T, TLane>.InChoices(batch, rows, target.Band, ref floor, tray.Marks);

        ulong firstId = (ulong)firstCellOfBatch << idShift;
        if (floor.Row != BatchFloor.NoRow)
        {
            Floor = WideLevel.BeforeTerm(floor.Rank, FoundLevels<TLane>.WholeId(Lanes.LowBits(batch.Ids(0), floor.Row), firstId));
        }

        int marks = addsTables ? 4 * rows : rows, lastWord = (marks - 1) >> 6;
        tray.Marks[lastWord] &= SetBits.Lowest(marks - (64 * lastWord));
        var found = new FoundLevels<TLane>(batch, tray.Marks, lastWord + 1, addsTables, firstId);
        if (isWide) target.Add<WideLevel, TLane>(found);
        else target.Add<NarrowLevel, TLane>(found);
    }
}
