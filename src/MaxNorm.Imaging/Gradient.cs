using MaxNorm.Imaging.Common;
using MaxNorm.Imaging.Gradients;

namespace MaxNorm.Imaging;

/// <summary>How steeply an image changes.</summary>
public static unsafe class Gradient
{
    /// <summary>
    /// Finds the gradient's length at each cell, by central differences, in sample values for each unit of the spacing. A
    /// neighbour outside the image or the mask counts as equal to the cell.
    /// </summary>
    /// <param name="image">Grey, or any number of channels, whose squared lengths are added.</param>
    /// <param name="magnitudes">Gets a <see cref="float"/> for each cell, which is 0 outside the mask.</param>
    /// <param name="mask">Zero or false for the cells to leave out.</param>
    /// <param name="options">The spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call, which may leave the magnitudes half written.</param>
    /// <exception cref="ArgumentException">
    /// The images differ in size or overlap, one has the wrong samples, or a sample is NaN or infinite.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void Magnitude(
        ImageView image,
        ImageView magnitudes,
        ImageView mask = default,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        fixed (byte* imageStart = image, outputStart = magnitudes, maskStart = mask)
        {
            using var job = new Job(image, imageStart, nameof(image), options, cancellation);
            job.AddMask(mask, maskStart);
            PinnedImage output = job.AddOutput(magnitudes, outputStart, nameof(magnitudes), SampleType.Single);
            SampleChecks.RefuseNaNAndInfinity(job);

            job.Work.BeginStage(endsAt: 1);
            GradientPass.Run(job, [new Offset(0, 0, 0)], [output]);
        }
    }
}
