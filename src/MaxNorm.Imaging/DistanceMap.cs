using MaxNorm.Imaging.Common;
using MaxNorm.Imaging.Shapes;

namespace MaxNorm.Imaging;

/// <summary>The exact Euclidean distance transform.</summary>
public static unsafe class DistanceMap
{
    /// <summary>
    /// Finds how far each cell is from the nearest cell of the background, in the spacing's unit. What lies beyond the border is
    /// not background, so with no background every distance is infinite.
    /// </summary>
    /// <param name="mask">Zero or false for the background.</param>
    /// <param name="distances">Gets a <see cref="float"/> for each cell.</param>
    /// <param name="options">The spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call, which may leave the distances half written.</param>
    /// <exception cref="ArgumentException">The images differ in size or overlap, or one has the wrong samples.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void OfMask(
        ImageView mask, ImageView distances, ImagingOptions? options = null, CancellationToken cancellation = default)
    {
        fixed (byte* maskStart = mask, outputStart = distances)
        {
            using var job = new Job(mask, maskStart, nameof(mask), options, cancellation);
            job.AddMask(mask, maskStart);
            PinnedImage output = job.AddOutput(distances, outputStart, nameof(distances), SampleType.Single);

            job.Work.BeginStage(endsAt: 1);
            DistanceTransform.Run(job, output, unit: job.Options.Spacing.X);
        }
    }
}
