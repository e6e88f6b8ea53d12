using System.Diagnostics;
using System.Numerics;

namespace MaxNorm.Imaging.Common;

/// <summary>An image at a fixed address. Unlike an <see cref="ImageView"/>, other threads may use it.</summary>
/// <param name="start">Its first sample.</param>
/// <param name="layout">Where the others are.</param>
/// <param name="name">The parameter that it came from, for error messages.</param>
internal sealed unsafe class PinnedImage(byte* start, ImageLayout layout, string name)
{
    public byte* Start => start;

    public ImageLayout Layout => layout;

    public string Name => name;

    public SampleType Type => layout.Type;

    /// <summary>The samples of a row, where rows are counted through all slices.</summary>
    public Span<T> Row<T>(int row)
        where T : unmanaged
    {
        Debug.Assert(sizeof(T) == Type.Bytes() && (uint)row < (uint)layout.Rows);
        return new Span<T>(start + layout.StartOf(row), layout.Size.Width * layout.Channels);
    }

    /// <summary>All the samples of an image that has one channel and no gaps.</summary>
    public Span<T> Flat<T>()
        where T : unmanaged
    {
        Debug.Assert(sizeof(T) == Type.Bytes() && layout is { Channels: 1, HasGaps: false });
        return new Span<T>(start, (int)layout.Size.CellCount);
    }

    /// <summary>Converts one channel of a row's cells, from column <paramref name="x"/> on.</summary>
    public void Read<T>(int row, int x, int channel, Span<T> values)
        where T : unmanaged, INumberBase<T>
    {
        int first = x * layout.Channels + channel;
        switch (Type)
        {
            case SampleType.Boolean or SampleType.Byte:
                SampleConversion.Convert<byte, T>(Row<byte>(row)[first..], layout.Channels, values);
                break;
            case SampleType.UInt16:
                SampleConversion.Convert<ushort, T>(Row<ushort>(row)[first..], layout.Channels, values);
                break;
            case SampleType.Int16:
                SampleConversion.Convert<short, T>(Row<short>(row)[first..], layout.Channels, values);
                break;
            case SampleType.Int32:
                SampleConversion.Convert<int, T>(Row<int>(row)[first..], layout.Channels, values);
                break;
            default:
                SampleConversion.Convert<float, T>(Row<float>(row)[first..], layout.Channels, values);
                break;
        }
    }

    public void CopyTo<T>(PinnedImage target)
        where T : unmanaged
    {
        for (int row = 0; row < layout.Rows; row++) Row<T>(row).CopyTo(target.Row<T>(row));
    }

    /// <summary>Whether both have the very same samples, given that their sizes are equal.</summary>
    public bool IsSameAs(PinnedImage other) =>
        start == other.Start
        && Type == other.Type
        && Enumerable.Range(0, layout.Rows).All(row => layout.StartOf(row) == other.Layout.StartOf(row));

    /// <summary>Whether they share a byte. Two images side by side in a larger one do not, though their rows alternate.</summary>
    public bool Overlaps(PinnedImage other)
    {
        if (start + layout.Extent <= other.Start || other.Start + other.Layout.Extent <= start) return false;

        for (int row = 0, otherRow = 0; row < layout.Rows && otherRow < other.Layout.Rows;)
        {
            byte* mine = start + layout.StartOf(row), theirs = other.Start + other.Layout.StartOf(otherRow);
            if (mine + layout.UsedRowBytes <= theirs) row++;
            else if (theirs + other.Layout.UsedRowBytes <= mine) otherRow++;
            else return true;
        }

        return false;
    }

    public void CheckOneChannel(string? advice = null)
    {
        if (layout.Channels == 1) return;
        throw new ArgumentException($"The {name} must have one channel, not {layout.Channels}. {advice}".TrimEnd(), name);
    }
}
