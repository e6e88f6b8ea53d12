using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging;

/// <summary>
/// An image or a volume in memory that stays the caller's. An array converts to one. Its samples are <see cref="bool"/>,
/// <see cref="byte"/>, <see cref="ushort"/>, <see cref="short"/>, <see cref="int"/> or <see cref="float"/>.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so none is ambiguous.")]
public readonly ref struct ImageView
{
    private readonly ref byte start;

    /// <summary>Views an array in its own shape.</summary>
    /// <param name="samples">
    /// An array indexed by [y, x] or [z, y, x]. One with a single index takes the size of the call's first image.
    /// </param>
    /// <exception cref="ArgumentException">It has more than three dimensions, or samples of another type.</exception>
    public ImageView(Array samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        SampleType type = SampleTypes.Of(samples.GetType().GetElementType());
        start = ref MemoryMarshal.GetArrayDataReference(samples);
        Layout = new ImageLayout(type, SizeOf(samples), channels: 1, rowBytes: 0, sliceBytes: 0);
        IsFlatArray = samples.Rank == 1;
    }

    /// <summary>Views the elements of an array, in the order in which they are stored, as an image of a given size.</summary>
    /// <param name="samples">The samples: channels fastest, then x, then y, then z.</param>
    /// <param name="size">The size in cells.</param>
    /// <param name="channels">The number of samples in a cell, such as 3 for RGB.</param>
    /// <param name="rowBytes">The bytes from the start of one row to that of the next, or 0 if rows have no gaps.</param>
    /// <param name="sliceBytes">The same for slices.</param>
    /// <exception cref="ArgumentException">The samples do not fit that layout, or are of another type.</exception>
    public ImageView(Array samples, GridSize size, int channels = 1, long rowBytes = 0, long sliceBytes = 0)
    {
        ArgumentNullException.ThrowIfNull(samples);
        SampleType type = SampleTypes.Of(samples.GetType().GetElementType());
        start = ref MemoryMarshal.GetArrayDataReference(samples);
        Layout = new ImageLayout(type, size, channels, rowBytes, sliceBytes);
        Layout.CheckFits(samples.LongLength, hasStrides: rowBytes != 0 || sliceBytes != 0);
    }

    private ImageView(ref byte start, ImageLayout layout, bool isReadOnly)
    {
        this.start = ref start;
        Layout = layout;
        IsReadOnly = isReadOnly;
    }

    /// <summary>The size in cells. An array with a single index, and no size of its own, counts as one row.</summary>
    public GridSize Size => Layout.Size;

    internal ImageLayout Layout { get; }

    internal bool IsFlatArray { get; }

    internal bool IsReadOnly { get; }

    /// <summary>Views an array in its own shape, as <see cref="ImageView(Array)"/> does.</summary>
    /// <param name="samples">The array, or null for no image, as when there is no mask.</param>
    public static implicit operator ImageView(Array? samples) => samples is null ? default : new ImageView(samples);

    /// <summary>Views a span.</summary>
    /// <typeparam name="T">The sample type.</typeparam>
    /// <param name="samples">The samples: channels fastest, then x, then y, then z.</param>
    /// <param name="size">The size in cells.</param>
    /// <param name="channels">The number of samples in a cell, such as 3 for RGB.</param>
    /// <param name="rowBytes">The bytes from the start of one row to that of the next, or 0 if rows have no gaps.</param>
    /// <param name="sliceBytes">The same for slices.</param>
    /// <returns>A view that can be read and written.</returns>
    /// <exception cref="ArgumentException">The samples do not fit that layout, or are of another type.</exception>
    public static ImageView FromSpan<T>(Span<T> samples, GridSize size, int channels = 1, long rowBytes = 0, long sliceBytes = 0)
        where T : unmanaged
    {
        ImageView view = FromSpan((ReadOnlySpan<T>)samples, size, channels, rowBytes, sliceBytes);
        return new ImageView(ref view.start, view.Layout, isReadOnly: false);
    }

    /// <inheritdoc cref="FromSpan{T}(Span{T}, GridSize, int, long, long)"/>
    /// <returns>A view that can only be read.</returns>
    public static ImageView FromSpan<T>(
        ReadOnlySpan<T> samples, GridSize size, int channels = 1, long rowBytes = 0, long sliceBytes = 0)
        where T : unmanaged
    {
        var layout = new ImageLayout(SampleTypes.Of(typeof(T)), size, channels, rowBytes, sliceBytes);
        layout.CheckFits(samples.Length, hasStrides: rowBytes != 0 || sliceBytes != 0);
        return new ImageView(ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(samples)), layout, isReadOnly: true);
    }

    /// <summary>
    /// Views native memory, such as an OpenCV matrix's. Nothing can check its length: it must hold the whole image, and its
    /// owner must stay alive until the call that uses the view has returned.
    /// </summary>
    /// <typeparam name="T">The sample type.</typeparam>
    /// <param name="address">The address of the first sample.</param>
    /// <param name="size">The size in cells.</param>
    /// <param name="channels">The number of samples in a cell, such as 3 for RGB.</param>
    /// <param name="rowBytes">The bytes from the start of one row to that of the next, or 0 if rows have no gaps.</param>
    /// <param name="sliceBytes">The same for slices.</param>
    /// <returns>A view that can be read and written.</returns>
    /// <exception cref="ArgumentException">The address is zero, or the layout or the sample type is impossible.</exception>
    public static unsafe ImageView FromPointer<T>(
        nint address, GridSize size, int channels = 1, long rowBytes = 0, long sliceBytes = 0)
        where T : unmanaged
    {
        var layout = new ImageLayout(SampleTypes.Of(typeof(T)), size, channels, rowBytes, sliceBytes);
        if (address == 0 && size.CellCount > 0) throw new ArgumentNullException(nameof(address));
        return new ImageView(ref Unsafe.AsRef<byte>((void*)address), layout, isReadOnly: false);
    }

    internal ref byte GetPinnableReference() => ref start;

    private static GridSize SizeOf(Array samples) => samples.Rank switch
    {
        1 => new GridSize(samples.Length, 1),
        2 => new GridSize(samples.GetLength(1), samples.GetLength(0)),
        3 => new GridSize(samples.GetLength(2), samples.GetLength(1), samples.GetLength(0)),
        _ => throw new ArgumentException(
            $"An array of {samples.Rank} dimensions needs a size: use new ImageView(samples, size, channels).", nameof(samples)),
    };
}
