using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Finds the dearest term of the answer while the levels are taken. A term ends up paying either its cheapest cost or a
/// rejected level. So the bottleneck is the first rejected level or the <i>floor</i>, whichever comes first, where the floor is
/// the dearest of all the terms' cheapest costs.
/// </summary>
internal struct BottleneckFinder()
{
    /// <summary>While it is looking, no level may be skipped, since that level could be the first to be rejected.</summary>
    public bool IsLooking = true;

    /// <summary>The floor, until a level before it is rejected.</summary>
    public WideLevel Level = WideLevel.End;

    /// <summary>Goes through levels that have just been taken, and stops looking at the floor or at a rejected one.</summary>
    [MethodImpl(Compile.Hot)]
    public void Review<TLevel, TGraph>(UncheckedSpan<TLevel> taken, int from, int end, ref TGraph graph)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TGraph : struct, ILevelGraph
    {
        TLevel floor = TLevel.Nearest(Level);
        for (nint index = from; index < end; index++)
        {
            TLevel level = taken[index];
            if (level.Precedes(floor))
            {
                if (!graph.WasRejected(new Level(level.Id))) continue;
                Level = new WideLevel(level.Rank, level.Id);
            }

            IsLooking = false;
            return;
        }
    }
}
