using System.Buffers;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Gradients;

/// <summary>
/// A box of an image with a margin, and its central differences, from which it finds the gradient midway between two cells. Along
/// the step between them, that is their own difference. Across it, it is the mean of their central differences.
/// </summary>
/// <remarks>A cell outside the image or the mask is NaN, so borders need no code of their own.</remarks>
internal sealed class Brick<TReal> : IDisposable
    where TReal : unmanaged, IFloatingPointIeee754<TReal>
{
    /// <summary>A cell's neighbour, and that one's neighbour.</summary>
    private const int Margin = 2;

    private readonly GridBox box;
    private readonly ImagingOptions options;
    private readonly int channels;
    private readonly int axes;
    private readonly int marginZ;

    // The memory has a row of squares, and then for each channel a layer of values and a layer of slopes for each axis.
    private readonly TReal[] memory;
    private readonly int rowPitch;
    private readonly int slicePitch;
    private readonly int layerPitch;

    private Offset offset;
    private (TReal X, TReal Y, TReal Z) direction;
    private TReal inverseLength;

    public Brick(PinnedImage image, PinnedImage? inside, GridBox box, ImagingOptions options)
    {
        (this.box, this.options, channels) = (box, options, image.Layout.Channels);
        (axes, marginZ) = image.Layout.Size.Depth > 1 ? (3, Margin) : (2, 0);

        // Rows are whole vectors with one to spare, so no vector that starts in the box or next to it ends beyond its layer.
        rowPitch = ((box.Width + 2 * Margin) / Vector<TReal>.Count + 2) * Vector<TReal>.Count;
        slicePitch = rowPitch * (box.Height + 2 * Margin);
        layerPitch = slicePitch * (box.Depth + 2 * marginZ);
        memory = ArrayPool<TReal>.Shared.Rent(checked(rowPitch + channels * (1 + axes) * layerPitch));
        for (int channel = 0; channel < channels; channel++)
        {
            Load(image, inside, channel);
            (double x, double y, double z) = options.RelativeSpacing;
            FindSlopes(channel, axis: 0, pitch: 1, x);
            FindSlopes(channel, axis: 1, rowPitch, y);
            if (axes == 3) FindSlopes(channel, axis: 2, slicePitch, z);
        }
    }

    /// <summary>Chooses the neighbour. With an offset of zero, the gradient is that at the cell itself.</summary>
    public void Aim(Offset offset)
    {
        double length = options.LengthOf(offset), inverse = length == 0 ? 0 : 1 / length;
        TReal Share(int step, double spacing) => TReal.CreateTruncating(step == 0 ? 0 : step * spacing / length);

        (double x, double y, double z) = options.RelativeSpacing;
        this.offset = offset;
        direction = (Share(offset.X, x), Share(offset.Y, y), Share(offset.Z, z));
        inverseLength = TReal.CreateTruncating(inverse);
    }

    /// <summary>The gradient's squared length for each cell of one of the box's rows, or NaN where a cell is missing.</summary>
    public ReadOnlySpan<TReal> SquaresOfRow(int y, int z)
    {
        Span<TReal> squares = memory.AsSpan(0, rowPitch);
        if (offset.Z != 0 && axes == 2)
        {
            squares.Fill(TReal.NaN);
            return squares;
        }

        squares.Clear();
        int first = (z + marginZ) * slicePitch + (y + Margin) * rowPitch + Margin;
        for (int channel = 0; channel < channels; channel++)
        {
            if (offset is (1, 0, 0) or (0, 1, 0) or (0, 0, 1)) AddSquaresAlongAxis(LayerStart(channel, 0) + first);
            else AddSquares(LayerStart(channel, 0) + first);
        }

        return squares;
    }

    public void Dispose() => ArrayPool<TReal>.Shared.Return(memory);

    private int LayerStart(int channel, int layer) => rowPitch + (channel * (1 + axes) + layer) * layerPitch;

    private void Load(PinnedImage image, PinnedImage? inside, int channel)
    {
        GridSize size = image.Layout.Size;
        Span<TReal> values = memory.AsSpan(LayerStart(channel, 0), layerPitch);
        values.Fill(TReal.NaN);

        (int left, int right) = WithMargin(box.X, box.Width, size.Width);
        (int top, int bottom) = WithMargin(box.Y, box.Height, size.Height);
        (int front, int back) = WithMargin(box.Z, box.Depth, size.Depth);
        for (int z = front; z < back; z++)
        {
            for (int y = top; y < bottom; y++)
            {
                int first = (z - box.Z + marginZ) * slicePitch + (y - box.Y + Margin) * rowPitch + (left - box.X + Margin);
                Span<TReal> row = values.Slice(first, right - left);
                image.Read(z * size.Height + y, left, channel, row);
                if (inside is not null) Hide(row, inside.Row<byte>(z * size.Height + y)[left..right]);
            }
        }
    }

    private static (int First, int End) WithMargin(int first, int length, int limit) =>
        (Math.Max(0, first - Margin), Math.Min(limit, first + length + Margin));

    private static void Hide(Span<TReal> values, ReadOnlySpan<byte> inside)
    {
        for (int x = inside.IndexOf((byte)0); (uint)x < (uint)inside.Length; x++)
        {
            if (inside[x] == 0) values[x] = TReal.NaN;
        }
    }

    /// <summary>Stores half of each central difference, so that the sum of two is their mean.</summary>
    [MethodImpl(Compile.Hot)]
    private void FindSlopes(int channel, int axis, int pitch, double spacing)
    {
        // The outermost rows and slices get no slopes. So the neighbours of every cell that does are within the layer.
        int skipped = axes == 3 ? slicePitch : rowPitch;
        ref TReal values = ref memory[LayerStart(channel, 0)], slopes = ref memory[LayerStart(channel, 1 + axis)];
        var scale = new Vector<TReal>(TReal.CreateTruncating(0.25 / spacing));
        for (nint cell = skipped, end = layerPitch - skipped; cell < end; cell += Vector<TReal>.Count)
        {
            Vector<TReal> own = At(ref values, cell), before = At(ref values, cell - pitch), after = At(ref values, cell + pitch);
            Vector<TReal> rise = NumberOr(after, own) - NumberOr(before, own);
            (rise * scale).StoreUnsafe(ref slopes, (nuint)cell);
        }
    }

    /// <summary>Adds one channel's share to the row of squares.</summary>
    [MethodImpl(Compile.Hot)]
    private void AddSquares(int first)
    {
        nint step = StepFrom(first), layer = layerPitch, width = box.Width;
        ref TReal squares = ref memory[0], p = ref memory[first], q = ref Unsafe.Add(ref p, step);
        Vector<TReal> unitX = new(direction.X), unitY = new(direction.Y), unitZ = new(direction.Z), inverse = new(inverseLength);
        bool isVolume = axes == 3;
        for (nint cell = 0; cell < width; cell += Vector<TReal>.Count)
        {
            Vector<TReal> along = (At(ref q, cell) - At(ref p, cell)) * inverse;
            Vector<TReal> x = At(ref p, cell + layer) + At(ref q, cell + layer);
            Vector<TReal> y = At(ref p, cell + 2 * layer) + At(ref q, cell + 2 * layer);
            Vector<TReal> z = isVolume ? At(ref p, cell + 3 * layer) + At(ref q, cell + 3 * layer) : Vector<TReal>.Zero;

            // What is left of the mean slope, without its part along the step, is the slope across the step.
            Vector<TReal> part = x * unitX + y * unitY + z * unitZ;
            x -= part * unitX;
            y -= part * unitY;
            z -= part * unitZ;
            (At(ref squares, cell) + (along * along + (x * x + y * y + z * z))).StoreUnsafe(ref squares, (nuint)cell);
        }
    }

    /// <summary>The same in fewer operations, for a step along an axis: the other axes are then the ways across it.</summary>
    [MethodImpl(Compile.Hot)]
    private void AddSquaresAlongAxis(int first)
    {
        nint step = StepFrom(first), width = box.Width;
        nint firstAcross = (offset.X == 0 ? 1 : 2) * layerPitch, secondAcross = (offset.Z == 0 ? 3 : 2) * layerPitch;
        ref TReal squares = ref memory[0], p = ref memory[first], q = ref Unsafe.Add(ref p, step);
        var inverse = new Vector<TReal>(inverseLength);
        bool isVolume = axes == 3;
        for (nint cell = 0; cell < width; cell += Vector<TReal>.Count)
        {
            Vector<TReal> along = (At(ref q, cell) - At(ref p, cell)) * inverse;
            Vector<TReal> across = At(ref p, cell + firstAcross) + At(ref q, cell + firstAcross);
            Vector<TReal> square = along * along + across * across;
            if (isVolume)
            {
                across = At(ref p, cell + secondAcross) + At(ref q, cell + secondAcross);
                square += across * across;
            }

            (At(ref squares, cell) + square).StoreUnsafe(ref squares, (nuint)cell);
        }
    }

    /// <summary>How far the neighbour is in memory, for a row that starts at <paramref name="first"/>.</summary>
    private int StepFrom(int first)
    {
        int step = offset.X + offset.Y * rowPitch + offset.Z * slicePitch;
        Debug.Assert(first + step >= rowPitch);
        Debug.Assert(first + Math.Max(0, step) + axes * layerPitch + box.Width + Vector<TReal>.Count <= LayerStart(channels, 0));
        return step;
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<TReal> At(ref TReal start, nint index) => Vector.LoadUnsafe(ref start, (nuint)index);

    [MethodImpl(Compile.Inline)]
    private static Vector<TReal> NumberOr(Vector<TReal> value, Vector<TReal> fallback) =>
        Vector.ConditionalSelect(Vector.Equals(value, value), value, fallback);
}
