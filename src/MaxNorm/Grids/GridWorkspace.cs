using System.Runtime.InteropServices;
using MaxNorm.Common;

namespace MaxNorm;

/// <summary>
/// The native memory for solving grids of one size, made by a labeler's <c>CreateWorkspace</c>. It serves one solve at a
/// time, on any thread, and carries nothing over from one to the next.
/// </summary>
public sealed unsafe class GridWorkspace : IDisposable
{
    private const int InUse = 1;
    private const int Disposed = 2;

    private readonly byte* memory;
    private int state;

    internal GridWorkspace(GridSize size, long bytes)
    {
        memory = LargePages.Allocate(bytes);
        (Size, Bytes) = (size, bytes);
        GC.AddMemoryPressure(bytes);
    }

    /// <summary>Frees the memory of a workspace that was never disposed.</summary>
    ~GridWorkspace() => Retire();

    /// <summary>The size of the grids that it solves.</summary>
    public GridSize Size { get; }

    internal long Bytes { get; }

    /// <summary>Frees the memory: at once, or when the solve that is using it ends.</summary>
    public void Dispose()
    {
        Retire();
        GC.SuppressFinalize(this);
    }

    internal byte* Enter()
    {
        int before = Interlocked.CompareExchange(ref state, InUse, 0);
        ObjectDisposedException.ThrowIf((before & Disposed) != 0, this);
        return before == 0
            ? memory
            : throw new InvalidOperationException("The workspace is in use by another solve. Give each concurrent or nested solve its own.");
    }

    internal void Exit()
    {
        if (Interlocked.And(ref state, ~InUse) == (InUse | Disposed)) Free();
    }

    private void Retire()
    {
        if (Interlocked.Or(ref state, Disposed) == 0) Free();
    }

    private void Free()
    {
        // A constructor that ran out of memory still leads to the finalizer.
        if (memory is null) return;
        NativeMemory.AlignedFree(memory);
        GC.RemoveMemoryPressure(Bytes);
    }
}
