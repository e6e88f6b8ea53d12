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
/// A term ends up paying either its cheapest cost or a rejected level, so the bottleneck is the earlier of the sweep's floor
/// and the first rejected level. While the solve watches for it, nothing can be skipped. If the first band does not have it, the solve
/// stops watching, and the labeler measures the finished labeling instead.
/// </remarks>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct GridSolve<T>
    where T : unmanaged
{
    private readonly int cells;
    private readonly long mostLevels;
    private readonly int slotBits;
    private readonly bool isWide;
    private readonly CancellationToken cancellation;
    private Sweep<T> sweep;
    private BandBuckets buckets;
    private BandFeeder feeder;
    private BandPlanner planner;
    private SolveProgress progress;
    private Phase phase;
    private int sampledRuns;
    private bool watchesForCost = true;
    private bool leavesCostToLabeler;
    private WideEntry bottleneck = WideEntry.End;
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
        this.cancellation = cancellation;
        Cells = new CellMemory(memory, layout, cancellation);
        sweep = new Sweep<T>(memory.Start, layout, shape, new CellRuns(memory.Size, cancellation), new OpenCells(memory.Start, layout, cells, offsets));
        buckets = new BandBuckets(memory.Start, layout, cancellation);
        feeder = new BandFeeder(memory.Start, layout, cells);
        planner = new BandPlanner(cells, shape.LevelsPerCell, layout);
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
        terms = sweep.Begin();
        return isWide ? Advance<WideEntry, LevelGraph<TTopology, TSearch>>(ref graph) : Advance<NarrowEntry, LevelGraph<TTopology, TSearch>>(ref graph);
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

        if (sweep.Next(ref terms, ref buckets, samples ? BandPlanner.RunLength : OpenCells.Span, out run)) return true;
        sweep.Flush(ref terms, ref buckets);
        return false;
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

    private bool Advance<TEntry, TGraph>(ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        WideEntry first = buckets.Band.First;
        if (phase == Phase.Collecting)
        {
            planner.Review(buckets.Count);
            TakeBand<TEntry, TGraph>(ref graph);
            first = buckets.Band.Last;
            if (first.IsEnd) return false;
            leavesCostToLabeler |= watchesForCost;
            watchesForCost = false;
            if (graph.IsSolved) return false;
            sweep.Settled = graph.ShowSettled();
        }

        // A sample may have met a later term with the same floor.
        if (watchesForCost) sweep.Floor = WideEntry.End;
        if (phase != Phase.Sampling && planner.Stride != 0)
        {
            (phase, sampledRuns) = (Phase.Sampling, 0);
            buckets.Begin(new Band(first, WideEntry.End), 0, 0, 1);
            return true;
        }

        int sampled = phase == Phase.Sampling ? feeder.SortSample<TEntry, TGraph>(ref buckets, ref graph) : 0;
        planner.Begin(ref buckets, first, (TEntry*)feeder.Buffer, sampled);
        progress.BeginBand();
        phase = Phase.Collecting;
        return true;
    }

    private void TakeBand<TEntry, TGraph>(ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        long readBefore = feeder.Read;
        if (readBefore + buckets.Count > mostLevels)
        {
            throw new InvalidOperationException("A cost member gave different costs for the same arguments. Cost members must be pure.");
        }

        if (watchesForCost) bottleneck = sweep.Floor;
        for (int count; (watchesForCost || !graph.IsSolved) && (count = feeder.Next<TEntry, TGraph>(ref buckets, ref graph, !watchesForCost && graph.Filters)) >= 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            bool mayHaveRejected = graph.Take(feeder.Levels<TEntry>(count));
            if (watchesForCost && count > 0) FindBottleneck((TEntry*)feeder.Buffer, mayHaveRejected ? 0 : count - 1, count, ref graph);
            if (progress.IsWanted) progress.Taken(feeder.Read - readBefore, buckets.Count);
        }

        watchesForCost &= !bottleneck.Precedes(buckets.Band.Last);
    }

    [MethodImpl(Compile.Hot)]
    private void FindBottleneck<TEntry, TGraph>(TEntry* taken, int from, int count, ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        TEntry floor = TEntry.Nearest(bottleneck);
        for (TEntry* entry = taken + from; entry < taken + count; entry++)
        {
            if (entry->Precedes(floor))
            {
                if (!graph.WasRejected(new Level(entry->Id))) continue;
                bottleneck = new WideEntry(entry->Rank, entry->Id);
            }

            watchesForCost = false;
            return;
        }
    }
}
