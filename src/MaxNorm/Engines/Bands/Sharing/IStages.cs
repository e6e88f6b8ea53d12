namespace MaxNorm.Engines.Bands;

/// <summary>Work whose items must be finished in order on the calling thread, but can be prepared ahead on any.</summary>
/// <typeparam name="TItem">What one stage tells the next.</typeparam>
internal interface IStages<TItem>
    where TItem : unmanaged
{
    /// <summary>Names the next item. One thread at a time calls it, while others prepare and finish.</summary>
    /// <param name="item">Comes with the finished item that its tray held before.</param>
    /// <returns>False if none is left.</returns>
    bool Claim(ref TItem item);

    /// <summary>Fills an item's tray, on any thread.</summary>
    /// <param name="item">The item.</param>
    /// <param name="shift">Its tray's <see cref="Trays.Shift"/>.</param>
    void Prepare(ref TItem item, nint shift);

    /// <summary>Empties an item's tray.</summary>
    /// <param name="item">The item.</param>
    /// <param name="shift">Its tray's <see cref="Trays.Shift"/>.</param>
    /// <returns>Whether the later items are still wanted.</returns>
    bool Finish(ref TItem item, nint shift);
}
