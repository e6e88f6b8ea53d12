using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: sets of a term's entries, in which bit 2a + b stands for the labels a of p and b of q. The tables
/// are packed into constants, because on real costs no branch over them can be predicted.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EntrySets
{
    /// <summary>The entries with equal labels.</summary>
    public const int Same = 0b1001;

    /// <summary>The entries with different labels.</summary>
    public const int Differ = 0b0110;

    internal const int All = 0b1111;

    /// <summary>Bit s says whether the set s is an equation.</summary>
    internal const int Equations = OneLabel | (1 << Same) | (1 << Differ);

    /// <summary>Bit s says whether the set s is an inequality.</summary>
    internal const int Inequalities = OneLabel | (1 << 0b0010) | (1 << 0b0100) | (1 << Differ);

    /// <summary>Bit s says whether the set s is one label of one cell.</summary>
    private const int OneLabel = (1 << PIsFalse) | (1 << PIsTrue) | (1 << QIsFalse) | (1 << QIsTrue);

    private const int PIsFalse = 0b0011;
    private const int PIsTrue = 0b1100;
    private const int QIsFalse = 0b0101;
    private const int QIsTrue = 0b1010;

    /// <summary>Hexadecimal digit 4p + q, from the right, is the set that the states p and q leave.</summary>
    private const ulong OpenTable = 0x84CC_2133_A5FF_A5FF;

    /// <summary>Hexadecimal digit s, from the right, is the set s with its two middle bits swapped.</summary>
    private const ulong TransposeTable = 0xFEBA_DC98_7632_5410;

    /// <summary>The entries that the decided ones of two cells leave.</summary>
    /// <param name="p">The first cell's state: its label and decided bits only.</param>
    /// <param name="q">The second cell's.</param>
    /// <returns>A set of one, two or four entries.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Open(int p, int q) => (int)(OpenTable >> ((16 * p) + (4 * q))) & All;

    /// <summary>The entry that the witness has.</summary>
    /// <param name="p">The first cell's state.</param>
    /// <param name="q">The second cell's.</param>
    /// <returns>The entry's bit position.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Witness(int p, int q) => (2 * (p & 1)) + (q & 1);

    /// <summary>A set as it acts on a term from a cell to itself.</summary>
    /// <param name="entries">The set.</param>
    /// <returns>The entries of each label of p whose diagonal entry is in the set.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Diagonal(int entries) => (PIsFalse * (entries & 1)) | (PIsTrue * (entries >> 3));

    /// <summary>Whether a set has the entry that the witness has.</summary>
    /// <param name="entries">The set.</param>
    /// <param name="p">The first cell's state.</param>
    /// <param name="q">The second cell's.</param>
    /// <returns>Whether it does.</returns>
    [MethodImpl(Compile.Inline)]
    public static bool HasWitness(int entries, int p, int q) => ((entries >> Witness(p, q)) & 1) != 0;

    /// <summary>The same entries as q sees them.</summary>
    /// <param name="entries">The set.</param>
    /// <returns>The set with 01 and 10 swapped.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Transpose(int entries) => (int)(TransposeTable >> (4 * entries)) & All;

    /// <summary>A set as a cell's two adjacency rows would hold it, read as one number.</summary>
    /// <param name="entries">The set.</param>
    /// <param name="rowBits">The width of a row: 8, 16 or 32.</param>
    /// <returns>The entries of each label of p, in the low two bits of that label's row.</returns>
    /// <remarks>The multiplication adds a copy of the set, shifted so that its high two bits start the second row.</remarks>
    [MethodImpl(Compile.Inline)]
    public static ulong AsRows(int entries, int rowBits) => BitConverter.IsLittleEndian
        ? ((uint)entries * ((1UL << (rowBits - 2)) + 1)) & ((3UL << rowBits) | 3)
        : (((ulong)entries & 3) << rowBits) | ((ulong)entries >> 2);

    /// <summary>
    /// The parity of p against q that forbidding an equation leaves, where a cell that it ignores counts as false. That is one
    /// just if the entry 00 is forbidden.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    internal static int ParityLeft(int entries) => entries & 1;

    /// <summary>All ones for the two sets that are about q's label alone, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    internal static nint IgnoresP(int entries) => IsEither(entries, QIsFalse, QIsTrue);

    /// <summary>All ones for the two sets that are about p's label alone, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    internal static nint IgnoresQ(int entries) => IsEither(entries, PIsFalse, PIsTrue);

    /// <summary>
    /// <c>entries == a || entries == b ? -1 : 0</c>, for constant sets. Shifting by either set moves a bit into the sign,
    /// which the last shift spreads.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static nint IsEither(int entries, int a, int b) => (nint)((((1L << (63 - a)) | (1L << (63 - b))) << entries) >> 63);
}
