using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Gives a band's levels to the graph, chunk by chunk. Helpers can filter and sort the next chunks meanwhile.</summary>
internal struct BandTaker<TLevel, TTopology, TGraph>(
    in BandMemory memory,
    in BandBuckets buckets,
    TTopology topology,
    StateCopy states,
    StopSignal stop,
    ref TGraph graph,
    ref BottleneckFinder bottleneck,
    ref SolveProgress progress) : IStages<Chunk>
    where TLevel : unmanaged, IRankedLevel<TLevel>
    where TTopology : struct, ITopology
    where TGraph : struct, ILevelGraph
{
    /// <summary>Two helpers prepare chunks faster than any search takes them.</summary>
    public const int MostWorkers = 3;

    private readonly CallerRef<TGraph> graph = new(ref graph);
    private readonly CallerRef<BottleneckFinder> bottleneck = new(ref bottleneck);
    private readonly CallerRef<SolveProgress> progress = new(ref progress);
    private readonly ChunkSorter sorter = new(memory);
    private readonly LevelFilter<TTopology> filter = new(states.States, topology);
    private readonly int levels = buckets.Count;
    private ChunkCutter cutter = new(buckets, memory);
    private StateCopy states = states;
    private volatile bool filters = !bottleneck.IsLooking && graph.AllowsFilter;
    private int taken;

    public bool Claim(ref Chunk chunk) => cutter.Next<TLevel>(ref chunk);

    public readonly void Prepare(ref Chunk chunk, in Tray tray) =>
        sorter.Sort<TLevel, TTopology>(ref chunk, tray, filter, filters);

    public bool Finish(ref Chunk chunk, in Tray tray)
    {
        ref TGraph graph = ref this.graph.Value;
        ref BottleneckFinder bottleneck = ref this.bottleneck.Value;
        int count = chunk.Sorted.Count;
        bool mayHaveRejected = graph.Take(chunk.Sorted);
        if (bottleneck.IsLooking && count > 0)
        {
            // If none was rejected, it only matters whether the last level has passed the floor.
            bottleneck.Review(tray.Sorted<TLevel>(), from: mayHaveRejected ? 0 : count - 1, count, ref graph);
        }

        taken += chunk.Source.Left;
        if (progress.Value.IsWanted) progress.Value.Taken(taken, levels);
        if (bottleneck.IsLooking) return true;

        if (graph.AllowsFilter)
        {
            states.Renew(graph.DecidedCount, count, stop);
            filters = true;
        }

        return !graph.IsSolved;
    }
}
