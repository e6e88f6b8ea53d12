using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// What <see cref="RadixSort"/> sorts: a 32-bit rank, of which the lowest comes first, and an id that goes along.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct SortEntry(uint rank, uint id)
{
    /// <summary>The rank in the high half, and the id in the low one.</summary>
    public readonly ulong Bits = ((ulong)rank << 32) | id;

    public uint Id
    {
        [MethodImpl(Compile.Inline)]
        get => (uint)Bits;
    }

    /// <summary>
    /// An entry that puts a larger key first, going by the 32 bits of it that start at <paramref name="shift"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static SortEntry LargestFirst(ulong key, int shift, uint id) => new((uint)(~key >> shift), id);
}
