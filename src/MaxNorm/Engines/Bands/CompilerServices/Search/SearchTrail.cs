using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the queue of a search. It starts with the cells that are decided but whose implications have not
/// been followed yet. A search queues the cells that it flips behind those, which makes the queue its undo log too.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SearchTrail
{
    /// <summary>The cause of a cell that a search starts from.</summary>
    public const int Assumed = -1;

    private readonly UncheckedSpan<byte> states;
    private readonly CancellationToken cancellation;

    /// <summary>Makes an empty trail.</summary>
    /// <param name="cells">The solve's memory.</param>
    public SearchTrail(CellMemory cells)
    {
        states = cells.States;
        cancellation = cells.Cancellation;
        Cells = cells.Queue;
        Causes = cells.Causes;
    }

    /// <summary>The queued cells. No cell is there twice, and there is room for one more than all.</summary>
    public UncheckedSpan<int> Cells { get; }

    /// <summary>For each flipped cell, the position in the queue of the cell whose flip forced it.</summary>
    public UncheckedSpan<int> Causes { get; }

    /// <summary>The number of decided cells at the front.</summary>
    public nint Pending { readonly get; set; }

    /// <summary>The number of decided cells that have left the queue.</summary>
    public int Retired { readonly get; private set; }

    /// <summary>Queues those of a term's cells that a level has just decided, without a branch.</summary>
    /// <param name="p">The first cell.</param>
    /// <param name="q">The second cell.</param>
    /// <param name="effect">The level's effect.</param>
    [MethodImpl(Compile.Inline)]
    public void Push(nint p, nint q, LevelEffect effect)
    {
        // Each cell is written, and the end moves past it only if its bit of the effect is set.
        UncheckedSpan<int> cells = Cells;
        nint pending = Pending;
        cells[pending] = (int)q;
        pending += (nint)((effect.Bits / LevelEffect.DecideQ) & 1);
        cells[pending] = (int)p;
        Pending = pending + (nint)((effect.Bits / LevelEffect.DecideP) & 1);
    }

    /// <summary>Decides a cell at the witness's label and queues it, unless it is decided.</summary>
    /// <param name="cell">The cell.</param>
    [MethodImpl(Compile.Inline)]
    public void Decide(nint cell)
    {
        Cells[Pending] = (int)cell;
        Pending += (~states[cell] & CellState.Decided) / CellState.Decided;
        states[cell] |= CellState.Decided;
    }

    /// <summary>Empties the queue, once the implications of its decided cells have been followed.</summary>
    /// <param name="count">Their number.</param>
    [MethodImpl(Compile.Inline)]
    public void Retire(nint count)
    {
        Retired += (int)count;
        Pending = 0;
    }

    /// <summary>Heeds cancellation now and then in a long loop.</summary>
    /// <param name="step">The loop's counter.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Poll(nint step)
    {
        if ((step & 255) == 255) cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Ends a search.</summary>
    /// <param name="end">The end of its queue.</param>
    /// <param name="toggle">
    /// <see cref="CellState.Flipped"/> to keep its flips, and with <see cref="CellState.Label"/> too to undo them.
    /// </param>
    [MethodImpl(Compile.Inline)]
    public readonly void EndSearch(nint end, byte toggle)
    {
        UncheckedSpan<byte> states = this.states;
        UncheckedSpan<int> cells = Cells;
        for (nint position = Pending; position < end; position++)
        {
            Poll(position);
            Debug.Assert((states[cells[position]] & CellState.Flipped) != 0, "A search queues each cell that it flips once.");
            states[cells[position]] ^= toggle;
        }
    }

    /// <summary>
    /// Undoes a search that met a contradiction, and decides the last cell whose flip alone leads to it. That decides every
    /// cell on the way there too, so that a long chain fails once and not once for each of its cells.
    /// </summary>
    /// <param name="place">The position in the queue of the cell whose implication failed.</param>
    /// <param name="blocker">The cell that could not flip for it: decided, flipped already, or held.</param>
    /// <param name="end">The end of the queue.</param>
    [MethodImpl(Compile.Hot)]
    public void Fail(nint place, nint blocker, nint end)
    {
        // A held cell is only an assumption of this search, and so proves nothing about any one flip.
        nint culprit = (states[blocker] & CellState.Decided) != 0 ? place : Assumed;
        if ((states[blocker] & CellState.Flipped) != 0)
        {
            nint blockerPosition = end - 1;
            while (Cells[blockerPosition] != blocker) Poll(blockerPosition--);
            culprit = LastCommonCause(place, blockerPosition);
        }

        EndSearch(end, CellState.Flipped | CellState.Label);
        if (culprit != Assumed) Decide(Cells[culprit]);
    }

    /// <summary>The position of the last flip that led to both of two others, or <see cref="Assumed"/> if none did.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly nint LastCommonCause(nint first, nint second)
    {
        // A cause comes earlier in the queue than what it forces.
        for (nint step = 0; first != second; Poll(step++))
        {
            if (first > second) first = Causes[first];
            else second = Causes[second];
        }

        return first;
    }
}
