using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Partitions;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: a partition, as its engine sees it. Each labeler type has one instance.</summary>
/// <param name="shape">The declaration's dimensions.</param>
/// <param name="wrap">Its periodic axes.</param>
/// <param name="offsets">Its offsets, in term order.</param>
/// <param name="seedMember">The name of the member that gives its seeds, if it has one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class PartitionLabeler(LabelerShape shape, Axes wrap, (int X, int Y, int Z)[] offsets, string? seedMember)
{
    internal int KeyBytes => shape.CostBytes;

    /// <summary>The memory that a solve takes.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that it may use.</param>
    /// <returns>A number of bytes.</returns>
    public long WorkspaceBytes(GridSize size, int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        var arena = new Arena(null);
        _ = new PartitionMemory(ref arena, GridOf(size), KeyBytes, threads);
        return arena.Bytes;
    }

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that a solve may use.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size, int threads) =>
        new(size, threads, WorkspaceBytes(size, threads), allowance: 0, BlockUse.None);

    /// <summary>Solves in memory of its own.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="labeler">The variable that holds the labeler.</param>
    /// <param name="size">The grid's size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <param name="progress">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The result.</returns>
    public LabelingResult<T> SolveOnce<T>(
        ref byte labeler, GridSize size, Span<int> labels, IProgress<double>? progress, CancellationToken cancellation)
        where T : unmanaged
    {
        long bytes = WorkspaceBytes(size, threads: 1);
        SizeRules.CheckLabels(size, labels.Length);
        using var workspace = new GridWorkspace(size, threads: 1, bytes, allowance: 0, BlockUse.OneSolve);
        return Solve<T>(ref labeler, workspace, labels, progress, cancellation);
    }

    /// <summary>Solves in a workspace.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="labeler">The variable that holds the labeler, which <see cref="Answer"/> gets back on any thread.</param>
    /// <param name="workspace">The caller's workspace.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <param name="progress">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The result.</returns>
    public LabelingResult<T> Solve<T>(
        ref byte labeler, GridWorkspace workspace, Span<int> labels, IProgress<double>? progress, CancellationToken cancellation)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(workspace);
        workspace.CountAttempt();
        TermGrid grid = GridOf(workspace.Size);
        SizeRules.CheckLabels(workspace.Size, labels.Length);
        Bottleneck found = Run(ref labeler, workspace, grid, labels, progress, cancellation);
        return found.Exists
            ? new LabelingResult<T>(CostKey.ToCost<T>(found.Key), grid.Lattice.TermAt((int)found.GridIndex, found.Slot))
            : default;
    }

    [MethodImpl(Compile.Inline)]
    internal void Ask(ref byte labeler, int slot, ReadOnlySpan<TileRun> runs) => Answer(ref labeler, slot, runs);

    /// <summary>Calls the members that some runs ask for.</summary>
    /// <param name="address">The variable that holds the labeler.</param>
    /// <param name="slot">What is asked for, as in <see cref="TileRuns.Slot"/>.</param>
    /// <param name="runs">The runs.</param>
    protected abstract void Answer(ref byte address, int slot, ReadOnlySpan<TileRun> runs);

    private Bottleneck Run(
        ref byte labeler,
        GridWorkspace workspace,
        in TermGrid grid,
        Span<int> labels,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        // No earlier version served a partition, so a workspace never grows for one.
        byte* start = workspace.Enter(WorkspaceBytes(workspace.Size, workspace.Threads), guestAllowance: long.MaxValue);
        try
        {
            cancellation.ThrowIfCancellationRequested();
            var arena = new Arena(start, GuardAction.Write);
            var memory = new PartitionMemory(ref arena, grid, KeyBytes, workspace.Threads);
            var stop = new StopSignal(workspace.Helpers, cancellation);
            fixed (byte* pinned = &labeler)
            fixed (int* pinnedLabels = labels)
            {
                var members = new Members(this, pinned, &memory, stop);
                var output = new UncheckedSpan<int>(pinnedLabels, labels.Length);
                var engine = new PartitionEngine(&memory, members, workspace.Helpers, stop, progress, output);
                Bottleneck found = engine.Run(seedMember);
                workspace.ScannedCells = memory.ScannedCells;
                CheckGuards(start, grid, workspace.Threads);
                return found;
            }
        }
        finally
        {
            workspace.Exit();
        }
    }

    [Conditional("DEBUG")]
    private void CheckGuards(byte* start, in TermGrid grid, int threads)
    {
        var arena = new Arena(start, GuardAction.Check);
        _ = new PartitionMemory(ref arena, grid, KeyBytes, threads);
    }

    private TermGrid GridOf(GridSize size)
    {
        int mostCells = TermGrid.MostCells(offsets.Length);
        if (size.CellCount > mostCells) throw TooLarge(size, mostCells);

        SizeRules.Check(size, mostCells, shape.Is3D);
        return new TermGrid(new Lattice(size, offsets, wrap, hasUnary: false));
    }

    private ArgumentOutOfRangeException TooLarge(GridSize size, int mostCells) => new(
        nameof(size),
        $"A grid of {size} has more than the limit of {mostCells} cells for a partition with {offsets.Length} offsets. "
            + "Solve it in parts.");
}
