using System.ComponentModel;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: what the library must know of a declaration. Every argument of a solve is checked here.</summary>
/// <param name="costBytes">The size of a cost.</param>
/// <param name="offsets">The number of offsets.</param>
/// <param name="hasUnary">Whether cells have a unary term.</param>
/// <param name="levelsPerCell">The most levels that the terms of one cell can have.</param>
/// <param name="rowsPerCell">The most rows that one cell adds to a batch.</param>
/// <param name="addsTables">Whether those rows are whole tables, rather than choices between two costs.</param>
/// <param name="searches">Whether it needs adjacency and a search, rather than just a forest.</param>
/// <param name="is3D">Whether the topology has a depth axis.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LabelerShape(int costBytes, int offsets, bool hasUnary, int levelsPerCell, int rowsPerCell, bool addsTables, bool searches, bool is3D)
{
    internal readonly bool HasUnary = hasUnary;
    internal readonly int LevelsPerCell = levelsPerCell;
    internal readonly int RowsPerCell = rowsPerCell;
    internal readonly bool AddsTables = addsTables;

    /// <summary>The number of cells of a size that this labeler can solve.</summary>
    /// <param name="size">The size to check.</param>
    /// <returns>At most <see cref="GridSize.MaxCells"/>.</returns>
    public int CountCells(GridSize size)
    {
        long cells = size.CellCount;
        if (cells > GridSize.MaxCells) throw TooLarge(size);
        if (size.Depth > 1 && !is3D) throw NotFlat(size);
        return (int)cells;
    }

    /// <summary>The memory that a solve takes.</summary>
    /// <param name="size">The grid's size.</param>
    /// <returns>A number of bytes.</returns>
    public long WorkspaceBytes(GridSize size) => LayOut(size).Bytes;

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size) => new(size, WorkspaceBytes(size));

    /// <summary>Allocates a workspace for one solve, unless the labels would be refused anyway.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size, ReadOnlySpan<bool> labels)
    {
        CheckLabels(size, labels);
        return CreateWorkspace(size);
    }

    /// <summary>Takes a workspace for one solve.</summary>
    /// <param name="workspace">The caller's workspace.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>Its memory, to be disposed exactly once.</returns>
    public SolveMemory Enter(GridWorkspace workspace, ReadOnlySpan<bool> labels)
    {
        ArgumentNullException.ThrowIfNull(workspace);
        CheckLabels(workspace.Size, labels);
        long needed = WorkspaceBytes(workspace.Size);
        return workspace.Bytes >= needed ? new SolveMemory(workspace) : throw TooSmall(workspace.Bytes, needed, nameof(workspace));
    }

    /// <summary>Takes a local variable as the memory for one solve.</summary>
    /// <param name="stack">Memory on the stack, which cannot move.</param>
    /// <param name="size">The labeler's fixed size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>The memory.</returns>
    public SolveMemory Enter(Span<long> stack, GridSize size, ReadOnlySpan<bool> labels)
    {
        CheckLabels(size, labels);
        long needed = WorkspaceBytes(size) + WorkspaceLayout.Alignment;
        return 8L * stack.Length >= needed ? new SolveMemory(stack, size) : throw TooSmall(8L * stack.Length, needed, nameof(stack));
    }

    internal WorkspaceLayout LayOut(GridSize size) => new(CountCells(size), costBytes, offsets, LevelsPerCell, searches);

    private static ArgumentOutOfRangeException TooLarge(GridSize size) =>
        new(nameof(size), $"A grid of {size} has more than the limit of {GridSize.MaxCells} cells.");

    private static ArgumentException NotFlat(GridSize size) =>
        new($"The size {size} has a depth of {size.Depth}, but the labeler's topology is 2D.", nameof(size));

    private static ArgumentException TooSmall(long bytes, long needed, string name) =>
        new($"The memory was sized for another labeler: it has {bytes} bytes, and this one needs {needed}.", name);

    private static ArgumentException WrongLength(GridSize size, ReadOnlySpan<bool> labels) =>
        new($"There are {labels.Length} labels, but a grid of {size} has {size.CellCount} cells.", nameof(labels));

    private void CheckLabels(GridSize size, ReadOnlySpan<bool> labels)
    {
        if (labels.Length != CountCells(size)) throw WrongLength(size, labels);
    }
}
