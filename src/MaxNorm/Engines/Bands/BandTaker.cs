using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Gives a band's levels to the graph, chunk by chunk. Other threads can filter and sort the next chunks meanwhile.</summary>
internal unsafe struct BandTaker<TEntry, TTopology, TGraph>(
    BandFeeder feeder,
    TTopology topology,
    StateCopy states,
    StopSignal stop,
    ref BandBuckets buckets,
    ref TGraph graph,
    ref CostWatch cost,
    ref SolveProgress progress) : IStages<Chunk>
    where TEntry : unmanaged, IEntry<TEntry>
    where TTopology : struct, ITopology
    where TGraph : struct, ILevelGraph
{
    /// <summary>Two threads prepare chunks faster than any search takes them.</summary>
    public const int MostSeats = 3;

    private readonly StackRef<BandBuckets> buckets = new(ref buckets);
    private readonly StackRef<TGraph> graph = new(ref graph);
    private readonly StackRef<CostWatch> cost = new(ref cost);
    private readonly StackRef<SolveProgress> progress = new(ref progress);
    private readonly int levels = buckets.Count;
    private readonly LevelFilter<TTopology> filter = new(states.States, topology);
    private StateCopy states = states;
    private volatile bool filters = !cost.IsOn && graph.Filters;
    private int taken;

    public bool Claim(ref Chunk chunk) => feeder.Claim<TEntry>(ref buckets.Value, ref chunk);

    public readonly void Prepare(ref Chunk chunk, nint shift) => feeder.Sort<TEntry, TTopology>(ref chunk, shift, filter, filters);

    public bool Finish(ref Chunk chunk, nint shift)
    {
        ref TGraph taker = ref graph.Value;
        bool mayHaveRejected = taker.Take(chunk.Levels);
        int count = chunk.Levels.Count;
        if (cost.Value.IsOn && count > 0) cost.Value.Review(feeder.Sorted<TEntry>(shift), mayHaveRejected ? 0 : count - 1, count, ref taker);
        if (progress.Value.IsWanted) progress.Value.Taken(taken += chunk.Entries.Left, levels);
        if (cost.Value.IsOn) return true;

        if (taker.Filters)
        {
            states.Renew(taker.DecidedCount, count, stop);
            filters = true;
        }

        return !taker.IsSolved;
    }
}
