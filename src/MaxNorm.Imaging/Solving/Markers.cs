using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>The seeds of a labeler: the markers that are not zero.</summary>
/// <param name="numbers">One for each cell.</param>
internal readonly unsafe struct Markers(int* numbers)
{
    [MethodImpl(Compile.Inline)]
    public int? At(Cell p) => numbers[p.Index] is not 0 and int number ? number : null;

    /// <summary>The markers within the job's mask, as integers with no gaps. They are copied only if need be.</summary>
    public static PinnedImage Prepare(Job job, PinnedImage given)
    {
        PinnedImage flat = job.Flatten<int>(given);
        if (job.Inside is not { } mask) return flat;

        ReadOnlySpan<byte> inside = mask.Flat<byte>();
        Span<int> numbers = flat.Flat<int>();
        for (int cell = 0; cell < numbers.Length; cell++)
        {
            if (numbers[cell] == 0 || inside[cell] != 0) continue;
            if (flat == given)
            {
                flat = job.Allocate(SampleType.Int32);
                given.CopyTo<int>(flat);
                numbers = flat.Flat<int>();
            }

            numbers[cell] = 0;
        }

        return flat;
    }
}
