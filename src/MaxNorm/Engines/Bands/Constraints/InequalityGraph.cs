using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Takes the levels that are <i>inequalities</i>: forbidding one leaves "p ≤ q", "p ≥ q", both, or one label for one cell. It
/// needs no search, and takes linear time.
/// </summary>
/// <remarks>
/// Each decided cell passes its label on at once to all that it implies. After that, any undecided cell can still have either
/// label, so a level is rejected only if decided cells break it. Making all undecided cells false is always a witness.
/// The implications go in the search's adjacency rows, so the search can take over at any time.
/// </remarks>
internal unsafe struct InequalityGraph<TTopology>(CellMemory cells, TTopology topology)
    where TTopology : struct, ITopology
{
    /// <summary>The number of cells that it has decided.</summary>
    public int DecidedCount;

    private TTopology topology = topology;

    /// <summary>Whether an adjacency row fits a register, which it does for up to 16 offsets.</summary>
    public readonly bool FitsRows => WorkspaceLayout.RowBytes(cells.Offsets) <= sizeof(ulong);

    /// <returns>Whether it rejected any level.</returns>
    public bool Take(LevelList levels)
    {
        Debug.Assert(FitsRows && levels.HasOnly(EntrySets.Inequalities));
        return WorkspaceLayout.RowBytes(cells.Offsets) switch
        {
            sizeof(byte) => Take<byte>(levels),
            sizeof(ushort) => Take<ushort>(levels),
            sizeof(uint) => Take<uint>(levels),
            _ => Take<ulong>(levels),
        };
    }

    /// <summary>
    /// Adds entries to a cell's rows as the search does. Bit 2 (step − 1) + b of the row for a label says that the neighbour at
    /// that step cannot then have the label b.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static void Forbid<TRow>(UncheckedSpan<TRow> rows, nint cell, int step, int entries)
        where TRow : unmanaged
    {
        // Two narrow rows fit one integer, and so take one write.
        int shift = 2 * (step - 1);
        if (sizeof(TRow) == 1) rows.As<ushort>()[cell] |= (ushort)(EntrySets.AsRows(entries, rowBits: 8) << shift);
        if (sizeof(TRow) == 2) rows.As<uint>()[cell] |= (uint)(EntrySets.AsRows(entries, rowBits: 16) << shift);
        if (sizeof(TRow) == 4) rows.As<ulong>()[cell] |= EntrySets.AsRows(entries, rowBits: 32) << shift;
        if (sizeof(TRow) < 8) return;

        rows.As<ulong>()[2 * cell] |= (ulong)(entries & 0b11) << shift;
        rows.As<ulong>()[(2 * cell) + 1] |= (ulong)(entries >> 2) << shift;
    }

    [MethodImpl(Compile.Hot)]
    private bool Take<TRow>(LevelList levels)
        where TRow : unmanaged
    {
        UncheckedSpan<byte> states = cells.States;
        UncheckedSpan<TRow> rows = cells.Rows<TRow>();
        uint effects = 0;
        bool prefetches = cells.WantsPrefetch && !levels.IsDense(topology.SlotBits);
        for (nint i = 0, count = levels.Count; i < count; i++)
        {
            nint p, q;
            if (prefetches)
            {
                levels[i + LevelList.Lookahead].CellsIn(ref topology, out p, out q);
                states.Prefetch(p);
                states.Prefetch(q);
                rows.Prefetch(2 * p);
                rows.Prefetch(2 * q);
            }

            Level level = levels[i];
            level.CellsIn(ref topology, out p, out q);
            uint effect = LevelEffect.Of(level.Entries, states[p], states[q]).Bits;
            effects |= effect;
            if ((effect & LevelEffect.Imply) != 0)
            {
                // A periodic axis can lead from a cell to itself, and p ≤ p says nothing.
                if (p == q) continue;

                // The mirror of each offset has the step that many further on.
                int step = level.Slot(topology.SlotBits);
                Forbid(rows, p, step, level.Entries);
                Forbid(rows, q, step + cells.Offsets, EntrySets.Transpose(level.Entries));
            }
            else if ((effect & (LevelEffect.DecideP | LevelEffect.DecideQ)) != 0)
            {
                // The witness has the cell false, so it becomes true just if the witness misses.
                nint cell = Branchless.Select(Branchless.IsLess(0, (nint)(effect & LevelEffect.DecideP)), p, q);
                Flood<TRow>(cell, label: (int)(effect / LevelEffect.Miss) & 1);
            }
        }

        return (effects & LevelEffect.Reject) != 0;
    }

    /// <summary>Decides an undecided cell, and breadth first every cell that must then have the same label.</summary>
    [MethodImpl(Compile.Hot)]
    private void Flood<TRow>(nint first, int label)
        where TRow : unmanaged
    {
        UncheckedSpan<byte> states = cells.States;
        UncheckedSpan<TRow> rows = cells.Rows<TRow>().From(label);
        UncheckedSpan<int> queue = cells.Queue;
        var decided = (byte)(CellState.Decided | label);
        Debug.Assert(states[first] == 0);
        states[first] = decided;
        nint end = 0;
        for (nint cell = first, position = 0; ; cell = queue[position++])
        {
            for (ulong row = Unsigned.Widen(rows[2 * cell]); row != 0; row = SetBits.WithoutLowest(row))
            {
                nint next = topology.Neighbor(cell, (BitOperations.TrailingZeroCount(row) >> 1) + 1);
                int state = states[next];
                Debug.Assert(state == 0 || state == decided, "The other label would have been passed on to this cell.");

                // It is written either way, and stays in the queue only if it was undecided.
                states[next] = decided;
                queue[end] = (int)next;
                rows.Prefetch(2 * next);
                end += state == 0 ? 1 : 0;
            }

            if (position == end) break;
            cells.Cancellation.ThrowIfCancellationRequested();
        }

        DecidedCount += (int)end + 1;
    }
}
