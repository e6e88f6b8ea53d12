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

    /// <summary>The entries that the decided ones of two cells leave.</summary>
    /// <param name="p">The first cell's state: its label and decided bits only.</param>
    /// <param name="q">The second cell's.</param>
    /// <returns>A set of one, two or four entries.</returns>
    [MethodImpl(Compile.Inline)]
    public static int Open(int p, int q) => (int)(0x84CC_2133_A5FF_A5FF >> ((16 * p) + (4 * q))) & 15;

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
    public static int Diagonal(int entries) => (0b0011 * (entries & 1)) | (0b1100 * (entries >> 3));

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
    public static int Transpose(int entries) => (int)(0xFEBA_DC98_7632_5410 >> (4 * entries)) & 15;

    /// <summary>A set as a cell's two adjacency rows would hold it, read as one number.</summary>
    /// <param name="entries">The set.</param>
    /// <param name="rowBits">The width of a row: 8, 16 or 32.</param>
    /// <returns>The entries of each label of p, in the low two bits of that label's row.</returns>
    [MethodImpl(Compile.Inline)]
    public static ulong AsRows(int entries, int rowBits) => BitConverter.IsLittleEndian
        ? ((uint)entries * ((1UL << (rowBits - 2)) + 1)) & ((3UL << rowBits) | 3)
        : (((ulong)entries & 3) << rowBits) | ((ulong)entries >> 2);

    /// <summary>Whether a set is all the entries with one label of p, with one label of q, or with one parity.</summary>
    [MethodImpl(Compile.Inline)]
    internal static bool IsTie(int entries) => ((0b0001_0110_0110_1000 >> entries) & 1) != 0;

    /// <summary>All ones for the two sets that are about q's label alone, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    internal static nint IgnoresP(int entries) => (nint)((((1L << (63 - 0b0101)) | (1L << (63 - 0b1010))) << entries) >> 63);

    /// <summary>All ones for the two sets that are about p's label alone, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    internal static nint IgnoresQ(int entries) => (nint)((((1L << (63 - 0b0011)) | (1L << (63 - 0b1100))) << entries) >> 63);
}
