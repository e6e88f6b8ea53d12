using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>The threads of a solve. The caller is worker zero, and the others are its helpers.</summary>
internal readonly struct Workers(HelperThreads? helpers, int count, CancellationToken cancellation)
{
    public readonly StopSignal Stop = new(helpers, cancellation);

    public bool HasHelpers => count > 1;

    /// <summary>Does work in stages, and returns or throws once no other thread is in it.</summary>
    /// <param name="stages">The work. It has the threads' changes afterwards.</param>
    /// <param name="blank">The item that each tray has at first.</param>
    /// <param name="memory">Has the trays.</param>
    /// <param name="mostWorkers">The most threads that the work has use for.</param>
    public void Run<TStages, TItem>(ref TStages stages, TItem blank, in BandMemory memory, int mostWorkers = int.MaxValue)
        where TStages : struct, IStages<TItem>
        where TItem : unmanaged
    {
        if (HasHelpers)
        {
            Pipeline<TStages, TItem>.Run(ref stages, blank, memory, helpers, Math.Min(count, mostWorkers), Stop);
            return;
        }

        Tray tray = memory.TrayAt(0);
        while (stages.Claim(ref blank))
        {
            Stop.ThrowIfSet();
            stages.Prepare(ref blank, tray);
            if (!stages.Finish(ref blank, tray)) return;
        }
    }
}
