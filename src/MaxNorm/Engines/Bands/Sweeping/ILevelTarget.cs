namespace MaxNorm.Engines.Bands;

/// <summary>Where a sweep's levels go: into the band's buckets, or onto a tray until their turn comes.</summary>
internal interface ILevelTarget
{
    /// <summary>The levels that are wanted.</summary>
    Band Band { get; }

    /// <summary>Adds the levels of one batch.</summary>
    void Add<TLevel, TLane>(in FoundLevels<TLane> found)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TLane : unmanaged;
}

/// <summary>The body of a loop over levels.</summary>
/// <typeparam name="TLevel">Their type.</typeparam>
internal interface ILevelSink<TLevel>
    where TLevel : unmanaged
{
    void Add(TLevel level);
}
