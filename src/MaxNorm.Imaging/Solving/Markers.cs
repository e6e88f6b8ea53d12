using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>The seeds of a labeler: the markers that are not zero, and not outside the mask.</summary>
/// <param name="numbers">One for each cell.</param>
/// <param name="inside">Zero for each cell outside the mask, or null if there is no mask.</param>
internal readonly unsafe struct Markers(int* numbers, byte* inside)
{
    [MethodImpl(Compile.Inline)]
    public int? At(Cell p) => numbers[p.Index] == 0 || (inside != null && inside[p.Index] == 0) ? null : numbers[p.Index];
}
