namespace MaxNorm.Engines.Bands;

/// <summary>Where a sweep's levels go: into the band's buckets, or onto a tray until their turn comes.</summary>
internal interface ILevelTarget
{
    /// <summary>The levels that are wanted.</summary>
    Band Band { get; }

    /// <summary>Takes the levels of one batch.</summary>
    void Take<TEntry, TLane>(in FoundLevels<TLane> found)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged;
}

/// <summary>The body of a loop over levels.</summary>
/// <typeparam name="TEntry">The type of their entries.</typeparam>
internal interface IEntrySink<TEntry>
    where TEntry : unmanaged
{
    void Add(TEntry entry);
}
