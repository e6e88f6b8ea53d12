namespace MaxNorm.Samples;

/// <summary>The limits, and the ends of the sentences that say why a file is not read.</summary>
internal static class Refusals
{
    private const int MaxPixels = 8192 * 8192;
    private const int MaxSide = ushort.MaxValue;
    private const int MaxStackSamples = 1 << 30;
    private const int MaxFileBytes = 1 << 30;

    public static SampleException Damaged(string format, Exception? cause = null) =>
        new($"the {format} data is damaged, or of a kind that cannot be decoded.", cause);

    public static SampleException Truncated(string format) => new($"the {format} file is truncated.");

    /// <summary>Every decoder calls this with the size that it is about to allocate.</summary>
    public static void CheckSize(long width, long height)
    {
        if (Math.Max(width, height) > MaxSide || Math.Min(width, height) < 0 || width * height > MaxPixels)
            throw new SampleException($"it is too large, at {width} × {height}. The limit is {MaxPixels:N0} pixels, and {MaxSide:N0} to a side.");
    }

    public static void CheckStack(GridSize size, int channels)
    {
        if (size.CellCount > MaxStackSamples / channels)
            throw new SampleException($"it is too large, at {size}. The limit for a stack is {MaxStackSamples:N0} samples.");
    }

    /// <summary>For a channel that the user has chosen, counted from 1.</summary>
    public static void CheckChannel(int channel, int channels)
    {
        if (channel > channels)
            throw new SampleException($"it has no channel {channel}, only {(channels > 1 ? $"1 to {channels}" : "one")}.");
    }

    /// <summary>For the formats that are read whole.</summary>
    public static void CheckLength(long bytes)
    {
        if (bytes > MaxFileBytes)
            throw new SampleException($"the file is too large, at {bytes:N0} bytes. The limit is {MaxFileBytes:N0}.");
    }
}
