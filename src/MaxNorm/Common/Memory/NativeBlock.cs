using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace MaxNorm.Common;

/// <summary>How a <see cref="NativeBlock"/> will be used.</summary>
[Flags]
internal enum BlockUse
{
    None = 0,

    /// <summary>
    /// It is freed as soon as one solve ends. Any other block is reported to the garbage collector as memory pressure, so that
    /// a forgotten workspace is finalized in time. Reporting this one would cause a full collection for each solve.
    /// </summary>
    OneSolve = 1,

    /// <summary>Much of it is seldom touched. It gets no huge pages, which would make the untouched parts resident too.</summary>
    Sparse = 2,
}

/// <summary>
/// Native memory. On Linux it asks for huge pages, since a solve jumps all over its workspace and would otherwise miss the TLB
/// often.
/// </summary>
internal readonly unsafe struct NativeBlock
{
    /// <summary>Every block starts on a cache line.</summary>
    public const int Alignment = 64;

    public readonly byte* Start;
    public readonly long Bytes;

    private const int HugePageBytes = 2 << 20;

    /// <summary>Linux calls this MADV_HUGEPAGE.</summary>
    private const int AdviseHugePages = 14;

    private readonly long pressure;

    /// <summary>Allocates a block.</summary>
    /// <param name="bytes">Its size.</param>
    /// <param name="use">How it will be used.</param>
    public NativeBlock(long bytes, BlockUse use)
    {
        bool isHuge = OperatingSystem.IsLinux() && bytes >= HugePageBytes && (use & BlockUse.Sparse) == 0;
        Start = (byte*)NativeMemory.AlignedAlloc(checked((nuint)bytes), (nuint)(isHuge ? HugePageBytes : Alignment));
        Bytes = bytes;
        if (isHuge) PreferHugePages(Start, bytes);
        pressure = (use & BlockUse.OneSolve) == 0 ? Math.Min(bytes, nint.MaxValue) : 0;
        if (pressure > 0) GC.AddMemoryPressure(pressure);
    }

    /// <summary>Asks for the huge pages that lie wholly within a block, or within a part of one that is all used.</summary>
    public static void PreferHugePages(byte* start, long bytes)
    {
        long skipped = unchecked(-(long)start) & (HugePageBytes - 1), wholePages = (bytes - skipped) & -HugePageBytes;
        if (OperatingSystem.IsLinux() && wholePages > 0) Advise(start + skipped, wholePages, &NativeLibrary.GetMainProgramHandle);
    }

    /// <summary>
    /// Asks for huge pages. The block keeps ordinary ones if the kernel refuses, or if the program is linked statically and so
    /// cannot look up <c>madvise</c>.
    /// </summary>
    /// <returns>Whether the kernel was asked.</returns>
    [SuppressMessage("Design", "CA1031", Justification = "What the lookup throws depends on the runtime and the C library.")]
    public static bool Advise(void* start, long bytes, delegate*<nint> program)
    {
        try
        {
            if (!NativeLibrary.TryGetExport(program(), "madvise", out nint madvise)) return false;
            _ = ((delegate* unmanaged<void*, nuint, int, int>)madvise)(start, (nuint)bytes, AdviseHugePages);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>
    /// Frees the block. A default one is fine too: the finalizer of a workspace runs even if its constructor ran out of memory.
    /// </summary>
    public void Free()
    {
        NativeMemory.AlignedFree(Start);
        if (pressure > 0) GC.RemoveMemoryPressure(pressure);
    }
}
