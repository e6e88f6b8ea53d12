using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Moves items through their stages on a ring of trays. The caller finishes the next item if it is ready, and otherwise
/// prepares one as the helpers do. So it waits only for a thread that is at work.
/// </summary>
internal unsafe struct Pipeline<TStages, TItem> : ISharedWork
    where TStages : struct, IStages<TItem>
    where TItem : unmanaged
{
    /// <summary>About a millisecond, which is what a sleep would cost.</summary>
    private const int SpinsBeforeSleep = 1000;

    private TStages stages;
    private StopSignal stop;

    // The ring is on the caller's stack, which the helpers may read since it holds no object references.
    private UncheckedSpan<Station> ring;
    private int ringLength;

    // The numbers of items so far. Item n is at station n % ringLength.
    private volatile int claimed;
    private volatile int finished;
    private volatile bool hasEnded;

    // A lock that nobody waits for.
    private int isClaiming;

    public static void Run(
        ref TStages stages, TItem blank, in BandMemory memory, HelperThreads? helpers, int workers, StopSignal stop)
    {
        int length = memory.Trays.Count;
        Station* stations = stackalloc Station[length];
        var ring = new UncheckedSpan<Station>(stations, length);
        for (int index = 0; index < length; index++) ring[index] = new Station { Item = blank, Tray = memory.TrayAt(index) };

        var pipeline = new Pipeline<TStages, TItem> { stages = stages, stop = stop, ring = ring, ringLength = length };
        HelperThreads.Run(helpers, ref pipeline, workers);
        stages = pipeline.stages;
    }

    [MethodImpl(Compile.Hot)]
    public void Work(int worker)
    {
        bool isCaller = worker == 0;
        for (SpinWait spinner = default; !hasEnded || (isCaller && finished != claimed);)
        {
            stop.ThrowIfSet();
            if (isCaller && ring[finished % ringLength].IsReady)
            {
                if (!FinishNext()) break;
                spinner.Reset();
            }
            else if (TryClaim(out int index))
            {
                ref Station station = ref ring[index];
                stages.Prepare(ref station.Item, station.Tray);
                station.IsReady = true;
                spinner.Reset();
            }
            else
            {
                spinner.SpinOnce(SpinsBeforeSleep);
            }
        }

        hasEnded = true;
    }

    [MethodImpl(Compile.Inline)]
    private bool FinishNext()
    {
        ref Station station = ref ring[finished % ringLength];
        if (!stages.Finish(ref station.Item, station.Tray)) return false;
        station.IsReady = false;
        finished++;
        return true;
    }

    // A claim that throws keeps the lock, so that nobody builds on its half-done work. The failure then stops the others.
    [MethodImpl(Compile.Inline)]
    private bool TryClaim(out int index)
    {
        index = -1;
        if (!CanClaim() || Volatile.Read(ref isClaiming) != 0 || Interlocked.Exchange(ref isClaiming, 1) != 0) return false;
        if (CanClaim())
        {
            int next = claimed % ringLength;
            if (stages.Claim(ref ring[next].Item)) (index, claimed) = (next, claimed + 1);
            else hasEnded = true;
        }

        Volatile.Write(ref isClaiming, 0);
        return index >= 0;
    }

    [MethodImpl(Compile.Inline)]
    private readonly bool CanClaim() => !hasEnded && claimed - finished < ringLength;

    /// <summary>A tray, and the item that it is used for.</summary>
    private struct Station
    {
        public volatile bool IsReady;
        public TItem Item;
        public Tray Tray;
    }
}
