using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// A bit for each vector of a window's bytes, set if a pass must look at it: at first all, and then only those that have a
/// neighbour in a vector that the pass before has changed.
/// </summary>
internal struct ActiveVectors
{
    private readonly UncheckedSpan<ulong> active;

    /// <summary>It has zero words on both sides, as far as a neighbour can lie.</summary>
    private readonly UncheckedSpan<ulong> changed;

    /// <summary>The distinct distances, in vectors, from a vector to those with its cells' neighbours.</summary>
    private readonly UncheckedSpan<int> shifts;

    private readonly nint marginWords;
    private int shiftCount;
    private nint vectors;

    public ActiveVectors(ref Arena arena, long cells, long reach, int neighbors)
    {
        long words = WordsFor(cells);
        marginWords = (nint)WordsFor(reach) + 1;
        active = arena.Take<ulong>(words);
        changed = arena.Take<ulong>(marginWords, words + marginWords);
        shifts = arena.Take<int>(2 * neighbors);
    }

    public nint Words { get; private set; }

    public readonly ulong this[nint word]
    {
        [MethodImpl(Compile.Inline)]
        get => active[word];
    }

    /// <summary>The bits of the last word that stand for a vector.</summary>
    private readonly ulong LastWord => ulong.MaxValue >> (int)((Words * LaneBits.Word) - vectors);

    /// <summary>Makes all vectors active, with no neighbours yet.</summary>
    public void Reset(nint cells)
    {
        vectors = cells / Vector<byte>.Count;
        Words = (nint)WordsFor(cells);
        shiftCount = 0;
        changed.Clear(-marginWords, Words + (2 * marginWords));
        active.AsSpan(0, (int)Words).Fill(ulong.MaxValue);
        active[Words - 1] = LastWord;
    }

    /// <summary>
    /// Notes that each cell depends on the one so far away. A vector's worth of those lies in one vector or two.
    /// </summary>
    public void AddNeighbor(nint delta)
    {
        int toVectors = BitOperations.Log2((uint)Vector<byte>.Count);
        AddShift((int)(delta >> toVectors));
        AddShift((int)((delta + Vector<byte>.Count - 1) >> toVectors));
    }

    [MethodImpl(Compile.Inline)]
    public readonly void SetChanged(nint word, ulong bits) => changed[word] = bits;

    /// <summary>Goes on to the next pass.</summary>
    /// <returns>False if the last one changed nothing.</returns>
    [MethodImpl(Compile.Hot)]
    public readonly bool Advance()
    {
        ulong anyChanged = 0;
        for (nint word = 0; word < Words; word++)
        {
            ulong bits = 0;
            for (nint index = 0; index < shiftCount; index++) bits |= WordAt(changed, (word * LaneBits.Word) + shifts[index]);
            active[word] = bits;
            anyChanged |= changed[word];
        }

        active[Words - 1] &= LastWord;
        return anyChanged != 0;
    }

    private static long WordsFor(long cells) => Triple.Pieces(cells, LaneBits.Word * Vector<byte>.Count);

    /// <summary>The 64 bits that start at any bit. The high word moves in two shifts, since one by 64 would do nothing.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong WordAt(UncheckedSpan<ulong> words, nint bit)
    {
        nint word = bit >> LaneBits.WordShift;
        int within = (int)bit & (LaneBits.Word - 1);
        return (words[word] >> within) | (words[word + 1] << 1 << (LaneBits.Word - 1 - within));
    }

    private void AddShift(int shift)
    {
        if (!shifts.AsSpan(0, shiftCount).Contains(shift)) shifts[shiftCount++] = shift;
    }
}
