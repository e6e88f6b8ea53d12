namespace MaxNorm.Engines.Bands;

/// <summary>
/// Work whose items must be finished in order on the calling thread, but can be prepared ahead on any. Threads share a copy of
/// it on the heap, so it holds by value all that <see cref="Claim"/> and <see cref="Prepare"/> need.
/// </summary>
/// <typeparam name="TItem">What one stage tells the next.</typeparam>
internal interface IStages<TItem>
    where TItem : unmanaged
{
    /// <summary>Names the next item. One thread at a time calls it, while others prepare and finish.</summary>
    /// <param name="item">Comes with the finished item that its tray held before.</param>
    /// <returns>False if none is left.</returns>
    bool Claim(ref TItem item);

    /// <summary>Fills an item's tray, on any thread.</summary>
    void Prepare(ref TItem item, in Tray tray);

    /// <summary>Uses an item's tray, on the calling thread. Only this stage may follow a <see cref="CallerRef{T}"/>.</summary>
    /// <returns>Whether the later items are still wanted.</returns>
    bool Finish(ref TItem item, in Tray tray);
}
