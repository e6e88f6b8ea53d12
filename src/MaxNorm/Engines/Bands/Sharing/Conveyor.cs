using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Moves items through their stages on a ring of trays. The caller finishes the next item if it is ready, and otherwise
/// prepares one as the other threads do. So it waits only for a thread that is at work.
/// </summary>
internal unsafe struct Conveyor<TStages, TItem> : ISharedWork
    where TStages : struct, IStages<TItem>
    where TItem : unmanaged
{
    /// <summary>About a millisecond, which is what a sleep would cost.</summary>
    private const int SpinsBeforeSleep = 1000;

    private StackRef<TStages> stages;
    private Team team;
    private Place* ring;
    private volatile int claimed;
    private volatile int finished;
    private volatile bool hasEnded;
    private int isClaiming;

    public static void Run(ref TStages stages, TItem blank, in Team team, int seats)
    {
        Place* ring = stackalloc Place[team.Trays.Count];
        for (int tray = 0; tray < team.Trays.Count; tray++) ring[tray] = new Place { Item = blank };
        var conveyor = new Conveyor<TStages, TItem> { stages = new(ref stages), team = team, ring = ring };
        HelperThreads.Run(team.Helpers, ref conveyor, seats);
    }

    [MethodImpl(Compile.Hot)]
    public void Work(int seat)
    {
        for (SpinWait spinner = default; !hasEnded || (seat == 0 && finished != claimed);)
        {
            team.Stop.ThrowIfSet();
            if (seat == 0 && ring[finished % team.Trays.Count].IsReady)
            {
                if (!FinishNext()) break;
                spinner.Reset();
            }
            else if (TryClaim(out int tray))
            {
                stages.Value.Prepare(ref ring[tray].Item, team.Trays.Shift(tray));
                ring[tray].IsReady = true;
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
        int tray = finished % team.Trays.Count;
        if (!stages.Value.Finish(ref ring[tray].Item, team.Trays.Shift(tray))) return false;
        ring[tray].IsReady = false;
        finished++;
        return true;
    }

    // A claim that throws keeps the lock, so that nobody builds on it. The stop then stops the others.
    [MethodImpl(Compile.Inline)]
    private bool TryClaim(out int tray)
    {
        tray = -1;
        if (!CanClaim() || Volatile.Read(ref isClaiming) != 0 || Interlocked.Exchange(ref isClaiming, 1) != 0) return false;
        if (CanClaim())
        {
            int next = claimed % team.Trays.Count;
            if (stages.Value.Claim(ref ring[next].Item)) (tray, claimed) = (next, claimed + 1);
            else hasEnded = true;
        }

        Volatile.Write(ref isClaiming, 0);
        return tray >= 0;
    }

    [MethodImpl(Compile.Inline)]
    private readonly bool CanClaim() => !hasEnded && claimed - finished < team.Trays.Count;

    private struct Place
    {
        public volatile bool IsReady;
        public TItem Item;
    }
}
