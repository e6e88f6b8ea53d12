using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>Lists the levels of a piece of the grid in term order, for the caller to deal.</summary>
internal unsafe struct LevelTray(void* levels, Band band) : ILevelTarget
{
    public int Count;

    public readonly Band Band => band;

    [MethodImpl(Compile.Hot)]
    public void Take<TEntry, TLane>(in FoundLevels<TLane> found)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged
    {
        var list = new Appender<TEntry>((TEntry*)levels + Count);
        Count += found.Feed<TEntry, Appender<TEntry>>(ref list);
    }

    private struct Appender<TEntry>(TEntry* next) : IEntrySink<TEntry>
        where TEntry : unmanaged
    {
        [MethodImpl(Compile.Inline)]
        public void Add(TEntry entry) => *next++ = entry;
    }
}
