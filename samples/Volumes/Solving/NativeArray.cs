using System.Runtime.InteropServices;

namespace MaxNorm.Samples.Volumes;

/// <summary>A window's data. It is freed as its step ends, whereas garbage would pile up past the limit on memory.</summary>
internal readonly unsafe struct NativeArray<T> : IDisposable
    where T : unmanaged
{
    private readonly T* start;
    private readonly int length;

    public NativeArray(long length)
    {
        this.length = checked((int)length);
        start = (T*)NativeMemory.Alloc((nuint)length, (nuint)sizeof(T));
    }

    public Span<T> Span => new(start, length);

    public void Dispose() => NativeMemory.Free(start);
}
