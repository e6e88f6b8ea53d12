using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace MaxNorm.Common;

[Flags]
internal enum BlockUse
{
    None = 0,

    /// <summary>
    /// Generated code frees it at once. The collector hears of any other block, so that a finalizer frees a forgotten one in time;
    /// here that would force a full collection for each solve.
    /// </summary>
    OneSolve = 1,

    /// <summary>Much of it is room that is seldom touched, which large pages would make resident all the same.</summary>
    Sparse = 2,
}

/// <summary>Native memory, on large pages where Linux grants them: a solve jumps all over its workspace.</summary>
internal readonly unsafe struct NativeBlock
{
    /// <summary>Every block starts on a cache line.</summary>
    public const int Alignment = 64;

    public readonly byte* Start;
    public readonly long Bytes;

    private const int PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    private readonly long pressure;

    /// <summary>Allocates a block.</summary>
    /// <param name="bytes">Its size.</param>
    /// <param name="use">How it will be used.</param>
    public NativeBlock(long bytes, BlockUse use)
    {
        bool large = OperatingSystem.IsLinux() && bytes >= PageBytes && (use & BlockUse.Sparse) == 0;
        Start = (byte*)NativeMemory.AlignedAlloc(checked((nuint)bytes), (nuint)(large ? PageBytes : Alignment));
        Bytes = bytes;
        if (large) Advise(Start, bytes & -PageBytes, &NativeLibrary.GetMainProgramHandle);
        pressure = (use & BlockUse.OneSolve) == 0 ? Math.Min(bytes, nint.MaxValue) : 0;
        if (pressure > 0) GC.AddMemoryPressure(pressure);
    }

    /// <summary>Asks for large pages. It is only advice: a refusal, or a static program that cannot look the function up, leaves ordinary ones.</summary>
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

    /// <summary>Frees the block, if there is one: a constructor that ran out of memory still leads to its owner's finalizer.</summary>
    public void Free()
    {
        NativeMemory.AlignedFree(Start);
        if (pressure > 0) GC.RemoveMemoryPressure(pressure);
    }
}
