using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>The threads of a solve, and their memory.</summary>
internal readonly struct Team(HelperThreads? helpers, Trays trays, CancellationToken cancellation)
{
    public readonly HelperThreads? Helpers = helpers;
    public readonly Trays Trays = trays;
    public readonly StopSignal Stop = new(helpers, cancellation);

    public bool IsShared => Trays.Seats > 1;

    /// <summary>Does work in stages, and returns or throws once no other thread is in it.</summary>
    /// <param name="stages">The work, in a variable on the stack.</param>
    /// <param name="blank">What each tray holds at first.</param>
    /// <param name="mostSeats">The most threads that the work has use for.</param>
    public void Run<TStages, TItem>(ref TStages stages, TItem blank, int mostSeats = int.MaxValue)
        where TStages : struct, IStages<TItem>
        where TItem : unmanaged
    {
        if (IsShared)
        {
            Conveyor<TStages, TItem>.Run(ref stages, blank, this, Math.Min(Trays.Seats, mostSeats));
            return;
        }

        while (stages.Claim(ref blank))
        {
            Stop.ThrowIfSet();
            stages.Prepare(ref blank, shift: 0);
            if (!stages.Finish(ref blank, shift: 0)) return;
        }
    }
}
