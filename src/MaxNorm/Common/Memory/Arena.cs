using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>
/// Hands out consecutive parts of a block. An arena that starts at null only measures, so the same code sizes a block and
/// lays it out. Running that code once more with a <see cref="GuardAction"/> writes or checks the bytes between the parts.
/// </summary>
internal unsafe struct Arena(byte* start, GuardAction guards = GuardAction.None)
{
    /// <summary>The bytes handed out so far.</summary>
    public long Bytes;

    /// <summary>A part that starts on a cache line.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<T> Take<T>(long count)
        where T : unmanaged => new(TakeBytes(0, count * sizeof(T)), count);

    /// <summary>A part whose indices start at −<paramref name="below"/>. Its element zero starts on a cache line.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<T> Take<T>(long below, long count)
        where T : unmanaged
    {
        var zero = (T*)TakeBytes(below * sizeof(T), count * sizeof(T));
        return new UncheckedSpan<T>(zero, low: (nint)(zero - below), high: (nint)(zero + count));
    }

    private static long WholeLines(long bytes) => (bytes + NativeBlock.Alignment - 1) & -NativeBlock.Alignment;

    private byte* TakeBytes(long below, long above)
    {
        long zero = Bytes + WholeLines(below), end = zero + above;
        Bytes = WholeLines(end) + DebugCheck.GuardBytes;
        DebugCheck.Guard(guards, start + end, Bytes - end);
        return start + zero;
    }
}
