using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: a symmetric declaration, as the tile engine sees it. Each labeler type has one instance.
/// </summary>
/// <param name="shape">The declaration's dimensions.</param>
/// <param name="hasManyLabels">Whether its labels are other than <see cref="bool"/>.</param>
/// <param name="wrap">Its periodic axes.</param>
/// <param name="offsets">Its offsets, in term order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class TileLabeler(LabelerShape shape, bool hasManyLabels, Axes wrap, (int X, int Y, int Z)[] offsets)
{
    /// <summary>On a small grid, one tile's scratch memory outweighs the rest. Up to this, that is no reason for bands.</summary>
    private const long ModestBytes = 64 << 20;

    /// <summary>Whether the labeler can solve by bands too, as one with long offsets can.</summary>
    protected virtual bool HasBands => false;

    /// <summary>Whether the declaration asks for even ties.</summary>
    protected virtual bool HasEvenTies => false;

    internal int KeyBytes => shape.CostBytes;

    internal bool Is3D => shape.Is3D;

    internal bool IsPeriodic => wrap != Axes.None;

    internal bool SharesTies => HasEvenTies;

    // Many labels have room for a seed of its own in every cell.
    internal BlockUse Use => hasManyLabels ? BlockUse.Sparse : BlockUse.None;

    /// <summary>Whether a solve in a workspace may call members on other threads.</summary>
    /// <param name="workspace">The caller's workspace, which has not been checked yet.</param>
    /// <returns>True if it was made for several threads.</returns>
    public static bool HasThreads(GridWorkspace? workspace) => workspace is { Threads: > 1 };

    /// <summary>Whether to solve a size by tiles. Long offsets stretch them, until bands take less memory.</summary>
    /// <param name="size">The grid's size.</param>
    /// <returns>False if the labeler must use its bands.</returns>
    public bool Suits(GridSize size)
    {
        if (!HasBands || size.CellCount > GridSize.MaxCells) return true;

        // Tiles use all their memory, and their time grows with it. Bands leave a third to a half of theirs untouched, and are
        // as fast as tiles that take about as much as they reserve.
        TilePlan plan = UncheckedPlan(size, threads: 1, tiling: null);
        return !plan.IsTooLarge && plan.Bytes <= Math.Max(ModestBytes, shape.Allowance(size) * 2 / 3);
    }

    /// <summary>The memory that a solve takes.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that it may use.</param>
    /// <returns>A number of bytes.</returns>
    public long WorkspaceBytes(GridSize size, int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        return Suits(size) ? Plan(size, threads, tiling: null).Bytes : shape.WorkspaceBytes(size, threads);
    }

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that a solve may use.</param>
    /// <returns>The workspace, for the caller to dispose.</returns>
    public GridWorkspace CreateWorkspace(GridSize size, int threads) =>
        new(size, threads, WorkspaceBytes(size, threads), shape.Allowance(size), Use);

    /// <summary>Solves in memory of its own.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <param name="labeler">The variable that holds the labeler.</param>
    /// <param name="size">The grid's size.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <param name="progress">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The result.</returns>
    public LabelingResult<T> SolveOnce<T, TLabel>(
        ref byte labeler, GridSize size, Span<TLabel> labels, IProgress<double>? progress, CancellationToken cancellation)
        where T : unmanaged
        where TLabel : unmanaged
    {
        long bytes = WorkspaceBytes(size, threads: 1);
        SizeRules.CheckLabels(size, labels.Length);
        using var workspace = new GridWorkspace(size, threads: 1, bytes, allowance: 0, Use | BlockUse.OneSolve);
        return Solve<T, TLabel>(ref labeler, workspace, labels, changed: null, progress, cancellation);
    }

    /// <summary>Solves in a workspace.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <param name="labeler">The variable that holds the labeler, which <see cref="Answer"/> gets back on any thread.</param>
    /// <param name="workspace">The caller's workspace.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <param name="changed">What has changed since the workspace's last solve, or null if anything may have.</param>
    /// <param name="progress">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <returns>The result.</returns>
    public LabelingResult<T> Solve<T, TLabel>(
        ref byte labeler,
        GridWorkspace workspace,
        Span<TLabel> labels,
        GridBox? changed,
        IProgress<double>? progress,
        CancellationToken cancellation)
        where T : unmanaged
        where TLabel : unmanaged
    {
        ArgumentNullException.ThrowIfNull(workspace);
        fixed (byte* pinned = &labeler)
        fixed (TLabel* output = labels)
        {
            var job = new TileJob
            {
                Declaration = this,
                Labeler = pinned,
                Helpers = workspace.Helpers,
                Labels = new UncheckedSpan<byte>(output, (long)labels.Length * sizeof(TLabel)),
                LabelBytes = sizeof(TLabel),
                Listener = progress,
                Cancellation = cancellation,
            };
            return Run(ref job, workspace, labels.Length, changed, out ulong key) is { } term
                ? new LabelingResult<T>(CostKey.ToCost<T>(key), term)
                : default;
        }
    }

    internal Lattice LatticeOn(GridSize size) => new(size, offsets, wrap, shape.HasUnary);

    internal TilePlan PlanFor(in Lattice lattice, int threads, Tiling? tiling) =>
        new(lattice, shape.CostBytes, !hasManyLabels, HasEvenTies, threads, tiling);

    [MethodImpl(Compile.Inline)]
    internal void Ask(ref byte labeler, TileRuns runs) => Answer(ref labeler, runs);

    /// <summary>Calls the members that some runs ask for.</summary>
    /// <param name="address">The variable that holds the labeler.</param>
    /// <param name="runs">The runs.</param>
    protected abstract void Answer(ref byte address, TileRuns runs);

    /// <summary>
    /// The type of a labeler that may be a subclass. A subclass can override members, so no edit builds on another's solve.
    /// </summary>
    /// <param name="address">The variable that holds the labeler.</param>
    /// <returns>Null if the labeler's type cannot have subclasses.</returns>
    protected virtual Type? SubclassOf(ref byte address) => null;

    private static ArgumentOutOfRangeException TooFarReaching(GridSize size) => new(
        nameof(size),
        $"The offsets are so long that a grid of {size} cannot be cut into tiles of fewer than 2^30 terms and 2^29 cells. "
            + "Shorten them, or solve it in parts.");

    /// <summary>The part of a solve that is the same for all types of costs and labels.</summary>
    /// <returns>The bottleneck, whose cost has <paramref name="key"/>, or null if there is no term.</returns>
    private Term? Run(ref TileJob job, GridWorkspace workspace, int labelCount, GridBox? changed, out ulong key)
    {
        var solve = new SolveIdentity(workspace.CountAttempt(), this, SubclassOf(ref *job.Labeler));
        SizeRules.Check(workspace.Size, Array.MaxLength, shape.Is3D);
        SizeRules.CheckLabels(workspace.Size, labelCount);
        job.Memory = workspace.Enter(bytes: 0, guestAllowance: 0);
        try
        {
            // The solve before has left its plan, which on a tiny grid takes longer to make than to follow.
            if (!workspace.Follows(solve)) job.Memory = StorePlan(workspace);
            else if (changed is { } box) job.Changed = CellBox.Clip(box, job.Plan->Lattice);

            job.Cancellation.ThrowIfCancellationRequested();
            Bottleneck found = new TileEngine(job).Run();
            workspace.Remember(solve);
            key = found.Key;
            return found.Exists ? job.Plan->Lattice.TermAt((int)found.GridIndex, found.Slot) : null;
        }
        finally
        {
            workspace.Exit();
        }
    }

    /// <returns>The workspace's memory, which now starts with the plan.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte* StorePlan(GridWorkspace workspace)
    {
        TilePlan plan = Plan(workspace.Size, workspace.Threads, workspace.Tiling);
        byte* memory = workspace.Reserve(plan.Bytes, shape.Allowance(workspace.Size));
        *(TilePlan*)memory = plan;

        // With many labels the workspace has ordinary pages, but the maps of even ties leave none untouched.
        if (hasManyLabels && HasEvenTies)
            NativeBlock.PreferHugePages(memory + plan.TieMapsOffset, plan.ScratchOffset - plan.TieMapsOffset);
        return memory;
    }

    private TilePlan Plan(GridSize size, int threads, Tiling? tiling)
    {
        SizeRules.Check(size, Array.MaxLength, shape.Is3D);
        TilePlan plan = UncheckedPlan(size, threads, tiling);
        return plan.IsTooLarge ? throw TooFarReaching(size) : plan;
    }

    private TilePlan UncheckedPlan(GridSize size, int threads, Tiling? tiling) => PlanFor(LatticeOn(size), threads, tiling);
}
