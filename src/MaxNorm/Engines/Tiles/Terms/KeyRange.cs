using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The keys of a tile's terms. Their lowest <paramref name="shift"/> bits are all alike, as in a float that is whole.
/// </summary>
internal readonly struct KeyRange(ulong least, ulong most, int shift)
{
    public readonly ulong Least = least;
    public readonly int Shift = shift;

    /// <summary>The bits that number the keys of the range from one.</summary>
    public readonly int Bits = Unsigned.BitsFor(((most - least) >> shift) + 1);

    /// <summary>Whether its keys have <see cref="KeyCodes{TKey}"/>.</summary>
    public bool FitsByte => Bits <= 8;

    [MethodImpl(Compile.Hot)]
    public static KeyRange Of<TKey>(UncheckedSpan<TKey> keys, nint count)
        where TKey : unmanaged
    {
        // Taking one off turns zero, which is no term, into the largest value.
        Vector<TKey> lowsLessOne = Vector<TKey>.AllBitsSet, highs = default, anyOnes = default, anyZeros = default;
        for (nint index = 0; index < count; index += Vector<TKey>.Count)
        {
            Vector<TKey> key = keys.Load(index);
            lowsLessOne = Vector.Min(lowsLessOne, key - Vector<TKey>.One);
            highs = Vector.Max(highs, key);
            anyOnes |= key;
            anyZeros |= ~(key | Vector.Equals(key, default));
        }

        ulong most = Unsigned.Widen(LaneExtremes.Most(highs));
        ulong least = most == 0 ? 0 : Unsigned.Widen(LaneExtremes.Least(lowsLessOne)) + 1;
        ulong varying = LaneExtremes.AnyBits(anyOnes) & LaneExtremes.AnyBits(anyZeros);
        return new KeyRange(least, most, varying == 0 ? 0 : BitOperations.TrailingZeroCount(varying));
    }
}
