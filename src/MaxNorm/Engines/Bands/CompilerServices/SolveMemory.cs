using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the memory of one solve, which is that solve's alone until disposed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct SolveMemory
{
    internal readonly byte* Start;
    private readonly GridWorkspace? owner;

    internal SolveMemory(GridWorkspace workspace, long bytes, long allowance)
    {
        Start = workspace.Enter(bytes, allowance);
        Size = workspace.Size;
        owner = workspace;
    }

    internal SolveMemory(Span<long> stack, GridSize size)
    {
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(stack));
        Start = (byte*)((address + WorkspaceLayout.Alignment - 1) & -WorkspaceLayout.Alignment);
        Size = size;
    }

    /// <summary>The size of the grid that it is for.</summary>
    public GridSize Size { get; }

    internal int Threads => owner?.Threads ?? 1;

    internal HelperThreads? Helpers => owner?.Helpers;

    /// <summary>The stack has no room for guard bytes, since its size is compiled into the user's code.</summary>
    internal int GuardBytes => owner is null ? 0 : DebugCheck.GuardBytes;

    /// <summary>Frees the workspace for the next solve.</summary>
    public void Dispose() => owner?.Exit();

    /// <summary>Clears memory in pieces, since clearing gigabytes takes longer than a cancellation may.</summary>
    internal static void Clear(UncheckedSpan<byte> part, long bytes, CancellationToken cancellation)
    {
        const int Piece = 1 << 22;
        for (long done = 0; done < bytes; done += Piece)
        {
            cancellation.ThrowIfCancellationRequested();
            part.Clear((nint)done, (nint)Math.Min(Piece, bytes - done));
        }
    }
}
