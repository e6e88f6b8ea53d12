using System.Numerics;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Gradients;

/// <summary>Goes through an image in bricks that fit the processor's cache, and writes what its gradient gives.</summary>
internal static class GradientPass
{
    /// <summary>
    /// Fills one output for each offset, from the gradient midway along it: with costs if the output is of
    /// <see cref="ushort"/>, and with magnitudes if it is of <see cref="float"/>.
    /// </summary>
    public static void Run(Job job, Offset[] offsets, PinnedImage[] outputs)
    {
        // The square of a float can be too large or too small for a float.
        if (job.Source.Type.Bytes() == sizeof(float)) Run<double>(job, offsets, outputs);
        else Run<float>(job, offsets, outputs);
    }

    private static void Run<TReal>(Job job, Offset[] offsets, PinnedImage[] outputs)
        where TReal : unmanaged, IFloatingPointIeee754<TReal>
    {
        GridSize size = job.Size, full = size.Depth > 1 ? new GridSize(128, 16, 8) : new GridSize(256, 32);
        var bricks = new GridSize(Count(size.Width, full.Width), Count(size.Height, full.Height), Count(size.Depth, full.Depth));
        PinnedImage? inside = job.Inside;
        job.Work.ForEach((int)bricks.CellCount, number =>
        {
            Cell place = bricks.CellAt(number);
            (int x, int y, int z) = (place.X * full.Width, place.Y * full.Height, place.Z * full.Depth);
            int width = Math.Min(full.Width, size.Width - x), height = Math.Min(full.Height, size.Height - y);
            var box = new GridBox(x, y, z, width, height, Math.Min(full.Depth, size.Depth - z));

            using var brick = new Brick<TReal>(job.Source, inside, box, job.Options);
            for (int index = 0; index < offsets.Length; index++) Write(job, brick, box, offsets[index], outputs[index]);
        });
    }

    private static void Write<TReal>(Job job, Brick<TReal> brick, GridBox box, Offset offset, PinnedImage output)
        where TReal : unmanaged, IFloatingPointIeee754<TReal>
    {
        brick.Aim(offset);
        for (int z = 0; z < box.Depth; z++)
        {
            for (int y = 0; y < box.Height; y++)
            {
                ReadOnlySpan<TReal> squares = brick.SquaresOfRow(y, z);
                int row = (box.Z + z) * job.Size.Height + box.Y + y;
                if (output.Type == SampleType.UInt16)
                {
                    bool isWhole = job.Source.Type != SampleType.Single;
                    GradientCosts.Write(squares, isWhole, output.Row<ushort>(row).Slice(box.X, box.Width));
                }
                else
                {
                    WriteMagnitudes(squares, job.Options.Spacing.X, output.Row<float>(row).Slice(box.X, box.Width));
                }
            }
        }
    }

    private static void WriteMagnitudes<TReal>(ReadOnlySpan<TReal> squares, double cellWidth, Span<float> magnitudes)
        where TReal : unmanaged, IFloatingPointIeee754<TReal>
    {
        for (int x = 0; x < magnitudes.Length; x++)
        {
            double square = double.CreateTruncating(squares[x]);
            magnitudes[x] = double.IsNaN(square) ? 0 : (float)(Math.Sqrt(square) / cellWidth);
        }
    }

    private static int Count(int length, int brickLength) => (int)((length + (brickLength - 1L)) / brickLength);
}
