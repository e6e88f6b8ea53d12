using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: a view of a part of a solve's memory. In a Release build it is a bare pointer. A Debug build of the
/// library also keeps the part's bounds and checks every access, so the random tests show that the accesses stay inside.
/// </summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct UncheckedSpan<T>
    where T : unmanaged
{
    /// <summary>The address of element zero. Accesses through it are never checked.</summary>
    internal readonly T* Start;

    // The addresses at which the part starts and ends.
#if DEBUG
    private readonly nint low;
    private readonly nint high;
#else
#pragma warning disable IDE1006 // They stand in for the fields.
    private const nint low = 0;
    private const nint high = 0;
#pragma warning restore IDE1006
#endif

    /// <summary>A view of <paramref name="count"/> elements.</summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan(void* start, long count)
    {
        Start = (T*)start;
#if DEBUG
        low = (nint)start;
        high = (nint)(Start + count);
#endif
    }

    /// <summary>
    /// A view that starts anywhere within the addresses from <paramref name="low"/> to <paramref name="high"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan(void* start, nint low, nint high)
    {
        Start = (T*)start;
#if DEBUG
        this.low = low;
        this.high = high;
#endif
    }

    /// <summary>The element at an index that the caller knows to be in range.</summary>
    /// <param name="index">The index.</param>
    public ref T this[nint index]
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            Check(Start + index, 1);
            return ref Start[index];
        }
    }

    /// <summary>Starts to fetch an element into the cache, where the processor offers that.</summary>
    /// <param name="index">Any index: a prefetch never faults.</param>
    [MethodImpl(Compile.Inline)]
    public void Prefetch(nint index) => Cache.Prefetch(Start + index);

    /// <summary>Starts to fetch some elements, which may lie anywhere.</summary>
    [MethodImpl(Compile.Inline)]
    internal void PrefetchRange(nint index, nint count)
    {
        byte* line = (byte*)((nint)(Start + index) & -NativeBlock.Alignment), end = (byte*)(Start + index + count);
        for (; line < end; line += NativeBlock.Alignment) Cache.Prefetch(line);
    }

    /// <summary>The same part, counted from another element. Those before it get negative indices.</summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan<T> From(nint index) => new(Start + index, low, high);

    /// <summary>Some elements of the part, as a view that cannot reach the others.</summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan<T> Slice(nint index, nint count) => new(Address(index, count), count);

    /// <summary>The same bytes as elements of another type.</summary>
    [MethodImpl(Compile.Inline)]
    internal UncheckedSpan<TOther> As<TOther>()
        where TOther : unmanaged => new(Start, low, high);

    /// <summary>The address of some consecutive elements, for code that touches no others through it.</summary>
    [MethodImpl(Compile.Inline)]
    internal T* Address(nint index, nint count)
    {
        Check(Start + index, count);
        return Start + index;
    }

    /// <summary>The element that starts so many bytes from element zero.</summary>
    [MethodImpl(Compile.Inline)]
    internal ref T AtByte(nint offset)
    {
        Check((T*)((byte*)Start + offset), 1);
        return ref *(T*)((byte*)Start + offset);
    }

    [MethodImpl(Compile.Inline)]
    internal Vector<T> Load(nint index)
    {
        Check(Start + index, Vector<T>.Count);
        return Vector.Load(Start + index);
    }

    [MethodImpl(Compile.Inline)]
    internal void Store(nint index, Vector<T> lanes)
    {
        Check(Start + index, Vector<T>.Count);
        lanes.Store(Start + index);
    }

    [MethodImpl(Compile.Inline)]
    internal Span<T> AsSpan(nint index, int count) => new(Address(index, count), count);

    [MethodImpl(Compile.Inline)]
    internal void Clear(nint index, nint count) => NativeMemory.Clear(Address(index, count), (nuint)(count * sizeof(T)));

    [Conditional("DEBUG")]
    [MethodImpl(Compile.Inline)]
#pragma warning disable CA1822 // A Release build has no bounds to read.
    private void Check(T* first, nint count)
#pragma warning restore CA1822
    {
#if DEBUG
        bool isInside = count >= 0 && first >= (T*)low && first + count <= (T*)high;
        if (!isInside) DebugCheck.FailAccess((nint)first - low, count * sizeof(T), high - low);
#endif
    }
}
