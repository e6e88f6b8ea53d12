using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// One byte for each term, which is all that is stored of its costs. Its <i>grade</i> is the number, from 1, of the range
/// that the cost of breaking it lies in. A term that repels has <see cref="Repels"/> added. The byte is zero if the term does
/// not exist, costs the same either way, or can no longer merge anything.
/// </summary>
internal readonly struct Grades
{
    public const byte Repels = 128;

    private readonly UncheckedSpan<byte> bytes;
    private readonly nint stride;

    /// <summary>Each plane ends with a spare word, since vector code may start to read at any cell.</summary>
    public Grades(ref Arena arena, in TermGrid grid)
    {
        long length = LaneBits.RoundUp(grid.Cells) + LaneBits.Word;
        bytes = arena.Take<byte>(length * grid.Planes);
        stride = (nint)length;
    }

    public ref byte this[nint cell, int plane]
    {
        [MethodImpl(Compile.Inline)]
        get => ref bytes[(plane * stride) + cell];
    }

    /// <summary>A bit for each of 64 terms that attracts and has a given grade.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Attracting(UncheckedSpan<byte> word, int grade) =>
        LaneBits.Above(word, new Vector<byte>((byte)(grade - 1))) & ~LaneBits.Above(word, new Vector<byte>((byte)grade));

    /// <summary>A bit for each of 64 terms that repels and has at least a given grade.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Repelling(UncheckedSpan<byte> word, int leastGrade) =>
        LaneBits.Above(word, new Vector<byte>((byte)(Repels + leastGrade - 1)));

    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<byte> Plane(int plane) => bytes.From(plane * stride);
}
