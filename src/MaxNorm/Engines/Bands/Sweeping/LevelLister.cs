using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Lists the levels of a piece of the grid on a tray, in term order, for the caller to deal.</summary>
internal struct LevelLister(in Tray tray, Band band) : ILevelTarget
{
    public int Count;

    private readonly Tray tray = tray;

    public readonly Band Band => band;

    [MethodImpl(Compile.Hot)]
    public void Add<TLevel, TLane>(in FoundLevels<TLane> found)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TLane : unmanaged
    {
        var appender = new Appender<TLevel>(tray.Listed<TLevel>().From(Count));
        Count += found.Feed<TLevel, Appender<TLevel>>(ref appender);
    }

    private struct Appender<TLevel>(UncheckedSpan<TLevel> free) : ILevelSink<TLevel>
        where TLevel : unmanaged
    {
        [MethodImpl(Compile.Inline)]
        public void Add(TLevel level)
        {
            free[0] = level;
            free = free.From(1);
        }
    }
}
