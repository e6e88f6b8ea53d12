using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The cells' states as the filter sees them. With threads that is a copy, which the caller renews bit by bit between searches:
/// if other cores read the states themselves, nearly every write of the search would wait to get its cache line back.
/// </summary>
internal unsafe struct StateCopy
{
    /// <summary>The copy is renewed this often while all cells get decided, and once more for as many levels as there are cells.</summary>
    private const int Rounds = 12;

    private const int LongestStep = 1 << 22;

    private readonly byte* states;
    private readonly byte* copy;
    private readonly int cells;
    private int next;
    private int decidedBefore;

    /// <summary>Starts with no cell decided.</summary>
    public StateCopy(byte* memory, int cells, in Trays trays, CancellationToken cancellation)
    {
        this.cells = cells;
        copy = states = memory;
        if (trays.Seats > 1) SolveMemory.Clear(copy = memory + trays.StateCopy, cells, cancellation);
    }

    public readonly UncheckedSpan<byte> States => new(copy, cells);

    /// <summary>Copies as many states as the search's latest work calls for.</summary>
    /// <param name="decided">The cells that it has decided so far.</param>
    /// <param name="levels">The levels that it has just taken.</param>
    /// <param name="stop">Stops a long copy.</param>
    public void Renew(int decided, int levels, in StopSignal stop)
    {
        if (copy == states) return;
        long due = Math.Min(cells, ((long)Rounds * (decided - decidedBefore)) + levels);
        decidedBefore = decided;
        for (int step; due > 0; due -= step, next = (next + step) % cells)
        {
            stop.ThrowIfSet();
            step = (int)Math.Min(due, Math.Min(cells - next, LongestStep));
            Buffer.MemoryCopy(states + next, copy + next, step, step);
        }
    }
}
