using System.Buffers;

namespace MaxNorm.Samples.Volumes;

/// <summary>A chunk's buffer, borrowed so that reading a volume makes no garbage.</summary>
internal readonly struct PooledBytes(int length) : IDisposable
{
    public ArraySegment<byte> Segment { get; } = new(ArrayPool<byte>.Shared.Rent(length), 0, length);

    public Span<byte> Span => Segment;

    public void Dispose() => ArrayPool<byte>.Shared.Return(Segment.Array!);
}
