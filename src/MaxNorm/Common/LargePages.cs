using System.Runtime.InteropServices;
using MaxNorm.Engines.Bands;

namespace MaxNorm.Common;

/// <summary>Allocates native memory, on large pages where Linux grants them: a solve jumps all over its workspace.</summary>
internal static unsafe class LargePages
{
    private const int PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Allocates memory for <see cref="NativeMemory.AlignedFree"/> to free.</summary>
    public static byte* Allocate(long bytes)
    {
        bool large = OperatingSystem.IsLinux() && bytes >= PageBytes;
        void* start = NativeMemory.AlignedAlloc(checked((nuint)bytes), (nuint)(large ? PageBytes : WorkspaceLayout.Alignment));
        if (large && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint madvise))
        {
            // Only advice: a refusal leaves ordinary pages.
            _ = ((delegate* unmanaged<void*, nuint, int, int>)madvise)(start, (nuint)(bytes & -PageBytes), AdviseHugePages);
        }

        return (byte*)start;
    }
}
