namespace MaxNorm.Common;

/// <summary>What <see cref="EntrySort"/> sorts: the lowest rank, which is the dearest cost, comes first.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
internal interface IRanked<TSelf>
    where TSelf : unmanaged, IRanked<TSelf>
{
    ulong Rank { get; }

    /// <summary>Goes by rank, and may break a tie by term order.</summary>
    bool Precedes(TSelf other);
}
