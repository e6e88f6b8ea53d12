namespace MaxNorm.Engines.Bands;

/// <summary>
/// The memory in which threads prepare work for the caller. Tray zero is the layout's own scratch memory, from the cell
/// lists to the sort's counters. The others are copies of it behind the layout's end, which one thread does without.
/// </summary>
internal readonly struct Trays
{
    /// <summary>The most threads that can work at once.</summary>
    public readonly int Seats;

    public readonly int Count;

    /// <summary>The offset of the <see cref="Bands.StateCopy"/>, which follows the trays.</summary>
    public readonly long StateCopy;

    /// <summary>The size of the whole workspace.</summary>
    public readonly long Bytes;

    /// <summary>Fewer cells are swept in about the time that a thread takes to wake.</summary>
    private const int CellsPerSeat = 1 << 14;

    /// <summary>The caller deals and searches alone, and could not keep up with more.</summary>
    private const int MostSeats = 8;

    private readonly long firstShift;
    private readonly long trayBytes;

    public Trays(in WorkspaceLayout layout, long cells, int threads)
    {
        Seats = (int)Math.Clamp(cells / CellsPerSeat, 1, Math.Min(threads, MostSeats));
        Count = Seats == 1 ? 1 : (2 * Seats) + 4;
        firstShift = layout.Bytes - layout.CellLists;
        trayBytes = layout.Lists - layout.CellLists;
        StateCopy = layout.Bytes + ((Count - 1) * trayBytes);
        Bytes = StateCopy + (Seats == 1 ? 0 : cells);
    }

    /// <summary>How many bytes each part of a tray lies behind that part of tray zero.</summary>
    public nint Shift(int tray) => tray == 0 ? 0 : (nint)(firstShift + ((tray - 1) * trayBytes));
}
