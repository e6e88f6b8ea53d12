using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Converts keys to bytes of the same order, and back. A key's <i>code</i> is its number in a <see cref="KeyRange"/>, from one.
/// Zero, which is no term, stays zero. The costs of an 8-bit picture fit, whatever their type.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class KeyCodes<TKey>
    where TKey : unmanaged
{
    /// <summary>So many keys usually show that a range is too wide, which spares a pass over the rest.</summary>
    private const int SampledKeys = 4 * LaneBits.Word;

    /// <summary>Writes the codes of a tile's planes and their gaps, if its keys fit.</summary>
    public static bool TryNarrow(in TermPlanes terms, UncheckedSpan<byte> codes)
    {
        // A tiny tile would gain less than finding its range takes.
        UncheckedSpan<TKey> keys = terms.Keys<TKey>();
        if (terms.Cells < SampledKeys || !KeyRange.Of(keys, SampledKeys).FitsByte) return false;

        nint count = terms.Count * terms.Stride;
        KeyRange range = KeyRange.Of(keys, count);
        if (!range.FitsByte) return false;

        codes.Clear(-terms.Gap, terms.Gap);
        Narrow(keys, range, codes, count);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    public static void Narrow(UncheckedSpan<TKey> keys, in KeyRange range, UncheckedSpan<byte> codes, nint count)
    {
        Vector<TKey> least = Unsigned.Repeat<TKey>(range.Least);
        int shift = range.Shift;
        Vector<TKey>* lanes = stackalloc Vector<TKey>[sizeof(TKey)];
        var wideCodes = new UncheckedSpan<TKey>(lanes, Vector<byte>.Count);
        for (nint cell = 0; cell < count; cell += Vector<byte>.Count)
        {
            for (nint lane = 0; lane < Vector<byte>.Count; lane += Vector<TKey>.Count)
            {
                Vector<TKey> key = keys.Load(cell + lane);
                wideCodes.Store(lane, Vector.AndNot(((key - least) >>> shift) + Vector<TKey>.One, Vector.Equals(key, default)));
            }

            codes.Store(cell, LaneWidths.LoadBytes(wideCodes, 0));
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void Widen(UncheckedSpan<byte> codes, in KeyRange range, UncheckedSpan<TKey> keys, nint count)
    {
        Vector<TKey> least = Unsigned.Repeat<TKey>(range.Least);
        int shift = range.Shift;
        for (nint cell = 0; cell < count; cell += Vector<TKey>.Count)
        {
            Vector<TKey> code = LaneWidths.LoadWidened<byte, TKey>(codes, cell);
            keys.Store(cell, Vector.AndNot(((code - Vector<TKey>.One) << shift) + least, Vector.Equals(code, default)));
        }
    }
}
