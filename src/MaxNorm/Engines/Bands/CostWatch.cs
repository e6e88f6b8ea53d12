using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Looks out for the bottleneck. A term ends up paying either its cheapest cost or a rejected level, so that is the earlier
/// of the sweep's floor and the first rejected level.
/// </summary>
internal unsafe struct CostWatch()
{
    /// <summary>While it is on, no level may be skipped.</summary>
    public bool IsOn = true;

    /// <summary>The floor, until a level before it is rejected.</summary>
    public WideEntry Bottleneck = WideEntry.End;

    /// <summary>Goes through levels that have just been taken, and turns off at the floor or at one that was rejected.</summary>
    [MethodImpl(Compile.Hot)]
    public void Review<TEntry, TGraph>(TEntry* taken, int from, int count, ref TGraph graph)
        where TEntry : unmanaged, IEntry<TEntry>
        where TGraph : struct, ILevelGraph
    {
        TEntry floor = TEntry.Nearest(Bottleneck);
        for (TEntry* entry = taken + from; entry < taken + count; entry++)
        {
            if (entry->Precedes(floor))
            {
                if (!graph.WasRejected(new Level(entry->Id))) continue;
                Bottleneck = new WideEntry(entry->Rank, entry->Id);
            }

            IsOn = false;
            return;
        }
    }
}
