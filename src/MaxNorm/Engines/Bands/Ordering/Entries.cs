using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>A level as it waits for its turn: its cost's rank, then its id, which is in term order.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
internal interface IEntry<TSelf> : IRanked<TSelf>
    where TSelf : unmanaged, IEntry<TSelf>
{
    ulong Id { get; }

    /// <summary>Makes an entry from parts that fit.</summary>
    static abstract TSelf Of(ulong rank, ulong id);

    /// <summary>Makes the entry that stands for a bound of a band.</summary>
    static abstract TSelf Nearest(WideEntry bound);
}

/// <summary>An entry for a 32-bit rank and a 32-bit id.</summary>
internal readonly struct NarrowEntry(ulong bits) : IEntry<NarrowEntry>
{
    private readonly ulong bits = bits;

    public ulong Rank => bits >> 32;

    public ulong Id => (uint)bits;

    public static NarrowEntry Of(ulong rank, ulong id) => new((rank << 32) | id);

    public static NarrowEntry Nearest(WideEntry bound) => Of(Math.Min(bound.Rank, uint.MaxValue), Math.Min(bound.Id, uint.MaxValue));

    [MethodImpl(Compile.Inline)]
    public static Vector<ulong> Ids(Vector<ulong> entries) => entries & new Vector<ulong>(uint.MaxValue);

    public bool Precedes(NarrowEntry other) => bits < other.bits;
}

/// <summary>An entry for any rank and id. It also marks places in the order of levels, such as the ends of a band.</summary>
internal readonly struct WideEntry(ulong rank, ulong id) : IEntry<WideEntry>
{
    /// <summary>The place after every level.</summary>
    public static WideEntry End => new(ulong.MaxValue, ulong.MaxValue);

    public ulong Id { get; } = id;

    public ulong Rank { get; } = rank;

    public bool IsEnd => (Rank & Id) == ulong.MaxValue;

    public static WideEntry Of(ulong rank, ulong id) => new(rank, id);

    public static WideEntry Nearest(WideEntry bound) => bound;

    [MethodImpl(Compile.Inline)]
    public bool Precedes(WideEntry other) => Rank < other.Rank || (Rank == other.Rank && Id < other.Id);
}

/// <summary>
/// The levels that one sweep collects: those after <paramref name="First"/>, up to <paramref name="Last"/>. Neither bound is
/// ever a level, because a level's entries are never none or all four, so a sweep that sees more cells decided, and so
/// other entries, still puts each level on the same side.
/// </summary>
internal record struct Band(WideEntry First, WideEntry Last);
