using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: what forbidding some entries of a term does to its two cells. It comes from a table, because on
/// real costs no branch over it can be predicted.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LevelEffect
{
    // The low four bits line up with the cells' states, p's and then q's, so that they can be applied with an exclusive or.

    /// <summary>Flipping p alone would give the witness an entry that is left.</summary>
    internal const uint FlipP = CellState.Label;

    /// <summary>The entries left agree on p, which is undecided so far.</summary>
    internal const uint DecideP = CellState.Decided;

    internal const uint FlipQ = FlipP << 2;
    internal const uint DecideQ = DecideP << 2;

    /// <summary>Some entries are left, but not the one that the witness has. Only then are there flips.</summary>
    internal const uint Miss = 1 << 4;

    /// <summary>No entry is left.</summary>
    internal const uint Reject = 1 << 5;

    /// <summary>The entries left agree on neither cell.</summary>
    internal const uint Imply = 1 << ImplyBit;

    /// <summary>The entries left are those with equal labels, or those with different ones.</summary>
    internal const uint Equate = 1 << 7;

    internal readonly uint Bits;

    private const int ImplyBit = 6;

    private LevelEffect(uint bits) => Bits = bits;

    /// <summary>Whether no entry is left.</summary>
    public bool Rejects => (Bits & Reject) != 0;

    /// <summary>The state bits of p to toggle, for an effect with no miss or one that <see cref="FlipIfFree"/> gave.</summary>
    public int ChangeOfP => (int)Bits & 3;

    /// <summary>The state bits of q to toggle.</summary>
    public int ChangeOfQ => (int)(Bits >> 2) & 3;

    /// <summary>All ones if the forbidden entries must be kept as implications, otherwise zero.</summary>
    public int ImplicationMask => (int)Bits << (31 - ImplyBit) >> 31;

    /// <summary>Whether some of the entries that the states leave open are forbidden, but not all.</summary>
    internal bool Narrows => (Bits & (DecideP | DecideQ | Imply)) != 0;

    /// <summary>A line for each pair of states, and a column for each set. A test derives it from the above.</summary>
    private static ReadOnlySpan<byte> Table =>
    [
        0x40, 0x55, 0x40, 0x13, 0x40, 0x1C, 0xC0, 0x1A, 0x40, 0xD5, 0x08, 0x1B, 0x02, 0x1E, 0x0A, 0x20,
        0x40, 0x40, 0x55, 0x13, 0x40, 0x08, 0xD5, 0x1B, 0x40, 0xC0, 0x1C, 0x1A, 0x02, 0x0A, 0x1E, 0x20,
        0x00, 0x13, 0x00, 0x13, 0x02, 0x20, 0x02, 0x20, 0x00, 0x13, 0x00, 0x13, 0x02, 0x20, 0x02, 0x20,
        0x00, 0x00, 0x13, 0x13, 0x00, 0x00, 0x13, 0x13, 0x02, 0x02, 0x20, 0x20, 0x02, 0x02, 0x20, 0x20,
        0x40, 0x40, 0x40, 0x02, 0x55, 0x1C, 0xD5, 0x1E, 0x40, 0xC0, 0x08, 0x0A, 0x13, 0x1A, 0x1B, 0x20,
        0x40, 0x40, 0x40, 0x02, 0x40, 0x08, 0xC0, 0x0A, 0x55, 0xD5, 0x1C, 0x1E, 0x13, 0x1B, 0x1A, 0x20,
        0x00, 0x02, 0x00, 0x02, 0x13, 0x20, 0x13, 0x20, 0x00, 0x02, 0x00, 0x02, 0x13, 0x20, 0x13, 0x20,
        0x00, 0x00, 0x02, 0x02, 0x00, 0x00, 0x02, 0x02, 0x13, 0x13, 0x20, 0x20, 0x13, 0x13, 0x20, 0x20,
        0x00, 0x1C, 0x08, 0x20, 0x00, 0x1C, 0x08, 0x20, 0x00, 0x1C, 0x08, 0x20, 0x00, 0x1C, 0x08, 0x20,
        0x00, 0x08, 0x1C, 0x20, 0x00, 0x08, 0x1C, 0x20, 0x00, 0x08, 0x1C, 0x20, 0x00, 0x08, 0x1C, 0x20,
        0x00, 0x20, 0x00, 0x20, 0x00, 0x20, 0x00, 0x20, 0x00, 0x20, 0x00, 0x20, 0x00, 0x20, 0x00, 0x20,
        0x00, 0x00, 0x20, 0x20, 0x00, 0x00, 0x20, 0x20, 0x00, 0x00, 0x20, 0x20, 0x00, 0x00, 0x20, 0x20,
        0x00, 0x00, 0x00, 0x00, 0x1C, 0x1C, 0x1C, 0x1C, 0x08, 0x08, 0x08, 0x08, 0x20, 0x20, 0x20, 0x20,
        0x00, 0x00, 0x00, 0x00, 0x08, 0x08, 0x08, 0x08, 0x1C, 0x1C, 0x1C, 0x1C, 0x20, 0x20, 0x20, 0x20,
        0x00, 0x00, 0x00, 0x00, 0x20, 0x20, 0x20, 0x20, 0x00, 0x00, 0x00, 0x00, 0x20, 0x20, 0x20, 0x20,
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20,
    ];

    /// <summary>The bits of both effects, to ask later whether either rejected.</summary>
    /// <param name="left">One effect.</param>
    /// <param name="right">The other.</param>
    /// <returns>Their union.</returns>
    [MethodImpl(Compile.Inline)]
    public static LevelEffect operator |(LevelEffect left, LevelEffect right) => new(left.Bits | right.Bits);

    /// <summary>The effect of forbidding a set.</summary>
    /// <param name="entries">The set, as in <see cref="EntrySets"/>.</param>
    /// <param name="p">The first cell's state: its label and decided bits only.</param>
    /// <param name="q">The second cell's.</param>
    /// <returns>The effect.</returns>
    [MethodImpl(Compile.Inline)]
    public static LevelEffect Of(int entries, int p, int q)
    {
        Debug.Assert((uint)entries <= EntrySets.All && (uint)(p | q) <= (CellState.Label | CellState.Decided));
        return new(Unsafe.Add(ref MemoryMarshal.GetReference(Table), (uint)((((4 * p) + q) << 4) + entries)));
    }

    /// <summary>Keeps at most one flip, and only one that implies nothing.</summary>
    /// <param name="pIsFree">Whether the other label of p implies nothing.</param>
    /// <param name="qIsFree">Whether the other label of q implies nothing.</param>
    /// <returns>The effect with that flip, if there is one.</returns>
    [MethodImpl(Compile.Inline)]
    public LevelEffect FlipIfFree(bool pIsFree, bool qIsFree)
    {
        uint flips = Bits & ((pIsFree ? FlipP : 0) + (FlipQ * (qIsFree ? 1u : 0)));
        uint lowestFlip = flips & (0 - flips);
        return new((Bits & ~(FlipP | FlipQ)) | lowestFlip);
    }

    /// <summary>Whether the witness misses and no flip was kept, or the level is an equation that must be recorded.</summary>
    /// <param name="ties">The classes that record equations, if they exist.</param>
    /// <returns>False if the changes of the two states are all that the witness needs.</returns>
    /// <remarks>
    /// It is <c>(Miss &amp;&amp; !flips) || (Equate &amp;&amp; ties.Exist)</c> in one comparison, and so one branch. Either flip
    /// times <c>Miss</c> is at least <c>Miss</c>, and less than <c>Equate</c>.
    /// </remarks>
    [MethodImpl(Compile.Inline)]
    public bool NeedsSearch(in TiedClasses ties) =>
        (Bits & (Miss + (Equate * (ties.Exist ? 1u : 0)))) > (Bits & (FlipP | FlipQ)) * Miss;
}
