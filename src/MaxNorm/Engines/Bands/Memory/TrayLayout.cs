namespace MaxNorm.Engines.Bands;

/// <summary>
/// The memory that threads add behind the end of a <see cref="WorkspaceLayout"/>: more trays, each laid out like the first,
/// and then a copy of the cells' states. One thread needs neither.
/// </summary>
internal readonly struct TrayLayout
{
    /// <summary>The most threads that can work at once.</summary>
    public readonly int Workers;

    /// <summary>The number of trays, with the first.</summary>
    public readonly int Count;

    /// <summary>For <see cref="Bands.StateCopy"/>. With one worker it is the states themselves.</summary>
    public readonly WorkspaceLayout.Part StateCopy;

    /// <summary>The size of the whole workspace.</summary>
    public readonly long Bytes;

    /// <summary>Fewer cells are swept in about the time that a thread takes to wake.</summary>
    private const int CellsPerWorker = 1 << 14;

    /// <summary>The caller deals and searches alone, and could not keep up with more.</summary>
    private const int MostWorkers = 8;

    private readonly long firstToSecond;
    private readonly long trayBytes;

    public TrayLayout(in WorkspaceLayout layout, long cells, int threads)
    {
        Workers = (int)Math.Clamp(cells / CellsPerWorker, 1, Math.Min(threads, MostWorkers));
        if (Workers == 1)
        {
            (Count, StateCopy, Bytes) = (1, layout.States, layout.Bytes);
            return;
        }

        // The spare trays let the helpers run ahead while the caller is busy with a slow item.
        Count = (2 * Workers) + 4;
        firstToSecond = layout.Bytes - layout.OpenDistances.Start;
        trayBytes = layout.Lists.Start - layout.OpenDistances.Start;
        StateCopy = new WorkspaceLayout.Part(layout.Bytes + ((Count - 1) * trayBytes), cells);
        Bytes = StateCopy.Start + WorkspaceLayout.Align(cells) + layout.GuardBytes;
    }

    /// <summary>How many bytes each part of a tray lies behind that part of the first tray.</summary>
    public long DistanceOf(int tray) => tray == 0 ? 0 : firstToSecond + ((tray - 1) * trayBytes);
}
