using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Gradients;

/// <summary>
/// Turns a gradient's squared length into a 16-bit cost. The square's <i>level</i> is its exponent and the first seven bits of
/// its fraction, and the cost falls as that rises. So lengths that differ by 0.4 % are told apart at any scale, and no survey of
/// the image's range is needed.
/// </summary>
internal static class GradientCosts
{
    private const int FractionBits = 7;

    /// <summary>The exponent of level zero. The squares of all normal floats have a level.</summary>
    private const int LeastExponent = -252;

    /// <summary>
    /// With whole samples, a square under 2^-24 is as good as flat. Giving it this level keeps the costs of an image close
    /// together, which the solver is fastest with.
    /// </summary>
    private const int LeastWholeLevel = (-24 - LeastExponent) << FractionBits;

    private const int FloatShift = 23 - FractionBits, FloatLevelOffset = (-127 - LeastExponent) << FractionBits;
    private const int DoubleShift = 52 - FractionBits, DoubleLevelOffset = (-1023 - LeastExponent) << FractionBits;

    /// <summary>Writes the costs. NaN stands for a missing cell, and gives a cost of zero, which is no term.</summary>
    public static void Write<TReal>(ReadOnlySpan<TReal> squares, bool hasWholeSamples, Span<ushort> costs)
        where TReal : unmanaged, IFloatingPointIeee754<TReal>
    {
        int leastLevel = hasWholeSamples ? LeastWholeLevel : 0;
        int done = 0;
        if (typeof(TReal) == typeof(float)) done = WriteVectors(MemoryMarshal.Cast<TReal, float>(squares), leastLevel, costs);
        WriteSingly(squares[done..], leastLevel, costs[done..]);
    }

    /// <summary>The middle of the squares that have a cost.</summary>
    public static double SquareOf(ushort cost)
    {
        long bits = (long)(ushort.MaxValue - cost - DoubleLevelOffset) << DoubleShift;
        return BitConverter.Int64BitsToDouble(bits + (1L << (DoubleShift - 1)));
    }

    [MethodImpl(Compile.Hot)]
    private static void WriteSingly<TReal>(ReadOnlySpan<TReal> squares, int leastLevel, Span<ushort> costs)
        where TReal : unmanaged, IFloatingPointIeee754<TReal>
    {
        for (int x = 0; x < costs.Length; x++)
        {
            double square = double.CreateTruncating(squares[x]);
            int level = (int)(BitConverter.DoubleToInt64Bits(square) >> DoubleShift) + DoubleLevelOffset;
            costs[x] = (ushort)(double.IsNaN(square) ? 0 : ushort.MaxValue - Math.Clamp(level, leastLevel, ushort.MaxValue - 1));
        }
    }

    /// <returns>The number of costs written.</returns>
    [MethodImpl(Compile.Hot)]
    private static int WriteVectors(ReadOnlySpan<float> squares, int leastLevel, Span<ushort> costs)
    {
        ReadOnlySpan<Vector<float>> from = MemoryMarshal.Cast<float, Vector<float>>(squares);
        Span<Vector<ushort>> to = MemoryMarshal.Cast<ushort, Vector<ushort>>(costs);
        var least = new Vector<int>(leastLevel);
        for (int index = 0; index < to.Length; index++)
        {
            to[index] = Vector.Narrow(CostsOf(from[2 * index], least), CostsOf(from[2 * index + 1], least));
        }

        return to.Length * Vector<ushort>.Count;
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<uint> CostsOf(Vector<float> squares, Vector<int> leastLevel)
    {
        Vector<int> levels = (Vector.AsVectorInt32(squares) >> FloatShift) + new Vector<int>(FloatLevelOffset);
        Vector<int> isNumber = Vector.Equals(squares, squares);
        return Vector.AsVectorUInt32((new Vector<int>(ushort.MaxValue) - Vector.Max(levels, leastLevel)) & isNumber);
    }
}
