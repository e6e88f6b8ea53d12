using System.ComponentModel;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: what the library must know of a declaration.</summary>
/// <param name="costBytes">The size of a cost.</param>
/// <param name="offsets">The number of offsets.</param>
/// <param name="hasUnary">Whether cells have a unary term.</param>
/// <param name="levelsPerCell">The most levels that the terms of one cell can have.</param>
/// <param name="rowsPerCell">The most rows that one cell adds to a batch.</param>
/// <param name="addsTables">Whether those rows are whole tables, rather than choices between two costs.</param>
/// <param name="searches">Whether it needs adjacency and a search, rather than just a forest.</param>
/// <param name="is3D">Whether the topology has a depth axis.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LabelerShape(
    int costBytes, int offsets, bool hasUnary, int levelsPerCell, int rowsPerCell, bool addsTables, bool searches, bool is3D)
{
    internal readonly int CostBytes = costBytes;
    internal readonly bool HasUnary = hasUnary;
    internal readonly int LevelsPerCell = levelsPerCell;
    internal readonly int RowsPerCell = rowsPerCell;
    internal readonly bool AddsTables = addsTables;
    internal readonly bool Is3D = is3D;

    /// <summary>The number of cells of a size that the band engine, or a problem, can take.</summary>
    /// <param name="size">The size to check.</param>
    /// <returns>At most <see cref="GridSize.MaxCells"/>.</returns>
    public int CountCells(GridSize size) => SizeRules.Check(size, GridSize.MaxCells, Is3D);

    /// <summary>The memory that a solve on one thread takes.</summary>
    /// <param name="size">The grid's size.</param>
    /// <returns>A number of bytes.</returns>
    public long WorkspaceBytes(GridSize size) => WorkspaceBytes(size, threads: 1);

    /// <summary>The memory that a solve takes.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that it may use.</param>
    /// <returns>A number of bytes.</returns>
    public long WorkspaceBytes(GridSize size, int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        return new TrayLayout(LayOut(size, DebugCheck.GuardBytes), size.CellCount, threads).Bytes;
    }

    /// <summary>Allocates a workspace for one thread.</summary>
    /// <param name="size">The grid's size.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size) => CreateWorkspace(size, threads: 1);

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that a solve may use.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size, int threads) =>
        new(size, threads, WorkspaceBytes(size, threads), Allowance(size), BlockUse.None);

    /// <summary>Allocates a workspace for one solve, unless the labels would be refused anyway.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size, ReadOnlySpan<bool> labels)
    {
        CheckLabels(size, labels);
        return new(size, threads: 1, WorkspaceBytes(size), allowance: 0, BlockUse.OneSolve);
    }

    /// <summary>Takes a workspace for one solve.</summary>
    /// <param name="workspace">The caller's workspace.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>Its memory, to be disposed exactly once.</returns>
    public SolveMemory Enter(GridWorkspace workspace, ReadOnlySpan<bool> labels)
    {
        ArgumentNullException.ThrowIfNull(workspace);
        workspace.CountAttempt();
        CheckLabels(workspace.Size, labels);
        return new SolveMemory(workspace, WorkspaceBytes(workspace.Size, workspace.Threads), Allowance(workspace.Size));
    }

    /// <summary>Takes a local variable as the memory for one solve.</summary>
    /// <param name="stack">Memory on the stack, which cannot move.</param>
    /// <param name="size">The labeler's fixed size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>The memory.</returns>
    public SolveMemory Enter(Span<long> stack, GridSize size, ReadOnlySpan<bool> labels)
    {
        CheckLabels(size, labels);
        long needed = LayOut(size, guardBytes: 0).Bytes + WorkspaceLayout.Alignment, given = (long)sizeof(long) * stack.Length;
        return given >= needed ? new SolveMemory(stack, size) : throw GridWorkspace.TooSmall(given, needed, nameof(stack));
    }

    /// <summary>
    /// What the band engine takes for this declaration on one thread. Programs rely on a workspace serving any labeler for
    /// which that is no more than for its own, whichever engines they get.
    /// </summary>
    internal long Allowance(GridSize size) =>
        new WorkspaceLayout(size.CellCount, CostBytes, offsets, LevelsPerCell, searches).Bytes;

    internal WorkspaceLayout LayOut(GridSize size, int guardBytes) =>
        new(CountCells(size), CostBytes, offsets, LevelsPerCell, searches, guardBytes);

    private void CheckLabels(GridSize size, ReadOnlySpan<bool> labels)
    {
        CountCells(size);
        SizeRules.CheckLabels(size, labels.Length);
    }
}
