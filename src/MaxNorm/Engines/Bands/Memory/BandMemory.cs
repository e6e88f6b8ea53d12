using System.Diagnostics;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using Part = MaxNorm.Engines.Bands.WorkspaceLayout.Part;

namespace MaxNorm.Engines.Bands;

/// <summary>The block of one solve, with its layout. The engine reaches the block only through these views.</summary>
internal readonly unsafe struct BandMemory
{
    public readonly WorkspaceLayout Layout;
    public readonly TrayLayout Trays;
    public readonly int CellCount;

    private readonly byte* start;

    public BandMemory(LabelerShape shape, SolveMemory memory)
    {
        start = memory.Start;
        Layout = shape.LayOut(memory.Size, memory.GuardBytes);
        CellCount = (int)memory.Size.CellCount;
        Trays = new TrayLayout(Layout, CellCount, memory.Threads);
    }

    public UncheckedSpan<T> View<T>(Part part)
        where T : unmanaged => new(start + part.Start, part.Bytes / sizeof(T));

    public Tray TrayAt(int index)
    {
        Debug.Assert(index >= 0 && index < Trays.Count);
        long distance = Trays.DistanceOf(index);
        return new Tray(
            View<byte>(Layout.OpenDistances.Moved(distance)),
            View<byte>(Layout.Batch.Moved(distance)),
            View<ulong>(Layout.Marks.Moved(distance)),
            View<byte>(Layout.Sort.Moved(distance)),
            Layout.SortCapacity);
    }

    /// <summary>Writes or checks the bytes after each part. On the stack that is only the rest of its cache line.</summary>
    [Conditional("DEBUG")]
    public void Guard(GuardAction action)
    {
        Guard(action, [Layout.States, Layout.Adjacency, Layout.Trail, Layout.Forest, Layout.AllDistances, Layout.Deltas]);
        Guard(action, [Layout.Lists, Layout.NextBlocks, Layout.Pool, Trays.StateCopy]);
        for (int tray = 0; tray < Trays.Count; tray++)
        {
            Guard(action, [Layout.OpenDistances, Layout.Batch, Layout.Marks, Layout.Sort], Trays.DistanceOf(tray));
        }
    }

    [Conditional("DEBUG")]
    private void Guard(GuardAction action, ReadOnlySpan<Part> parts, long distance = 0)
    {
        foreach (Part part in parts)
        {
            long free = WorkspaceLayout.Align(part.Bytes) - part.Bytes + Layout.GuardBytes;
            DebugCheck.Guard(action, start + distance + part.Start + part.Bytes, free);
        }
    }
}
