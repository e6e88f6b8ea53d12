using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// The scratch memory in which one thread prepares one item of work: the levels of a piece of the grid, or a sorted chunk.
/// It has one owner at a time.
/// </summary>
/// <remarks>
/// The sort's part holds two buffers of levels and then its counters. The views below say what each phase keeps there.
/// </remarks>
internal readonly unsafe struct Tray(
    UncheckedSpan<byte> openDistances,
    UncheckedSpan<byte> batch,
    UncheckedSpan<ulong> marks,
    UncheckedSpan<byte> sort,
    int sortCapacity)
{
    /// <summary>The cells that the current run of a sweep visits, by their distance from its first.</summary>
    public readonly UncheckedSpan<byte> OpenDistances = openDistances;

    /// <summary>The bytes of a <see cref="BatchColumns{TLane}"/>.</summary>
    public readonly UncheckedSpan<byte> Batch = batch;

    /// <summary>A bit for each level of the batch that lies in the band.</summary>
    public readonly UncheckedSpan<ulong> Marks = marks;

    /// <summary>In a shared sweep, both buffers: the levels of a piece, until the caller deals them.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TLevel> Listed<TLevel>()
        where TLevel : unmanaged => sort.As<TLevel>().Slice(0, 2 * sortCapacity);

    /// <summary>In a sort and after it, the first buffer: a chunk's levels.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TLevel> Sorted<TLevel>()
        where TLevel : unmanaged => sort.As<TLevel>().Slice(0, sortCapacity);

    /// <summary>In a sort, the second buffer.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TLevel> Spare<TLevel>()
        where TLevel : unmanaged => sort.As<TLevel>().Slice(sortCapacity, sortCapacity);

    /// <summary>In a sort, its counters.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<int> Counters<TLevel>()
        where TLevel : unmanaged => sort.As<TLevel>().From(2 * sortCapacity).As<int>().Slice(0, WorkspaceLayout.SortCounters);

    /// <summary>After a sort, the second buffer: the sorted ids. Their padding may reach into the counters.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<ulong> SortedIds<TLevel>()
        where TLevel : unmanaged => sort.As<TLevel>().From(sortCapacity).As<ulong>().Slice(0, sortCapacity + LevelList.Lookahead);
}
