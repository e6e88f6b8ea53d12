using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Hands out parts of a block. Starting from null it only measures, so one piece of code sizes a block and lays it out.</summary>
internal unsafe struct Arena(byte* start)
{
    /// <summary>The bytes handed out so far.</summary>
    public long Bytes;

    /// <summary>A part that starts on a cache line.</summary>
    public byte* Take(long count, int bytesEach)
    {
        byte* part = start + Bytes;
        Bytes += ((count * bytesEach) + NativeBlock.Alignment - 1) & -NativeBlock.Alignment;
        return part;
    }

    /// <summary>A part whose indices run from −<paramref name="below"/>.</summary>
    public byte* Take(long below, long count, int bytesEach)
    {
        Take(below, bytesEach);
        return Take(count, bytesEach);
    }
}
