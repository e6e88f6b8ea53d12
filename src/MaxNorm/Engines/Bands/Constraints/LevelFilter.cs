using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// A quick test of levels before they are sorted. It goes only by decided cells, whose labels never change again, so it
/// may run ahead of the search on another thread: an old state can only let more levels pass.
/// </summary>
internal struct LevelFilter<TTopology>(UncheckedSpan<byte> states, TTopology topology)
    where TTopology : struct, ITopology
{
    private TTopology topology = topology;

    /// <summary>False only if taking a level would change nothing.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Matters(Level level)
    {
        level.CellsIn(ref topology, out nint p, out nint q);
        return LevelEffect.Of(level.Entries, states[p], states[q]).Narrows;
    }

    /// <summary>Starts to fetch what <see cref="Matters"/> will read.</summary>
    [MethodImpl(Compile.Inline)]
    public void Prefetch(Level level)
    {
        level.CellsIn(ref topology, out nint p, out nint q);
        states.Prefetch(p);
        states.Prefetch(q);
    }
}
