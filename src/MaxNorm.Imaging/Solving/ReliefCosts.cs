using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>Each <see cref="ReliefCost"/> of a relief.</summary>
internal readonly unsafe struct ReliefCosts<THeight> : ICutCosts<ulong>
    where THeight : unmanaged, INumberBase<THeight>
{
    private readonly THeight* heights;
    private readonly float* inverseDistances;

    public ReliefCosts(Job job, PinnedImage relief)
    {
        heights = (THeight*)job.Flatten<THeight>(relief).Start;
        inverseDistances = job.Allocate<float>(Offset.Numbers);
        foreach (Offset offset in Offset.Forward(job.Neighborhood))
        {
            inverseDistances[offset.Number] = 1 / (float)job.Options.LengthOf(offset);
        }
    }

    [MethodImpl(Compile.Inline)]
    public ulong Between(Cell p, Cell q, int offset) =>
        ReliefCost.Of(heights[p.Index], heights[q.Index], inverseDistances[offset]);
}
