using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the part of a solve that no declaration changes. It asks for sweeps of the grid, one band of costs
/// at a time, and feeds their levels to the labeler's graph from dearest to cheapest.
/// </summary>
/// <remarks>
/// If the first band does not have the bottleneck, the solve stops looking for it, and the labeler measures the finished labeling
/// instead. Generated code runs the loop: a <c>ref struct</c> labeler can be lent to a library only through a delegate, and a
/// solve on the stack may not allocate one.
/// </remarks>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct GridSolve<T>
    where T : unmanaged
{
    private readonly BandMemory memory;
    private readonly Workers workers;
    private readonly StateCopy states;
    private readonly long mostLevels;
    private Sweep<T> sweep;
    private BandBuckets buckets;
    private BandPlanner planner;
    private SolveProgress progress;
    private Phase phase;
    private int sampledRuns;
    private long collected;
    private BottleneckFinder bottleneck = new();
    private bool labelerMustMeasure;
    private DearestTerm<T> dearest;

    /// <summary>Starts a solve.</summary>
    /// <param name="shape">The labeler's shape.</param>
    /// <param name="memory">Memory that the same shape has entered.</param>
    /// <param name="offsets">The step of each offset.</param>
    /// <param name="listener">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    public GridSolve(
        LabelerShape shape,
        SolveMemory memory,
        scoped ReadOnlySpan<GridStep> offsets,
        IProgress<double>? listener,
        CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        this.memory = new BandMemory(shape, memory);
        this.memory.Guard(GuardAction.Write);
        mostLevels = memory.Size.CellCount * shape.LevelsPerCell;
        workers = new Workers(memory.Helpers, this.memory.Trays.Workers, cancellation);
        Cells = new CellMemory(this.memory, cancellation);
        sweep = new Sweep<T>(this.memory, shape, new CellRuns(memory.Size, cancellation), new OpenCells(this.memory, offsets));
        buckets = new BandBuckets(this.memory, cancellation);
        states = new StateCopy(this.memory, cancellation);
        planner = new BandPlanner(this.memory, shape.LevelsPerCell);
        progress = new SolveProgress(listener);
    }

    private enum Phase
    {
        Starting,
        Sampling,
        Collecting,
    }

    /// <summary>The memory that the graph keeps for each cell.</summary>
    public CellMemory Cells { get; }

    /// <summary>Takes the levels of the sweep that has just ended, if any, and starts the next.</summary>
    /// <typeparam name="TTopology">The labeler's topology.</typeparam>
    /// <typeparam name="TSearch">The labeler's search.</typeparam>
    /// <param name="graph">The constraints so far.</param>
    /// <param name="terms">Where the new sweep writes its terms.</param>
    /// <returns>False when no level that matters is left.</returns>
    public bool NextSweep<TTopology, TSearch>(ref LevelGraph<TTopology, TSearch> graph, out TermBatch<T> terms)
        where TTopology : struct, ITopology
        where TSearch : struct, ISearchGraph
    {
        terms = sweep.Begin(0, memory.CellCount);
        return memory.Layout.IsWide
            ? Advance<WideLevel, TTopology, LevelGraph<TTopology, TSearch>>(ref graph, graph.Topology)
            : Advance<NarrowLevel, TTopology, LevelGraph<TTopology, TSearch>>(ref graph, graph.Topology);
    }

    /// <summary>Takes the next cells whose terms the sweep must write.</summary>
    /// <param name="terms">Where the sweep has got to.</param>
    /// <param name="run">The cells.</param>
    /// <returns>False at the end of the sweep.</returns>
    [MethodImpl(Compile.Hot)]
    public bool NextRun(scoped ref TermBatch<T> terms, out SweepRun run)
    {
        bool samples = phase == Phase.Sampling;
        if (samples) sweep.Cells.MoveTo(planner.RunStart(sampledRuns++));
        else if (progress.IsWanted) progress.Swept(sweep.Cells.Index, memory.CellCount);

        return sweep.Next(ref terms, ref buckets, samples ? BandPlanner.RunLength : WorkspaceLayout.LongestRun, out run);
    }

    /// <summary>Labels the cells that are still free.</summary>
    /// <typeparam name="TTopology">The labeler's topology.</typeparam>
    /// <typeparam name="TSearch">The labeler's search.</typeparam>
    /// <param name="graph">The graph, with all the levels that matter taken.</param>
    /// <returns>Whether the bottleneck is known. If not, the labeler must find it.</returns>
    public bool Settle<TTopology, TSearch>(ref LevelGraph<TTopology, TSearch> graph)
        where TTopology : struct, ITopology
        where TSearch : struct, ISearchGraph
    {
        graph.PreferFalse();
        if (labelerMustMeasure) return false;

        // Only a grid with no terms has no bottleneck.
        if (bottleneck.Level.IsEnd) return true;

        var level = new Level(bottleneck.Level.Id);
        int slotBits = memory.Layout.IdShift - WorkspaceLayout.EntryBits;
        dearest.Offer(Lanes.CostOfRank<T>(bottleneck.Level.Rank), (int)level.Cell(slotBits), level.Slot(slotBits));
        return true;
    }

    /// <summary>Takes the bottleneck that the labeler has found.</summary>
    /// <param name="measured">The dearest term of the labeling.</param>
    public void SetBottleneck(DearestTerm<T> measured) => dearest = measured;

    /// <summary>Writes the caller's labels, now that nothing else can fail.</summary>
    /// <typeparam name="TTopology">The labeler's topology.</typeparam>
    /// <param name="topology">The grid.</param>
    /// <param name="labels">The caller's labels.</param>
    /// <returns>The result.</returns>
    public readonly LabelingResult<T> Finish<TTopology>(TTopology topology, Span<bool> labels)
        where TTopology : struct, ITopology
    {
        memory.Guard(GuardAction.Check);
        progress.Finish();
        Cells.CopyLabels(labels);
        return dearest.ToResult(topology);
    }

    /// <summary>Ends the current phase and starts the next. A sample and the band that it plans take turns.</summary>
    private bool Advance<TLevel, TTopology, TGraph>(ref TGraph graph, TTopology topology)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
        where TGraph : struct, ILevelGraph
    {
        WideLevel first = buckets.Band.First;
        if (phase == Phase.Collecting)
        {
            planner.Review(buckets.Count);
            TakeBand<TLevel, TTopology, TGraph>(ref graph, topology);
            first = buckets.Band.Last;
            if (first.IsEnd) return false;

            // Looking on would mean sweeping every term again, which costs more than measuring at the end.
            labelerMustMeasure |= bottleneck.IsLooking;
            bottleneck.IsLooking = false;
            if (graph.IsSolved) return false;
            sweep.Settled = graph.ShowSettled();
        }

        // The floor must be the first term with its cost, and a sample may have met a later one.
        if (bottleneck.IsLooking) sweep.Floor = WideLevel.End;
        if (phase != Phase.Sampling && planner.NeedsSample)
        {
            (phase, sampledRuns) = (Phase.Sampling, 0);
            buckets.Begin(new Band(first, WideLevel.End));
            return true;
        }

        Tray tray = memory.TrayAt(0);
        int sampled = phase == Phase.Sampling ? new ChunkSorter(memory).SortSample<TLevel, TTopology>(buckets, tray) : 0;
        planner.Begin(ref buckets, first, tray.Sorted<TLevel>(), sampled);
        progress.BeginBand();
        phase = Phase.Collecting;
        return true;
    }

    private void TakeBand<TLevel, TTopology, TGraph>(ref TGraph graph, TTopology topology)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TTopology : struct, ITopology
        where TGraph : struct, ILevelGraph
    {
        collected += buckets.Count;
        if (collected > mostLevels)
        {
            throw new InvalidOperationException(
                "A cost member gave different costs for the same arguments. Cost members must be pure.");
        }

        if (bottleneck.IsLooking) bottleneck.Level = sweep.Floor;
        var taker = new BandTaker<TLevel, TTopology, TGraph>(
            memory, buckets, topology, states, workers.Stop, ref graph, ref bottleneck, ref progress);
        workers.Run(ref taker, default(Chunk), memory, BandTaker<TLevel, TTopology, TGraph>.MostWorkers);

        // A floor inside the band is the bottleneck, even if no level came after it.
        bottleneck.IsLooking &= !bottleneck.Level.Precedes(buckets.Band.Last);
    }
}
