using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;
using MaxNorm.Imaging.Gradients;
using MaxNorm.Imaging.Solving;

namespace MaxNorm.Imaging;

/// <summary>
/// What <see cref="Watershed"/> charges for an outline between two neighbours, for use in a labeler of your own. A cost depends
/// only on nearby samples, so it is the same in a part of an image as in the whole.
/// </summary>
public static unsafe class CutCosts
{
    /// <summary>
    /// Finds the costs of <see cref="Watershed.OfImage"/> for one offset. The steeper the gradient is midway between two cells,
    /// the less their cut costs. It depends on those cells and their neighbours across faces.
    /// </summary>
    /// <param name="image">Grey, or any number of channels, which all count alike.</param>
    /// <param name="offset">The step from a cell to its neighbour: -1, 0 or 1 along each axis.</param>
    /// <param name="costs">
    /// Gets a <see cref="ushort"/> for each cell: at least 1, or 0 if the cell or its neighbour is outside the image or the mask.
    /// </param>
    /// <param name="mask">Zero or false for the cells to leave out.</param>
    /// <param name="options">The spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call, which may leave the costs half written.</param>
    /// <exception cref="ArgumentException">
    /// The offset leads to no neighbour, the images differ in size or overlap, one has the wrong samples, or a sample is NaN or
    /// infinite.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void OfImage(
        ImageView image,
        (int X, int Y, int Z) offset,
        ImageView costs,
        ImageView mask = default,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        if (offset is (0, 0, 0) or not ( >= -1 and <= 1, >= -1 and <= 1, >= -1 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(offset), offset, "Each part must be -1, 0 or 1, and not all 0.");
        }

        fixed (byte* imageStart = image, outputStart = costs, maskStart = mask)
        {
            using var job = new Job(image, imageStart, nameof(image), options, cancellation);
            job.AddMask(mask, maskStart);
            PinnedImage output = job.AddOutput(costs, outputStart, nameof(costs), SampleType.UInt16);
            SampleChecks.RefuseNaNAndInfinity(job);

            job.Work.BeginStage(endsAt: 1);
            GradientPass.Run(job, [new Offset(offset.X, offset.Y, offset.Z)], [output]);
        }
    }

    /// <summary>
    /// The gradient that a cost of <see cref="OfImage"/> stands for, such as the cost of a solve's bottleneck. The cost was
    /// rounded, so this is right to within 0.2 %, and flat ground gives a tiny number rather than zero.
    /// </summary>
    /// <param name="cost">A cost of at least 1.</param>
    /// <returns>The gradient's length, in sample values for each width of a cell.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The cost is zero, which stands for no term.</exception>
    public static double ToGradient(ushort cost)
    {
        ArgumentOutOfRangeException.ThrowIfZero(cost);
        return Math.Sqrt(GradientCosts.SquareOf(cost));
    }

    /// <summary>
    /// A cost that gives the labels of <see cref="Watershed.OfRelief"/>. The higher of the two cells decides: the higher it is,
    /// the less the cut costs. Among cuts beside equally high cells, the one across the steepest slope costs most.
    /// </summary>
    /// <param name="height">One cell's height, which must not be NaN.</param>
    /// <param name="other">Its neighbour's.</param>
    /// <param name="distance">How far apart they are, in widths of a cell.</param>
    /// <returns>A cost of at least 1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfRelief(float height, float other, float distance = 1) => ReliefCost.Of(height, other, 1 / distance);
}
