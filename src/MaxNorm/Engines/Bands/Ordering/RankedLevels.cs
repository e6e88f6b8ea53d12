using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// A level as it waits for its turn. Levels go by their <i>rank</i>, which falls as the cost rises, and then by their id, which
/// is in term order. <see cref="Level"/> takes an id apart.
/// </summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
internal interface IRankedLevel<TSelf> : IRanked<TSelf>
    where TSelf : unmanaged, IRankedLevel<TSelf>
{
    ulong Id { get; }

    /// <summary>Makes a level from a rank and an id that fit the type.</summary>
    static abstract TSelf Of(ulong rank, ulong id);

    /// <summary>A bound in this type, which every level compares with as it does with the original.</summary>
    static abstract TSelf Nearest(WideLevel bound);
}

/// <summary>A level with a 32-bit rank above a 32-bit id.</summary>
internal readonly struct NarrowLevel(ulong bits) : IRankedLevel<NarrowLevel>
{
    private readonly ulong bits = bits;

    public ulong Rank => bits >> 32;

    public ulong Id => (uint)bits;

    [MethodImpl(Compile.Inline)]
    public static NarrowLevel Of(ulong rank, ulong id)
    {
        Debug.Assert(rank <= uint.MaxValue && id <= uint.MaxValue);
        return new((rank << 32) | id);
    }

    public static NarrowLevel Nearest(WideLevel bound) =>
        Of(Math.Min(bound.Rank, uint.MaxValue), Math.Min(bound.Id, uint.MaxValue));

    [MethodImpl(Compile.Inline)]
    public static Vector<ulong> Ids(Vector<ulong> levels) => levels & new Vector<ulong>(uint.MaxValue);

    public bool Precedes(NarrowLevel other) => bits < other.bits;
}

/// <summary>A level with any rank and id. It also serves as a <i>bound</i> between levels, such as an end of a band.</summary>
internal readonly struct WideLevel(ulong rank, ulong id) : IRankedLevel<WideLevel>
{
    /// <summary>The bound after every level.</summary>
    public static WideLevel End => new(ulong.MaxValue, ulong.MaxValue);

    public ulong Id { get; } = id;

    public ulong Rank { get; } = rank;

    public bool IsEnd => (Rank & Id) == ulong.MaxValue;

    public static WideLevel Of(ulong rank, ulong id) => new(rank, id);

    public static WideLevel Nearest(WideLevel bound) => bound;

    /// <summary>The bound just before the level that the term of an id has at a rank, whatever its entries.</summary>
    public static WideLevel BeforeTerm(ulong rank, ulong id) => new(rank, id & ~(ulong)EntrySets.All);

    /// <summary>The bound after every level of a rank.</summary>
    public static WideLevel AfterRank(ulong rank) => new(rank, ulong.MaxValue);

    [MethodImpl(Compile.Inline)]
    public bool Precedes(WideLevel other) => Rank < other.Rank || (Rank == other.Rank && Id < other.Id);
}

/// <summary>The levels that one sweep collects: those between two bounds.</summary>
/// <remarks>
/// A later sweep sees more cells decided, and may give a level other entries and so another id. It still puts the level on the
/// same side of a bound, because the entry bits of a bound are all clear or all set, and those of a level never are.
/// </remarks>
internal record struct Band(WideLevel First, WideLevel Last);
