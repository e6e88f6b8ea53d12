using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// The layout of a workspace, and what one step of a solve leaves for the next. A <i>part</i> is a set of cells that are known
/// to end in one region. It is named after one of them, at whose index the arrays hold what belongs to the whole part.
/// </summary>
internal unsafe struct PartitionMemory
{
    public TermGrid Grid;
    public GradeScale Scale;

    /// <summary>A bit for each plane that has such a term.</summary>
    public uint AttractingPlanes;
    public uint RepellingPlanes;

    /// <summary>The visits to cells that all scans and surveys have made.</summary>
    public long ScannedCells;

    public readonly int Workers;
    public readonly Grades Grades;

    /// <summary>Each cell's <see cref="CellMark"/>.</summary>
    public readonly UncheckedSpan<byte> Marks;

    /// <summary>The name of each cell's part.</summary>
    public readonly UncheckedSpan<int> Parts;

    /// <summary>Each part's seed or zero, and in the end its label.</summary>
    public readonly UncheckedSpan<int> Numbers;

    public readonly Clusters Clusters;
    public readonly Rings Rings;
    public readonly RivalCache Rivals;

    /// <summary>For each part, a measure of the cells that were scanned for merges that then failed.</summary>
    public readonly UncheckedSpan<int> WastedVisits;

    /// <summary>The entries that <see cref="Sorter"/> has room for, which are more than there are cells.</summary>
    public readonly int SortCapacity;
    public RadixSort Sorter;

    private readonly nint keyBytesPerWorker;
    private readonly UncheckedSpan<byte> keysIfSame;
    private readonly UncheckedSpan<byte> keysIfDifferent;
    private readonly UncheckedSpan<Findings> findings;

    /// <summary>Lays out the memory, or with an arena that starts at null measures it.</summary>
    public PartitionMemory(ref Arena arena, in TermGrid grid, int keyBytes, int threads)
    {
        // Vector code may start to read at any cell.
        long cells = grid.Cells, padded = cells + LaneBits.Word;
        Grid = grid;
        Workers = Math.Clamp(grid.Strips, 1, threads);
        Grades = new Grades(ref arena, grid);
        Marks = arena.Take<byte>(cells);
        Parts = arena.Take<int>(padded);
        Numbers = arena.Take<int>(cells);
        Rings = new Rings(ref arena, cells);
        Rivals = new RivalCache(ref arena, cells);

        // The clusters are done with before the first scan.
        WastedVisits = arena.Take<int>(padded);
        Clusters = new Clusters(parents: WastedVisits, states: arena.Take<byte>(cells));

        // With room for an eighth of all terms, a grade that overflows still takes few rounds.
        SortCapacity = (int)Math.Max(cells, cells * grid.Planes / 8) + 2;
        Sorter = new RadixSort(ref arena, SortCapacity);

        keyBytesPerWorker = (nint)LaneBits.RoundUp(Math.Min(cells, TermGrid.StripCells)) * keyBytes;
        keysIfSame = arena.Take<byte>((long)Workers * keyBytesPerWorker);
        keysIfDifferent = arena.Take<byte>((long)Workers * keyBytesPerWorker);
        findings = arena.Take<Findings>(Workers);
    }

    public readonly WorkerScratch ScratchOf(int worker) => new(
        keysIfSame.Slice(worker * keyBytesPerWorker, keyBytesPerWorker),
        keysIfDifferent.Slice(worker * keyBytesPerWorker, keyBytesPerWorker),
        findings.Address(worker, 1));

    [MethodImpl(Compile.Inline)]
    public readonly ref byte GradeOf(uint id) => ref Grades[Grid.FirstCell(id), Grid.PlaneOf(id)];
}
