using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: a part of a solve's memory, indexed without bounds checks.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct UncheckedSpan<T>
    where T : unmanaged
{
    internal readonly T* Start;

    internal UncheckedSpan(void* start) => Start = (T*)start;

    /// <summary>The element at an index that the caller knows to be in range.</summary>
    /// <param name="index">The index.</param>
    public ref T this[nint index]
    {
        [MethodImpl(Compile.Inline)]
        get => ref Start[index];
    }

    /// <summary>Starts to fetch an element into the cache, where the processor offers that.</summary>
    /// <param name="index">Any index: a prefetch never faults.</param>
    [MethodImpl(Compile.Inline)]
    public void Prefetch(nint index) => Cache.Prefetch(Start + index);
}
