using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Some of the pairs of parts that are <i>rivals</i>: a kept repelling term runs between them. Rivals stay rivals as they grow,
/// and a name that a merge ends is never used again, so no entry goes wrong. A new pair may push out an old one.
/// </summary>
internal readonly struct RivalCache
{
    private const int CellsPerEntry = 8;

    private readonly int bits;
    private readonly UncheckedSpan<ulong> pairs;

    public RivalCache(ref Arena arena, long cells)
    {
        bits = 1 + BitOperations.Log2((ulong)cells / CellsPerEntry);
        pairs = arena.Take<ulong>(1L << bits);
    }

    /// <summary>Zero is no pair, since a part is not its own rival.</summary>
    public void Clear() => pairs.Clear(0, (nint)1 << bits);

    [MethodImpl(Compile.Inline)]
    public bool Contains(int part, int other) => EntryOf(Pair(part, other)) == Pair(part, other);

    [MethodImpl(Compile.Inline)]
    public void Add(int part, int other) => EntryOf(Pair(part, other)) = Pair(part, other);

    [MethodImpl(Compile.Inline)]
    private static ulong Pair(int part, int other) => ((ulong)Math.Min(part, other) << 32) | (uint)Math.Max(part, other);

    // Fibonacci hashing.
    [MethodImpl(Compile.Inline)]
    private ref ulong EntryOf(ulong pair) => ref pairs[(nint)(unchecked(pair * 0x9E37_79B9_7F4A_7C15) >> (64 - bits))];
}
