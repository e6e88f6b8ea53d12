using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The cells' states as the filter sees them. With threads that is a copy, which the caller renews a part at a time: if other
/// cores read the states themselves, nearly every write of the search would wait to get its cache line back.
/// </summary>
internal struct StateCopy
{
    public readonly UncheckedSpan<byte> States;

    /// <summary>The copy is renewed this often while all cells get decided, and once more for as many levels as cells.</summary>
    private const int Rounds = 12;

    /// <summary>The most states to copy between two checks for cancellation.</summary>
    private const int LongestStep = 1 << 22;

    private readonly UncheckedSpan<byte> original;
    private readonly bool isCopy;
    private readonly int cells;
    private int next;
    private int decidedBefore;

    /// <summary>Starts with no cell decided.</summary>
    public StateCopy(in BandMemory memory, CancellationToken cancellation)
    {
        cells = memory.CellCount;
        original = memory.View<byte>(memory.Layout.States);
        States = memory.View<byte>(memory.Trays.StateCopy);
        isCopy = memory.Trays.Workers > 1;
        if (isCopy) SolveMemory.Clear(States, cells, cancellation);
    }

    /// <summary>Copies as many states as the search's latest work calls for, going round the grid.</summary>
    /// <param name="decided">The cells that it has decided so far.</param>
    /// <param name="levels">The levels that it has just taken.</param>
    /// <param name="stop">Stops a long copy.</param>
    public void Renew(int decided, int levels, in StopSignal stop)
    {
        if (!isCopy) return;

        long due = Math.Min(cells, ((long)Rounds * (decided - decidedBefore)) + levels);
        decidedBefore = decided;
        while (due > 0)
        {
            stop.ThrowIfSet();
            int step = (int)Math.Min(due, Math.Min(cells - next, LongestStep));
            original.AsSpan(next, step).CopyTo(States.AsSpan(next, step));
            due -= step;
            next = (next + step) % cells;
        }
    }
}
