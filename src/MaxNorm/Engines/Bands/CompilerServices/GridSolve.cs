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
/// If the first band does not have the bottleneck, the solve stops watching for it, and the labeler measures the finished labeling
/// instead. Generated code runs the loop: a <c>ref struct</c> labeler can be lent to a library only through a delegate, and a solve
/// on the stack may not allocate one.
/// </remarks>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref partial struct GridSolve<T>
    where T : unmanaged
{
    private readonly int cells;
    private readonly long mostLevels;
    private readonly int slotBits;
    private readonly bool isWide;
    private readonly Team team;
    private readonly BandFeeder feeder;
    private readonly StateCopy states;
    private Sweep<T> sweep;
    private BandBuckets buckets;
    private BandPlanner planner;
    private SolveProgress progress;
    private Phase phase;
    private int sampledRuns;
    private long collected;
    private CostWatch cost = new();
    private bool leavesCostToLabeler;
    private DearestTerm<T> dearest;

    /// <summary>Starts a solve.</summary>
    /// <param name="shape">The labeler's shape.</param>
    /// <param name="memory">Memory that the same shape has entered.</param>
    /// <param name="offsets">The step of each offset.</param>
    /// <param name="listener">Who hears of progress.</param>
    /// <param name="cancellation">Stops the solve.</param>
    public GridSolve(LabelerShape shape, SolveMemory memory, scoped ReadOnlySpan<GridStep> offsets, IProgress<double>? listener, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        WorkspaceLayout layout = shape.LayOut(memory.Size);
        cells = (int)memory.Size.CellCount;
        mostLevels = (long)cells * shape.LevelsPerCell;
        slotBits = layout.IdShift - 4;
        isWide = layout.IsWide;
        team = new Team(memory.Helpers, new Trays(layout, cells, memory.Threads), cancellation);
        Cells = new CellMemory(memory, layout, cancellation);
        sweep = new Sweep<T>(memory.Start, layout, shape, new CellRuns(memory.Size, cancellation), new OpenCells(memory.Start, layout, cells, offsets));
        buckets = new BandBuckets(memory.Start, layout, team.Trays.Count, cancellation);
        feeder = new BandFeeder(memory.Start, layout, cells, team.IsShared);
        states = new StateCopy(memory.Start, cells, team.Trays, cancellation);
        planner = new BandPlanner(cells, shape.LevelsPerCell, layout, team.IsShared);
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
        terms = sweep.Begin(0, cells);
        return isWide
            ? Advance<WideEntry, TTopology, LevelGraph<TTopology, TSearch>>(ref graph, graph.Topology)
            : Advance<NarrowEntry, TTopology, LevelGraph<TTopology, TSearch>>(ref graph, graph.Topology);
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
        else if (progress.IsWanted) progress.Swept(sweep.Cells.Index, cells);

        return sweep.Next(ref terms, ref buckets, samples ? BandPlanner.RunLength : OpenCells.Span, out run);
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
        if (leavesCostToLabeler) return false;
        WideEntry bottleneck = cost.Bottleneck;
        var level = new Level(bottleneck.Id);
        if (!bottleneck.IsEnd) dearest.Offer(Lanes.CostOfRank<T>(bottleneck.Rank), (int)level.Cell(slotBits), level.Slot(slotBits));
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
        progress.Finish();
        Cells.CopyLabels(labels);
        return dearest.ToResult(topology);
    }

    private bool Advance<TEntry, TTopology, TGraph>(ref TGraph graph, TTopology topology)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
        where TGraph : struct, ILevelGraph
    {
        WideEntry first = buckets.Band.First;
        if (phase == Phase.Collecting)
        {
            planner.Review(buckets.Count);
            TakeBand<TEntry, TTopology, TGraph>(ref graph, topology);
            first = buckets.Band.Last;
            if (first.IsEnd) return false;
            leavesCostToLabeler |= cost.IsOn;
            cost.IsOn = false;
            if (graph.IsSolved) return false;
            sweep.Settled = graph.ShowSettled();
        }

        // A sample may have met a later term with the same floor.
        if (cost.IsOn) sweep.Floor = WideEntry.End;
        if (phase != Phase.Sampling && planner.Stride != 0)
        {
            (phase, sampledRuns) = (Phase.Sampling, 0);
            buckets.Begin(new Band(first, WideEntry.End), 0, 0, 1);
            return true;
        }

        int sampled = phase == Phase.Sampling ? feeder.SortSample<TEntry, TTopology>(ref buckets) : 0;
        planner.Begin(ref buckets, first, feeder.Sorted<TEntry>(shift: 0), sampled);
        progress.BeginBand();
        phase = Phase.Collecting;
        return true;
    }

    private void TakeBand<TEntry, TTopology, TGraph>(ref TGraph graph, TTopology topology)
        where TEntry : unmanaged, IEntry<TEntry>
        where TTopology : struct, ITopology
        where TGraph : struct, ILevelGraph
    {
        if ((collected += buckets.Count) > mostLevels)
        {
            throw new InvalidOperationException("A cost member gave different costs for the same arguments. Cost members must be pure.");
        }

        if (cost.IsOn) cost.Bottleneck = sweep.Floor;
        var taker = new BandTaker<TEntry, TTopology, TGraph>(feeder, topology, states, team.Stop, ref buckets, ref graph, ref cost, ref progress);
        team.Run(ref taker, default(Chunk), BandTaker<TEntry, TTopology, TGraph>.MostSeats);
        cost.IsOn &= !cost.Bottleneck.Precedes(buckets.Band.Last);
    }
}
