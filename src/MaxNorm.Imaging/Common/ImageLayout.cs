namespace MaxNorm.Imaging.Common;

/// <summary>Where an image's samples lie, counted from the first. Its rows never overlap, and come in order.</summary>
internal readonly record struct ImageLayout
{
    /// <summary>No memory is this large, and sums of a few such lengths still fit 64 bits.</summary>
    private const long MostBytes = 1L << 60;

    /// <summary>Checks a layout. A stride of zero stands for one that leaves no gaps.</summary>
    public ImageLayout(SampleType type, GridSize size, int channels, long rowBytes, long sliceBytes)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(channels, 1);
        if (size.CellCount > Array.MaxLength || (long)size.Width * channels > Array.MaxLength)
        {
            throw new ArgumentOutOfRangeException(
                nameof(size), $"An image of {size} has more than {Array.MaxLength} cells, or a row has more samples than that.");
        }

        (Type, Size, Channels) = (type, size, channels);
        RowBytes = Stride(rowBytes, UsedRowBytes, size.Height, "row", nameof(rowBytes));
        long usedSliceBytes = Math.Max(0, size.Height - 1) * RowBytes + UsedRowBytes;
        SliceBytes = Stride(
            sliceBytes == 0 ? size.Height * RowBytes : sliceBytes, usedSliceBytes, size.Depth, "slice", nameof(sliceBytes));
    }

    public SampleType Type { get; }

    public GridSize Size { get; }

    public int Channels { get; }

    public long RowBytes { get; }

    public long SliceBytes { get; }

    /// <summary>The bytes of a row, without the gap after it.</summary>
    public long UsedRowBytes => (long)Size.Width * Channels * Type.Bytes();

    /// <summary>The number of rows in all slices together.</summary>
    public int Rows => Size.CellCount == 0 ? 0 : Size.Height * Size.Depth;

    /// <summary>The bytes from the first sample to the end of the last.</summary>
    public long Extent => Rows == 0 ? 0 : StartOf(Rows - 1) + UsedRowBytes;

    public bool HasGaps => Extent != Rows * UsedRowBytes;

    /// <summary>Where a row starts. Rows are counted through all slices.</summary>
    public long StartOf(int row) => row / Size.Height * SliceBytes + row % Size.Height * RowBytes;

    /// <summary>
    /// Checks the number of samples. Without strides it must be exact, since spare ones mean a wrong size or forgotten channels.
    /// </summary>
    public void CheckFits(long samples, bool hasStrides)
    {
        long needed = Extent / Type.Bytes();
        if (samples == needed || (samples > needed && hasStrides)) return;

        string advice = samples > needed ? " Give the channels or rowBytes, or pass only the image's samples." : "";
        throw new ArgumentException(
            $"An image of {Size} with {Channels} channel(s) takes {needed} samples, but there are {samples}.{advice}",
            nameof(samples));
    }

    private long Stride(long given, long used, int count, string part, string name)
    {
        long stride = given == 0 ? used : given;
        string? fault =
            stride < used ? $"but a {part} takes {used} bytes. A stride counts bytes, not samples, and cannot be negative"
            : stride % Type.Bytes() != 0 ? $"which is no multiple of a sample's {Type.Bytes()} bytes"
            : stride > MostBytes / Math.Max(1, count) ? "which is more than any memory holds"
            : null;
        return fault is null ? stride : throw new ArgumentOutOfRangeException(name, $"The stride is {stride}, {fault}.");
    }
}
