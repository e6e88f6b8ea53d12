using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace MaxNorm.Engines.Graphs;

/// <summary>Hints to the processor's cache.</summary>
internal static class Cache
{
    /// <summary>Starts to fetch an element, where the processor offers that. It needs no pinning, since a stale hint is harmless.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T element)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref element));
    }
}
