using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace MaxNorm.Common;

/// <summary>Hints to the processor's cache.</summary>
internal static unsafe class Cache
{
    /// <summary>Starts to fetch what is at any address, where the processor offers that.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported) Sse.Prefetch0(address);
    }

    /// <summary>An element needs no pinning, since a stale hint is harmless.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Prefetch<T>(ref T element) => Prefetch(Unsafe.AsPointer(ref element));
}
