using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Writes rising numbers.</summary>
internal static class Sequence
{
    /// <summary>Sets each element of a range to its index, shifted to the left.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Fill(UncheckedSpan<int> values, nint first, nint end, int shift)
    {
        // The first vector's worth is written one by one, and each further vector is the one before plus a constant.
        nint index = first;
        for (nint stop = Math.Min(end, first + Vector<int>.Count); index < stop; index++) values[index] = (int)index << shift;
        if (index == end) return;

        Vector<int> step = new(Vector<int>.Count << shift), lanes = values.Load(first);
        for (; index + Vector<int>.Count <= end; index += Vector<int>.Count) values.Store(index, lanes += step);
        for (; index < end; index++) values[index] = (int)index << shift;
    }
}
